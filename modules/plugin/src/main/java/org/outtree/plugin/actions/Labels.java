package org.outtree.plugin.actions;

import java.util.Arrays;
import java.util.List;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** Shows the labels of a tree's nodes alone, as large as fits. */
final class Labels {
  /** A larger tree has no room for labels, and sizing them takes quadratic time. */
  static final int MOST = 300;

  /** The height of a label of size 1, and a letter's width, in Gephi's default font and scale. */
  private static final double HEIGHT = 34;

  private static final double LETTER = 21;
  private static final double SMALLEST = 0.1;
  private static final double READABLE_PIXELS = 14;

  private Labels() {}

  /**
   * Hides all other labels, and gives these one size, or less where they would collide. The caller
   * holds the write lock.
   *
   * @param pixel how long a pixel is, in the graph's units
   */
  static void showOnly(GraphModel model, List<Node> nodes, double pixel) {
    for (Node node : model.getGraph().getNodes().toArray()) {
      node.getTextProperties().setVisible(false);
    }
    nodes.forEach(node -> node.getTextProperties().setVisible(true));
    if (nodes.isEmpty() || nodes.size() > MOST) {
      return;
    }
    double[] room = nodes.stream().mapToDouble(node -> room(node, nodes)).toArray();
    double median = Arrays.stream(room).sorted().toArray()[room.length / 2];
    double common = Math.min(median, READABLE_PIXELS * pixel / HEIGHT);
    for (int i = 0; i < room.length; i++) {
      double size = Math.max(SMALLEST, Math.min(common, room[i]));
      nodes.get(i).getTextProperties().setSize((float) size);
    }
  }

  /** Returns the largest size at which a label clears all others of that size. */
  private static double room(Node node, List<Node> nodes) {
    double room = Double.POSITIVE_INFINITY;
    for (Node other : nodes) {
      if (!other.equals(node)) {
        double across = 2 * Math.abs(node.x() - other.x()) / (width(node) + width(other));
        room = Math.min(room, Math.max(across, Math.abs(node.y() - other.y()) / HEIGHT));
      }
    }
    return room;
  }

  private static double width(Node node) {
    return LETTER * (node.getLabel() == null ? 1 : node.getLabel().length() + 1);
  }
}
