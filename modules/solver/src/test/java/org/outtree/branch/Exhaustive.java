package org.outtree.branch;

import java.util.Arrays;

/** The reference answer: tries every choice of parents on an adjacency matrix. */
public final class Exhaustive {
  private static final int ROOT = -1;
  private static final int OUTSIDE = -2;

  private final boolean[][] arc;
  private final int[] parent;
  private final Span span;
  private final int root;
  private int fewestTrees = Integer.MAX_VALUE;
  private int best = -1;

  private Exhaustive(boolean[][] arc, Span span, int root) {
    this.arc = arc;
    this.span = span;
    this.root = root;
    parent = new int[arc.length];
    Arrays.fill(parent, OUTSIDE);
    choose(0, 0);
  }

  /** Returns the most internal nodes, or -1 if the span has no tree. A free root is -1. */
  public static int mostInternal(boolean[][] arc, Span span, int root) {
    Exhaustive search = new Exhaustive(arc, span, root);
    boolean needsExtraRoot =
        span == Span.FOREST && root >= 0 && search.fewestTrees > fewestTrees(arc);
    return needsExtraRoot ? -1 : search.best;
  }

  /** Returns the fewest trees that cover the graph. */
  public static int fewestTrees(boolean[][] arc) {
    return new Exhaustive(arc, Span.FOREST, -1).fewestTrees;
  }

  private void choose(int node, int trees) {
    if (trees > (span == Span.FOREST ? fewestTrees : 1)) {
      return;
    }
    if (node == parent.length) {
      judge(trees);
      return;
    }
    int last = node == root ? ROOT : parent.length - 1;
    int first = node == root || span == Span.ALL || span == Span.FOREST ? ROOT : OUTSIDE;
    for (int choice = first; choice <= last; choice++) {
      if (choice < 0 || (arc[choice][node] && !descends(choice, node))) {
        parent[node] = choice;
        choose(node + 1, trees + (choice == ROOT ? 1 : 0));
        parent[node] = OUTSIDE;
      }
    }
  }

  private boolean descends(int node, int ancestor) {
    return node == ancestor || (node >= 0 && descends(parent[node], ancestor));
  }

  private void judge(int trees) {
    int internal = 0;
    for (int v = 0; v < parent.length; v++) {
      if (parent[v] >= 0 && parent[parent[v]] == OUTSIDE) {
        return;
      }
      internal |= parent[v] >= 0 ? 1 << parent[v] : 0;
      for (int u = 0; u < parent.length; u++) {
        if (span == Span.REACHABLE && arc[u][v] && parent[u] != OUTSIDE && parent[v] == OUTSIDE) {
          return;
        }
      }
    }
    if (trees > 0) {
      best = Math.max(trees < fewestTrees ? -1 : best, Integer.bitCount(internal));
      fewestTrees = trees;
    }
  }
}
