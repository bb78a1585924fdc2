/** Reads graphs, node tables and pattern files as people save them, and says what it assumed. */
@NullMarked
package org.outtree.cli.input;

import org.jspecify.annotations.NullMarked;
