package org.outtree.branch;

import java.util.function.LongConsumer;
import org.outtree.graph.Digraph;
import org.outtree.graph.OutForest;
import org.outtree.internal.check.ForestChecker;

/** Turns an engine's trees into forests that have passed the checker, and keeps the last one. */
final class CheckedForest {
  private final Digraph graph;
  private final BranchQuery query;
  private final Scope scope;
  private OutForest forest = OutForest.EMPTY;

  CheckedForest(Digraph graph, BranchQuery query, Scope scope) {
    this.graph = graph;
    this.query = query;
    this.scope = scope;
  }

  /**
   * Checks a parent array, and keeps its forest. If this throws, the earlier forest stays.
   *
   * @param work is told of the work as it goes, and may throw to stop it
   */
  void take(int[] parents, LongConsumer work) {
    OutForest next = scope.forest(parents, work);
    ForestChecker checker = new ForestChecker(graph, next, work);
    checker.requireTrees(query.span() == Span.FOREST ? scope.problem.groupCount : 1);
    query.root().ifPresent(checker::requireRoot);
    if (query.span() == Span.REACHABLE) {
      checker.requireClosed();
    } else if (query.span() != Span.ANY) {
      checker.requireAllNodes();
    }
    forest = next;
  }

  /** Returns the last forest that passed; empty before any. */
  OutForest forest() {
    return forest;
  }
}
