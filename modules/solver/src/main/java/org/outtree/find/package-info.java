/** Find: does the graph hold a copy of this out-tree? */
@NullMarked
package org.outtree.find;

import org.jspecify.annotations.NullMarked;
