/** The color-coding engines. Not public API. */
@NullMarked
package org.outtree.internal.paper.coding;

import org.jspecify.annotations.NullMarked;
