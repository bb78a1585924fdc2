package org.outtree.internal.check;

import java.util.function.LongConsumer;
import org.outtree.graph.Digraph;
import org.outtree.graph.OutForest;

/** Verifies an answer to the branch question against the graph. A failure is an internal fault. */
public final class ForestChecker {
  private final Digraph graph;
  private final OutForest forest;

  /** Each graph node's parent plus 2: so 1 for a root, and 0 outside the forest. */
  private final int[] place;

  /**
   * Checks that the members are distinct graph nodes, and that each tree arc is a graph arc.
   *
   * @param work is told of the work as it goes, and may throw to stop it
   */
  public ForestChecker(Digraph graph, OutForest forest, LongConsumer work) {
    this.graph = graph;
    this.forest = forest;
    place = new int[graph.nodeCount()];
    for (int i = 0; i < forest.size(); i++) {
      int node = forest.node(i);
      require(node >= 0 && node < place.length, "a member is no node of the graph");
      require(place[node] == 0, "a node is in it twice");
      place[node] = forest.parent(i) < 0 ? 1 : forest.node(forest.parent(i)) + 2;
    }
    for (int node = 0; node < place.length; node++) {
      work.accept(1L + graph.inDegree(node));
      boolean entered = place[node] < 2;
      for (int i = graph.inStart(node); !entered && i < graph.inEnd(node); i++) {
        entered = graph.tail(i) == place[node] - 2;
      }
      require(entered, "one of its arcs is not in the graph");
    }
  }

  /** Checks the number of trees. */
  public void requireTrees(int count) {
    require(forest.treeCount() == count, "it has the wrong number of roots");
  }

  /** Checks that a node is a root. */
  public void requireRoot(int node) {
    require(place[node] == 1, "it lacks the root asked for");
  }

  /** Checks that every node is a member. */
  public void requireAllNodes() {
    require(forest.size() == place.length, "it misses a node");
  }

  /** Checks that no arc leaves the forest, which so holds all that its roots reach. */
  public void requireClosed() {
    for (int node = 0; node < place.length; node++) {
      for (int i = graph.inStart(node); place[node] == 0 && i < graph.inEnd(node); i++) {
        require(place[graph.tail(i)] == 0, "it misses a node that its root reaches");
      }
    }
  }

  /** Checks that the number of internal nodes lies in a range, both ends included. */
  public static void requireInternal(OutForest forest, int least, int most) {
    require(forest.internalCount() >= least, "it has too few internal nodes");
    require(forest.internalCount() <= most, "it exceeds its upper bound");
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalStateException("The checker rejected a tree: " + fault);
    }
  }
}
