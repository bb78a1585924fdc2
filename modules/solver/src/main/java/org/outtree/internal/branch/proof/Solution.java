package org.outtree.internal.branch.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Parents for some graph nodes, and the credits that they earn. Immutable, and joined unflattened.
 */
final class Solution {
  /** The value of a subproblem without a solution. Sums of such values stay negative as longs. */
  static final int IMPOSSIBLE = Integer.MIN_VALUE / 2;

  /** Stands in until a solution is known. */
  static final Solution UNKNOWN = new Solution(IMPOSSIBLE, new int[0], new int[0]);

  final int value;
  private final int[] nodes;
  private final int[] parents;
  private final List<Solution> parts;

  Solution(int value, int[] nodes, int[] parents) {
    this(value, nodes, parents, List.of());
  }

  private Solution(int value, int[] nodes, int[] parents, List<Solution> parts) {
    this.value = value;
    this.nodes = nodes;
    this.parents = parents;
    this.parts = parts;
  }

  /** Returns this solution together with others on different nodes. */
  Solution with(List<Solution> others) {
    int sum = value;
    for (Solution other : others) {
      sum += other.value;
    }
    return new Solution(sum, nodes, parents, others);
  }

  void writeTo(int[] parentOf) {
    Deque<Solution> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Solution next = open.pop();
      for (int i = 0; i < next.nodes.length; i++) {
        parentOf[next.nodes[i]] = next.parents[i];
      }
      open.addAll(next.parts);
    }
  }
}
