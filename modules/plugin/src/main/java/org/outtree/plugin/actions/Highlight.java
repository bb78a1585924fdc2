package org.outtree.plugin.actions;

import java.awt.Color;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.outtree.graph.OutForest;
import org.outtree.plugin.drawing.Palette;
import org.outtree.plugin.workspace.MarkedTree;

/** The ways to colour a result, in the colours of the reports. All fade what is not in it. */
enum Highlight {
  /** One colour each for roots, other internal nodes and leaves. */
  BY_ROLE,
  /** A ramp from the roots to the deepest node. */
  BY_DEPTH;

  /** Colours the whole graph. The caller holds the write lock. */
  void paint(GraphModel model, MarkedTree tree, Color background) {
    Palette palette = Palette.on(background);
    Graph graph = model.getDirectedGraph();
    for (Node node : graph.getNodes().toArray()) {
      node.setColor(palette.faded());
    }
    Color ink = isDark(background) ? new Color(0xd0d4da) : new Color(0x3c4450);
    Color faint = faint(ink, graph.getEdgeCount() - tree.size());
    for (Edge edge : graph.getEdges().toArray()) {
      edge.setColor(faint);
    }
    OutForest forest = tree.forest();
    int deepest = 0;
    for (int member = 0; member < tree.size(); member++) {
      deepest = Math.max(deepest, forest.depth(member));
    }
    for (int member = 0; member < tree.size(); member++) {
      tree.node(member).setColor(color(palette, forest, member, deepest));
      Edge edge = tree.edge(member);
      if (edge != null) {
        edge.setColor(ink);
      }
    }
  }

  private Color color(Palette palette, OutForest forest, int member, int deepest) {
    if (this == BY_DEPTH) {
      return palette.depth(forest.depth(member), deepest);
    }
    if (forest.parent(member) < 0) {
      return palette.root();
    }
    return forest.isInternal(member) ? palette.internal() : palette.leaf();
  }

  /**
   * The more edges there are, the more overlap, so the fainter each must be. An alpha of 0 would
   * tell Gephi to use the colour of the edge's node.
   */
  private static Color faint(Color ink, int edges) {
    int alpha = (int) Math.max(2, Math.min(24, 240 / Math.sqrt(Math.max(1, edges))));
    return new Color(ink.getRed(), ink.getGreen(), ink.getBlue(), alpha);
  }

  private static boolean isDark(Color color) {
    return color.getRed() + color.getGreen() + color.getBlue() < 3 * 128;
  }
}
