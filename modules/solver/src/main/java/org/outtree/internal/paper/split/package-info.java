/** How divide-and-color cuts a pattern in two, again and again. Not public API. */
@NullMarked
package org.outtree.internal.paper.split;

import org.jspecify.annotations.NullMarked;
