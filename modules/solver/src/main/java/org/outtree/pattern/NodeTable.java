package org.outtree.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns of a graph's nodes, which a pattern's conditions are tested against. */
public interface NodeTable {
  /** Returns the number of nodes. */
  int nodeCount();

  /** Returns every name by which a condition may refer to a column. */
  List<String> columns();

  /**
   * Returns a node's value, or null if it has none. Numbers, booleans and arrays count as such, and
   * anything else as its {@code toString()}.
   *
   * @param column one of {@link #columns()}
   * @param node a node of the graph
   */
  @Nullable Object value(String column, int node);
}
