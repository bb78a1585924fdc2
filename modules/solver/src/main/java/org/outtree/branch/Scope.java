package org.outtree.branch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.outtree.graph.Digraph;
import org.outtree.graph.OutForest;
import org.outtree.internal.branch.BranchProblem;
import org.outtree.internal.branch.Standing;
import org.outtree.internal.run.Meter;
import org.outtree.internal.structure.Reach;

/** The part of the graph that a query is about, as a problem for the engines. */
final class Scope {
  final BranchProblem problem;

  /** The graph node of each problem node, or null if they are the same. */
  private final int @Nullable [] nodes;

  private Scope(BranchProblem problem, int @Nullable [] nodes) {
    this.problem = problem;
    this.nodes = nodes;
  }

  /** Covers every node, with a root in each source component: the given one, unless that is -1. */
  static Scope whole(Digraph graph, SourceComponents sources, int root, int k) {
    int fixed = root < 0 ? -1 : sources.componentOf(root);
    int[] groups = new int[graph.nodeCount()];
    Arrays.setAll(
        groups, v -> v != root && sources.componentOf(v) == fixed ? -1 : sources.componentOf(v));
    return new Scope(new BranchProblem(graph, groups, sources.count(), true, k), null);
  }

  /** Covers what a root reaches. */
  static Scope below(Digraph graph, int root, boolean spanning, int k, Meter meter) {
    int[] nodes = Reach.from(graph, root, meter);
    int[] groups = new int[nodes.length];
    Arrays.setAll(groups, i -> nodes[i] == root ? 0 : -1);
    Digraph part = nodes.length == graph.nodeCount() ? graph : graph.induced(nodes);
    return new Scope(new BranchProblem(part, groups, 1, spanning, k), nodes);
  }

  /** Allows any tree with any root. */
  static Scope anywhere(Digraph graph, int k) {
    return new Scope(new BranchProblem(graph, new int[graph.nodeCount()], 1, false, k), null);
  }

  /** Returns a bound that needs no search: an internal node has an arc, and a child of its own. */
  int firstBound() {
    Digraph graph = problem.graph;
    int tails = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      tails += graph.outDegree(node) > 0 ? 1 : 0;
    }
    return Math.min(tails, graph.nodeCount() - problem.groupCount);
  }

  /** Lists a parent array's trees in depth-first order. Nodes that no root reaches are left out. */
  OutForest forest(int[] parents) {
    int n = parents.length;
    int[] firstChild = new int[n + 1];
    int[] nextSibling = new int[n];
    Arrays.fill(firstChild, -1);
    for (int node = n - 1; node >= 0; node--) {
      if (parents[node] != Standing.OUTSIDE) {
        int above = parents[node] == Standing.ROOT ? n : parents[node];
        nextSibling[node] = firstChild[above];
        firstChild[above] = node;
      }
    }
    int[] members = new int[n];
    int[] memberParents = new int[n];
    int size = 0;
    int above = -1;
    int node = firstChild[n];
    while (node >= 0 || above >= 0) {
      if (node >= 0) {
        members[size] = node;
        memberParents[size] = above;
        above = size++;
        node = firstChild[node];
      } else {
        node = nextSibling[members[above]];
        above = memberParents[above];
      }
    }
    for (int i = 0; nodes != null && i < size; i++) {
      members[i] = nodes[members[i]];
    }
    return OutForest.of(Arrays.copyOf(members, size), Arrays.copyOf(memberParents, size));
  }
}
