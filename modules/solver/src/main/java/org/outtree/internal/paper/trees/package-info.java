/** Generating and counting rooted trees and minimal k-trees. Not public API. */
@NullMarked
package org.outtree.internal.paper.trees;

import org.jspecify.annotations.NullMarked;
