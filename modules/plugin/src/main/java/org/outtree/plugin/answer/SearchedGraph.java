package org.outtree.plugin.answer;

import org.jspecify.annotations.Nullable;

/** The graph that a run saw. It names the solver's nodes, which are {@code 0..nodeCount()-1}. */
public final class SearchedGraph {
  /** Stands for the graph of a run that ended before reading it. */
  public static final SearchedGraph EMPTY =
      new SearchedGraph(new String[0], new String[0], 0, false);

  private final String[] ids;
  private final @Nullable String[] labels;
  private final int edgeCount;
  private final boolean filtered;

  /** Copies each node's id and label, of which the label may be null. */
  public SearchedGraph(String[] ids, @Nullable String[] labels, int edgeCount, boolean filtered) {
    if (ids.length != labels.length) {
      throw new IllegalArgumentException("Ids and labels differ in length");
    }
    this.ids = ids.clone();
    this.labels = labels.clone();
    this.edgeCount = edgeCount;
    this.filtered = filtered;
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return ids.length;
  }

  /** Returns the number of edges as Gephi stores them, loops and parallel edges included. */
  public int edgeCount() {
    return edgeCount;
  }

  /** Tells whether a filter hid some of the workspace's nodes or edges. */
  public boolean isFiltered() {
    return filtered;
  }

  /** Returns a node's id. */
  public String id(int node) {
    return ids[node];
  }

  /** Returns a node's label, or its id if it has none. */
  public String label(int node) {
    String label = labels[node];
    return label == null || label.isBlank() ? ids[node] : label;
  }
}
