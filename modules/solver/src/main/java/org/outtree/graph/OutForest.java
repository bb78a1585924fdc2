package org.outtree.graph;

/**
 * An immutable list of out-trees in a graph. Its members have the indices {@code 0..size()-1}, one
 * tree after the other, and a parent comes before its children.
 */
public final class OutForest {
  /** The forest without nodes. */
  public static final OutForest EMPTY = of(new int[0], new int[0]);

  private final int[] nodes;
  private final int[] parents;
  private final int[] depths;
  private final int[] trees;
  private final boolean[] internal;
  private final int internalCount;
  private final int maxDepth;

  private OutForest(int[] nodes, int[] parents) {
    this.nodes = nodes;
    this.parents = parents;
    depths = new int[nodes.length];
    trees = new int[nodes.length];
    internal = new boolean[nodes.length];
    int root = 0;
    int tree = -1;
    int count = 0;
    int deepest = 0;
    for (int i = 0; i < nodes.length; i++) {
      int parent = parents[i];
      if (parent == -1) {
        root = i;
        tree++;
      } else if (parent < root || parent >= i) {
        throw new IllegalArgumentException("Member " + i + " does not follow its parent in a tree");
      } else {
        depths[i] = depths[parent] + 1;
        deepest = Math.max(deepest, depths[i]);
        count += internal[parent] ? 0 : 1;
        internal[parent] = true;
      }
      trees[i] = tree;
    }
    internalCount = count;
    maxDepth = deepest;
  }

  /**
   * Makes a forest from copies of two arrays.
   *
   * @param nodes the graph node of each member
   * @param parents the index of each member's parent, or -1 for a root
   */
  public static OutForest of(int[] nodes, int[] parents) {
    if (nodes.length != parents.length) {
      throw new IllegalArgumentException("Nodes and parents differ in length");
    }
    return new OutForest(nodes.clone(), parents.clone());
  }

  /** Returns the number of members. */
  public int size() {
    return nodes.length;
  }

  /** Returns the number of trees. */
  public int treeCount() {
    return nodes.length == 0 ? 0 : trees[nodes.length - 1] + 1;
  }

  /** Returns the number of members that have a child. */
  public int internalCount() {
    return internalCount;
  }

  /** Returns the greatest depth of a member, or 0 if there is none. */
  public int maxDepth() {
    return maxDepth;
  }

  /** Returns a member's graph node. */
  public int node(int index) {
    return nodes[index];
  }

  /** Returns the index of a member's parent, or -1 for a root. */
  public int parent(int index) {
    return parents[index];
  }

  /** Returns a member's depth, 0 at a root. */
  public int depth(int index) {
    return depths[index];
  }

  /** Returns which tree holds a member, from 0. */
  public int tree(int index) {
    return trees[index];
  }

  /** Tells whether a member has a child. */
  public boolean isInternal(int index) {
    return internal[index];
  }
}
