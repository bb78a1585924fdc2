package org.outtree.branch;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.outtree.graph.Digraph;
import org.outtree.graph.OutForest;
import org.outtree.internal.check.ForestChecker;

/** Turns an engine's trees into forests that have passed the checker, and keeps the last one. */
final class CheckedForest {
  private final Digraph graph;
  private final BranchQuery query;
  private final Scope scope;
  private int @Nullable [] source;
  private OutForest forest = OutForest.EMPTY;

  CheckedForest(Digraph graph, BranchQuery query, Scope scope) {
    this.graph = graph;
    this.query = query;
    this.scope = scope;
  }

  /**
   * Returns the forest of a parent array, at once if it is the array of the last call.
   *
   * @param work is told of the work as it goes, and may throw to stop it
   */
  OutForest of(int[] parents, LongConsumer work) {
    if (parents != source) {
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
      source = parents;
    }
    return forest;
  }
}
