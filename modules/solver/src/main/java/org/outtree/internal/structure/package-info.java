/** Linear-time facts about a digraph: components, dominators, subgraphs. Not public API. */
@NullMarked
package org.outtree.internal.structure;

import org.jspecify.annotations.NullMarked;
