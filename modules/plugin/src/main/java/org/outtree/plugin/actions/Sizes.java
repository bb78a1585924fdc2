package org.outtree.plugin.actions;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.outtree.graph.OutForest;
import org.outtree.plugin.workspace.MarkedTree;

/** Sizes a highlighted tree's nodes so that their colours show. The caller holds the write lock. */
final class Sizes {
  private static final float FADED = 0.6f;
  private static final double LARGEST_PIXELS = 24;
  private static final double ROOT_PIXELS = 6;

  /** The share of the way to its nearest neighbour that a node may fill. */
  private static final double FILL = 0.33;

  private Sizes() {}

  /** Gives members the mean of the user's sizes, roots more, and all other nodes less. */
  static void even(GraphModel model, MarkedTree tree) {
    EarlierLook.SIZES.restore(model);
    EarlierLook.SIZES.keep(model);
    Node[] nodes = model.getGraph().getNodes().toArray();
    double mean =
        Arrays.stream(nodes).mapToDouble(Node::size).filter(Double::isFinite).average().orElse(1);
    float size = (float) Math.max(1, mean);
    for (Node node : nodes) {
      node.setSize(size * FADED);
    }
    OutForest forest = tree.forest();
    int[] members = memberCounts(forest);
    for (int member = 0; member < tree.size(); member++) {
      // A root grows with the width of its tree's drawing, so that it stays easy to spot.
      double more =
          forest.parent(member) < 0 ? Math.sqrt(members[forest.tree(member)] - 1) / 12 : 0;
      tree.node(member).setSize((float) (size * (1 + more)));
    }
  }

  /**
   * Enlarges the nodes of a small tree, all by one factor, as far as most have room.
   *
   * @param pixel how long a pixel is, in the graph's units
   */
  static void fill(GraphModel model, List<Node> nodes, double pixel) {
    if (nodes.isEmpty() || nodes.size() > Labels.MOST) {
      return;
    }
    double[] factors =
        nodes.stream()
            .mapToDouble(
                node -> Math.min(LARGEST_PIXELS * pixel, FILL * nearest(node, nodes)) / node.size())
            .sorted()
            .toArray();
    double factor = Math.max(1, factors[factors.length / 4]);
    // A small network around the tree grows too, but less, unless a layout has packed it tight.
    boolean around =
        model.getGraph().getNodeCount() <= Labels.MOST && !EarlierLook.POSITIONS.isKept(model);
    Set<Node> members = new HashSet<>(nodes);
    for (Node node : around ? Arrays.asList(model.getGraph().getNodes().toArray()) : nodes) {
      node.setSize(
          (float) (node.size() * (members.contains(node) ? factor : Math.max(1, factor / 2))));
    }
  }

  /** Keeps the root of each large tree in sight, however small its other nodes appear. */
  static void showRoots(MarkedTree tree, double pixel) {
    OutForest forest = tree.forest();
    int[] members = memberCounts(forest);
    for (int member = 0; member < tree.size(); member++) {
      if (forest.parent(member) < 0 && members[forest.tree(member)] > Labels.MOST) {
        Node root = tree.node(member);
        root.setSize((float) Math.max(root.size(), ROOT_PIXELS * pixel));
      }
    }
  }

  private static int[] memberCounts(OutForest forest) {
    int[] members = new int[forest.treeCount()];
    for (int member = 0; member < forest.size(); member++) {
      members[forest.tree(member)]++;
    }
    return members;
  }

  private static double nearest(Node node, List<Node> nodes) {
    return nodes.stream()
        .filter(other -> !other.equals(node))
        .mapToDouble(other -> Math.hypot(node.x() - other.x(), node.y() - other.y()))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
