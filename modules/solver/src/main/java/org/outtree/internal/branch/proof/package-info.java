/** Upper bounds and the exact search for the branch question. Not public API. */
@NullMarked
package org.outtree.internal.branch.proof;

import org.jspecify.annotations.NullMarked;
