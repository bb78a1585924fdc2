package org.outtree.branch;

import org.outtree.graph.Digraph;
import org.outtree.run.BadInputException;
import org.outtree.run.Settings;

/**
 * Finds the spanning out-tree with the most internal nodes, or one with at least k.
 *
 * <pre>{@code
 * BranchResult result = Brancher.branch(graph, BranchQuery.of(Span.FOREST), Settings.defaults());
 * }</pre>
 *
 * <p>The problem is NP-hard. The default engine holds a tree and an upper bound from the start, and
 * closes the gap between them for as long as the time limit allows.
 */
public final class Brancher {
  private Brancher() {}

  /**
   * Answers a query. Any tree returned has passed an independent checker.
   *
   * @throws BadInputException if the root is not in the graph, span {@code REACHABLE} has no root,
   *     the root of a forest is in no source component, or IOBA is asked for several trees
   */
  public static BranchResult branch(Digraph graph, BranchQuery query, Settings settings) {
    int root = query.root().orElse(0);
    if (query.root().isPresent() && (root < 0 || root >= graph.nodeCount())) {
      throw new BadInputException(
          "The root " + root + " is not one of the graph's " + graph.nodeCount() + " nodes");
    }
    if (query.span() == Span.REACHABLE && query.root().isEmpty()) {
      throw new BadInputException("The span \"reachable\" needs a root to start from");
    }
    return new BranchRun(query, settings).answer(graph);
  }
}
