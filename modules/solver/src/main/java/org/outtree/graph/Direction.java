package org.outtree.graph;

/** How a tree may use the graph's arcs. An undirected edge serves either way in all three. */
public enum Direction {
  /** A parent points to its children. */
  FORWARD,
  /** Children point to their parent, which makes an in-tree. */
  REVERSE,
  /** Every arc serves both ways. */
  IGNORE
}
