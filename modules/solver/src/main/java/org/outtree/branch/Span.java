package org.outtree.branch;

/** Which nodes a branching must cover. */
public enum Span {
  /** One tree over every node. It exists only if the graph has one source component. */
  ALL,
  /** Every node, with the fewest possible roots: one in each source component. */
  FOREST,
  /** One tree over all that the fixed root reaches. */
  REACHABLE,
  /** The best out-tree anywhere, spanning or not. */
  ANY
}
