package org.outtree.internal.branch.climb;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.outtree.graph.Digraph;
import org.outtree.internal.branch.BranchProblem;
import org.outtree.internal.branch.Standing;
import org.outtree.internal.run.Meter;
import org.outtree.internal.structure.Matching;

/** Spanning forests to start from, each in linear time, as every node's parent. */
public final class FirstTree {
  private FirstTree() {}

  /** Returns the breadth-first forest from the first node of each root group. */
  public static int[] any(BranchProblem problem, Meter meter) {
    return grow(problem, node -> -1, meter);
  }

  /** Returns a forest that gives a matched head another parent only when nothing else can grow. */
  public static int[] along(BranchProblem problem, Matching matching, Meter meter) {
    return grow(problem, matching::tailOf, meter);
  }

  private static int[] grow(BranchProblem problem, IntUnaryOperator wish, Meter meter) {
    Digraph graph = problem.graph;
    int n = graph.nodeCount();
    int[] parents = new int[n];
    Arrays.fill(parents, Standing.OUTSIDE);
    int[] queue = roots(problem, wish);
    int size = problem.groupCount;
    for (int i = 0; i < size; i++) {
      parents[queue[i]] = Standing.ROOT;
    }
    // A refused offer is kept in place of the parent, as OUTSIDE - 1 - tail.
    int[] refused = new int[n];
    int refusedCount = 0;
    for (int at = 0; size < n; at++) {
      while (at == size && refusedCount > 0) {
        int node = refused[--refusedCount];
        if (parents[node] < Standing.OUTSIDE) {
          parents[node] = Standing.OUTSIDE - 1 - parents[node];
          queue[size++] = node;
        }
      }
      if (at == size) {
        break;
      }
      int tail = queue[at];
      meter.add(4 + graph.outDegree(tail));
      for (int i = graph.outStart(tail); i < graph.outEnd(tail); i++) {
        int head = graph.head(i);
        if (parents[head] <= Standing.OUTSIDE) {
          int wished = wish.applyAsInt(head);
          if (wished < 0 || wished == tail) {
            parents[head] = tail;
            queue[size++] = head;
          } else if (parents[head] == Standing.OUTSIDE) {
            parents[head] = Standing.OUTSIDE - 1 - tail;
            refused[refusedCount++] = head;
          }
        }
      }
    }
    return parents;
  }

  /**
   * Returns a queue that starts with a root for each group, one that wishes no parent if it can.
   */
  private static int[] roots(BranchProblem problem, IntUnaryOperator wish) {
    int[] queue = new int[problem.rootGroup.length];
    Arrays.fill(queue, 0, problem.groupCount, -1);
    for (int node = 0; node < queue.length; node++) {
      int group = problem.rootGroup[node];
      if (group >= 0 && (queue[group] < 0 || wish.applyAsInt(queue[group]) >= 0)) {
        queue[group] = node;
      }
    }
    return queue;
  }
}
