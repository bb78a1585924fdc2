package org.outtree.pattern;

import org.outtree.run.BadInputException;

/**
 * An immutable out-tree to look for. Its nodes are {@code 0..size()-1}: the root is 0, and a parent
 * comes before its children.
 */
public final class Pattern {
  private final int[] parents;
  private final int[] childStart;
  private final int[] children;

  private Pattern(int[] parents) {
    this.parents = parents;
    int size = parents.length;
    childStart = new int[size + 1];
    children = new int[size - 1];
    for (int node = 1; node < size; node++) {
      childStart[parents[node] + 1]++;
    }
    for (int node = 0; node < size; node++) {
      childStart[node + 1] += childStart[node];
    }
    int[] next = childStart.clone();
    for (int node = 1; node < size; node++) {
      children[next[parents[node]]++] = node;
    }
  }

  /** Makes a pattern from each node's parent: -1 for node 0, and an earlier node for the others. */
  public static Pattern ofParents(int... parents) {
    if (parents.length == 0 || parents[0] != -1) {
      throw new BadInputException("A pattern starts with its root, whose parent is -1");
    }
    for (int node = 1; node < parents.length; node++) {
      if (parents[node] < 0 || parents[node] >= node) {
        throw new BadInputException("Pattern node " + node + " needs an earlier node as parent");
      }
    }
    return new Pattern(parents.clone());
  }

  /** Returns the number of nodes. */
  public int size() {
    return parents.length;
  }

  /** Returns a node's parent, or -1 for the root. */
  public int parent(int node) {
    return parents[node];
  }

  /** Returns how many children a node has. */
  public int childCount(int node) {
    return childStart[node + 1] - childStart[node];
  }

  /** Returns one of a node's children, counted from 0. */
  public int child(int node, int index) {
    return children[childStart[node] + index];
  }
}
