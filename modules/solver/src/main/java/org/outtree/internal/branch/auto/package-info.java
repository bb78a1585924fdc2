/** The default branch engine: local search and proof, side by side. Not public API. */
@NullMarked
package org.outtree.internal.branch.auto;

import org.jspecify.annotations.NullMarked;
