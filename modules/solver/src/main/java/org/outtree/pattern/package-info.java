/** The out-tree to look for, and its text forms. */
@NullMarked
package org.outtree.pattern;

import org.jspecify.annotations.NullMarked;
