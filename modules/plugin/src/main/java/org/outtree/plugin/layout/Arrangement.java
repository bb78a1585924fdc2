package org.outtree.plugin.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.outtree.plugin.drawing.geometry.TreeGeometry;
import org.outtree.plugin.drawing.geometry.TreeShape;
import org.outtree.plugin.workspace.MarkedTree;

/**
 * Puts a tree on Gephi's canvas, with the other nodes in close rows below it and the whole centred
 * on the origin. Nodes that the user has fixed stay where they are.
 */
final class Arrangement {
  /** About the proportions of Gephi's canvas. */
  private static final double ASPECT = 1.4;

  /** A node's radius counts as at least this, so that nodes without a size do not pile up. */
  private static final double LEAST_RADIUS = 1;

  /** The most that a small tree is spread to hold its own beside many other nodes. */
  private static final double MOST_SPREAD = 6;

  private static final int MOST_LABELLED = 300;
  private static final double MOST_WIDENING = 3;

  /** The room that another node takes in its row, in diameters. */
  private static final double CELL = 1.15;

  private final MarkedTree tree;
  private final List<Node> others = new ArrayList<>();

  /** The other nodes are those of {@code graph}; with null, none are moved. */
  Arrangement(MarkedTree tree, @Nullable Graph graph) {
    this.tree = tree;
    if (graph != null) {
      BitSet members = new BitSet();
      for (int member = 0; member < tree.size(); member++) {
        // A node that was deleted meanwhile has a negative store id.
        members.set(tree.node(member).getStoreId() + 1);
      }
      for (Node node : graph.getNodes().toArray()) {
        if (!members.get(node.getStoreId() + 1) && !node.isFixed()) {
          others.add(node);
        }
      }
    }
  }

  void apply(TreeShape shape, double spacing) {
    double[] radii = new double[tree.size()];
    Arrays.setAll(radii, member -> radius(tree.node(member)));
    // A small tree gets more room, for its labels.
    double gapInRadii = Math.min(4, 1 + 24 / Math.sqrt(tree.size()));
    double gap = spacing * gapInRadii * Arrays.stream(radii).average().orElse(LEAST_RADIUS);
    TreeGeometry geometry = TreeGeometry.ofCircles(tree.forest(), shape, radii, gap, ASPECT);

    double area = others.stream().mapToDouble(node -> cell(node) * cell(node)).sum();
    double widening = widening(geometry);
    double treeWidth = widening * geometry.width();
    double rowWidth = Math.max(treeWidth, Math.sqrt(area * 2 * ASPECT));
    double fitting = rowWidth / Math.max(treeWidth, ASPECT * geometry.height());
    double spread = Math.max(1, Math.min(MOST_SPREAD, fitting));
    double treeHeight = spread * geometry.height();
    double rowsTop = treeHeight + 3 * gap + 0.15 * Math.min(treeHeight, rowWidth);
    double[] otherX = new double[others.size()];
    double[] otherY = new double[others.size()];
    double height = others.isEmpty() ? treeHeight : fillRows(rowWidth, rowsTop, otherX, otherY);

    for (int member = 0; member < tree.size(); member++) {
      double x = spread * widening * (geometry.x(member) - geometry.width() / 2);
      move(tree.node(member), x, height / 2 - spread * geometry.y(member));
    }
    for (int i = 0; i < others.size(); i++) {
      move(others.get(i), otherX[i], height / 2 - otherY[i]);
    }
  }

  /** Gephi writes labels across the nodes, so a small tree takes the canvas's spare width. */
  private double widening(TreeGeometry geometry) {
    boolean round =
        IntStream.range(0, tree.size()).anyMatch(i -> Math.sin(geometry.heading(i)) < -0.01);
    if (round || tree.size() > MOST_LABELLED) {
      return 1;
    }
    return Math.max(1, Math.min(MOST_WIDENING, ASPECT * geometry.height() / geometry.width()));
  }

  /** Sets the other nodes in centred rows, the largest first, and returns the last row's bottom. */
  private double fillRows(double width, double top, double[] x, double[] y) {
    others.sort((one, other) -> Double.compare(cell(other), cell(one)));
    double bottom = top;
    for (int first = 0, end = 0; first < others.size(); first = end) {
      double used = 0;
      do {
        x[end] = used + cell(others.get(end)) / 2;
        used += cell(others.get(end++));
      } while (end < others.size() && used + cell(others.get(end)) <= width);
      double rowHeight = cell(others.get(first));
      for (int i = first; i < end; i++) {
        x[i] -= used / 2;
        y[i] = bottom + rowHeight / 2;
      }
      bottom += rowHeight;
    }
    return bottom;
  }

  private static double cell(Node node) {
    return 2 * CELL * radius(node);
  }

  private static double radius(Node node) {
    float size = node.size();
    return Float.isFinite(size) ? Math.max(LEAST_RADIUS, size) : LEAST_RADIUS;
  }

  private static void move(Node node, double x, double y) {
    if (!node.isFixed()) {
      node.setPosition((float) x, (float) y, 0);
    }
  }
}
