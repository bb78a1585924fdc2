/** Branch: which spanning out-tree has the most internal nodes? */
@NullMarked
package org.outtree.branch;

import org.jspecify.annotations.NullMarked;
