/** The divide-and-color engines. Not public API. */
@NullMarked
package org.outtree.internal.paper.divide;

import org.jspecify.annotations.NullMarked;
