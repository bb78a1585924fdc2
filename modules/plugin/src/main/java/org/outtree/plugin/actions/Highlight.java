package org.outtree.plugin.actions;

import java.awt.Color;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.outtree.graph.OutForest;
import org.outtree.plugin.drawing.Palette;
import org.outtree.plugin.workspace.MarkedTree;

/** The ways to colour a result, in the hues of the reports. All fade the other nodes. */
enum Highlight {
  /** One colour each for roots, other internal nodes and leaves. */
  BY_ROLE,
  /** A ramp from the roots to the deepest node. */
  BY_DEPTH;

  /** Colours the whole graph. The caller holds the write lock. */
  void paint(GraphModel model, MarkedTree tree, Color background) {
    Palette palette = Palette.on(background);
    Graph graph = model.getGraph();
    for (Node node : graph.getNodes().toArray()) {
      node.setColor(palette.faded());
    }
    // Pure grey: many faint layers of any other colour add up to a cast, by rounding.
    Color ink = palette == Palette.DARK ? new Color(0xb0b0b0) : new Color(0x666666);
    Color faint = faint(ink, graph.getEdgeCount() - tree.size());
    for (Edge edge : graph.getEdges().toArray()) {
      edge.setColor(faint);
    }
    OutForest forest = tree.forest();
    for (int member = 0; member < tree.size(); member++) {
      Color color = color(palette, forest, member);
      tree.node(member).setColor(tree.size() <= Labels.MOST ? tint(color, background) : color);
      Edge edge = tree.edge(member);
      if (edge != null) {
        edge.setColor(ink);
      }
    }
  }

  /** Gephi writes a label across its node, so a labelled node is halfway to the background. */
  static Color tint(Color color, Color background) {
    return new Color(
        (color.getRed() + background.getRed()) / 2,
        (color.getGreen() + background.getGreen()) / 2,
        (color.getBlue() + background.getBlue()) / 2);
  }

  private Color color(Palette palette, OutForest forest, int member) {
    if (this == BY_DEPTH) {
      return palette.depth(forest.depth(member), forest.maxDepth());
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
    int alpha = (int) Math.max(2, Math.min(28, 300 / Math.sqrt(Math.max(1, edges))));
    return new Color(ink.getRed(), ink.getGreen(), ink.getBlue(), alpha);
  }
}
