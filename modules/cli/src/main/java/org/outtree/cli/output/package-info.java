/** Writes answers as text, JSON and files. */
@NullMarked
package org.outtree.cli.output;

import org.jspecify.annotations.NullMarked;
