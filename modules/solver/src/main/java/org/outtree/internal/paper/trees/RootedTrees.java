package org.outtree.internal.paper.trees;

import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * Every rooted tree on so many nodes, once up to isomorphism, by Beyer and Hedetniemi's method.
 *
 * <p>A tree is the list of its nodes' depths in preorder, with subtrees in falling order. The lists
 * run from the path down to the star. The successor takes constant amortized time; writing the tree
 * out as a new array of parents takes linear time.
 */
public final class RootedTrees implements Iterator<int[]> {
  private final int[] depths;
  private boolean done;

  /** Starts at the path on this many nodes, at least 1. */
  public RootedTrees(int size) {
    depths = new int[size];
    Arrays.setAll(depths, node -> node);
  }

  @Override
  public boolean hasNext() {
    return !done;
  }

  /** Returns each node's parent: -1 for node 0, and an earlier node for the others. */
  @Override
  public int[] next() {
    if (done) {
      throw new NoSuchElementException();
    }
    int[] parents = new int[depths.length];
    int[] latestAt = new int[depths.length];
    int lastDeep = 0;
    for (int node = 0; node < depths.length; node++) {
      parents[node] = node == 0 ? -1 : latestAt[depths[node] - 1];
      latestAt[depths[node]] = node;
      lastDeep = depths[node] > 1 ? node : lastDeep;
    }
    done = lastDeep == 0;
    if (!done) {
      // From the last node below depth 1 on, repeat what is left of its parent's subtree.
      int period = lastDeep - parents[lastDeep];
      for (int node = lastDeep; node < depths.length; node++) {
        depths[node] = depths[node - period];
      }
    }
    return parents;
  }
}
