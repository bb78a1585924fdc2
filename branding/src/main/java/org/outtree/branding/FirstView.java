package org.outtree.branding;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.layout.plugin.forceAtlas2.ForceAtlas2;
import org.gephi.layout.plugin.forceAtlas2.ForceAtlas2Builder;
import org.gephi.project.api.ProjectController;
import org.gephi.visualization.VizModel;
import org.openide.util.Lookup;

/** Makes a newly opened graph fit to look at, as the workbench has no Layout panel to do it. */
final class FirstView {
  private static final long LAYOUT_NANOS = TimeUnit.SECONDS.toNanos(3);
  private static final int LAYOUT_STEPS = 500;

  /** The mean distance from the centre, over the square root of the node count, for size 10. */
  private static final double ROOM = 35;

  private static final Color PLAIN = new Color(0x8fa8c4);

  /** From this many times its size away, a graph fills the camera's 30 degrees, with a margin. */
  private static final float DISTANCE = 2.1f;

  private FirstView() {}

  /** Whether the file gave positions. Ask before processing, which fills in random ones. */
  static boolean hasPositions(Container container) {
    for (NodeDraft node : container.getUnloader().getNodes()) {
      if (Math.hypot(node.getX(), node.getY()) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Brings the current graph into view, after a short force layout if it had no positions. */
  static void show(boolean placed) {
    Lookup workspace =
        Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace().getLookup();
    GraphModel model = workspace.lookup(GraphModel.class);
    if (model.getGraph().getNodeCount() == 0) {
      return;
    }
    if (!placed) {
      spread(model);
    }
    Node[] nodes = model.getGraph().getNodes().toArray();
    if (Arrays.stream(nodes).allMatch(node -> Color.BLACK.equals(node.getColor()))) {
      // Black is Gephi's colour for "none given", and hides the labels.
      Arrays.stream(nodes).forEach(node -> node.setColor(PLAIN));
    }
    Rectangle2D box = null;
    for (Node node : nodes) {
      Rectangle2D point = new Rectangle2D.Float(node.x(), node.y(), 0, 0);
      box = box == null ? point : box.createUnion(point);
    }
    VizModel canvas = workspace.lookup(VizModel.class);
    if (box != null && canvas != null) {
      // The canvas shares these arrays, whether it has taken up the new workspace yet or not.
      float[] camera = canvas.getCameraPosition();
      camera[0] = (float) box.getCenterX();
      camera[1] = (float) box.getCenterY();
      camera[2] = DISTANCE * (float) Math.max(Math.max(box.getWidth(), box.getHeight()), 300);
      System.arraycopy(camera, 0, canvas.getCameraTarget(), 0, 2);
    }
  }

  private static void spread(GraphModel model) {
    ForceAtlas2 layout = new ForceAtlas2Builder().buildLayout();
    layout.setGraphModel(model);
    layout.resetPropertiesValues();
    // Keeps loose parts close.
    layout.setStrongGravityMode(true);
    layout.setGravity(0.1);
    layout.initAlgo();
    long start = System.nanoTime();
    for (int step = 0; step < LAYOUT_STEPS && System.nanoTime() - start < LAYOUT_NANOS; step++) {
      layout.goAlgo();
    }
    layout.endAlgo();
    Node[] nodes = model.getGraph().getNodes().toArray();
    double mean =
        Arrays.stream(nodes)
            .mapToDouble(node -> Math.hypot(node.x(), node.y()))
            .average()
            .orElse(0);
    if (mean > 0) {
      float scale = (float) (ROOM * Math.sqrt(nodes.length) / mean);
      Arrays.stream(nodes).forEach(node -> node.setPosition(node.x() * scale, node.y() * scale));
    }
  }
}
