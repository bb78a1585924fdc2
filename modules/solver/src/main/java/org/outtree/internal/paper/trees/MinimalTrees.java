package org.outtree.internal.paper.trees;

import java.util.Arrays;

/**
 * The minimal out-trees with k internal nodes: each is a rooted tree on k nodes with one more child
 * under every leaf.
 */
public final class MinimalTrees {
  private MinimalTrees() {}

  /** The paper's GMT procedure, on arrays of parents. */
  public static int[] around(int[] core) {
    boolean[] hasChild = new boolean[core.length];
    for (int node = 1; node < core.length; node++) {
      hasChild[core[node]] = true;
    }
    int[] parents = Arrays.copyOf(core, 2 * core.length);
    int size = core.length;
    for (int node = 0; node < core.length; node++) {
      if (!hasChild[node]) {
        parents[size++] = node;
      }
    }
    return Arrays.copyOf(parents, size);
  }

  /**
   * Counts the minimal k-trees by their number of leaves, which is the paper's g(k,l), without
   * listing them. A tree is a root above a multiset of smaller trees, which makes it a knapsack
   * count. The counts are exact below 2^53.
   */
  public static double[] countByLeaves(int k) {
    if (k == 1) {
      return new double[] {0, 1};
    }
    // forests[n][l] counts the multisets, with n nodes and l leaves, of the trees admitted so far.
    double[][] forests = new double[k][k + 1];
    forests[0][0] = 1;
    admit(forests, 1, 1, 1);
    for (int size = 2; size < k; size++) {
      for (int leaves = 1; leaves < size; leaves++) {
        admit(forests, size, leaves, forests[size - 1][leaves]);
      }
    }
    return forests[k - 1];
  }

  private static void admit(double[][] forests, int size, int leaves, double kinds) {
    for (int n = forests.length - 1; n >= size; n--) {
      double ways = 1;
      for (int taken = 1; taken * size <= n; taken++) {
        ways = ways * (kinds + taken - 1) / taken;
        for (int l = taken * leaves; l <= n; l++) {
          forests[n][l] += ways * forests[n - taken * size][l - taken * leaves];
        }
      }
    }
  }
}
