package org.outtree.branding;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.layout.plugin.forceAtlas2.ForceAtlas2;
import org.gephi.layout.plugin.forceAtlas2.ForceAtlas2Builder;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.types.EdgeColor;
import org.gephi.project.api.ProjectController;
import org.gephi.visualization.VizModel;
import org.openide.util.Lookup;

/** Makes a newly opened graph fit to look at, as the workbench has no Layout panel to do it. */
final class FirstView {
  private static final long LAYOUT_NANOS = TimeUnit.SECONDS.toNanos(3);
  private static final int LAYOUT_STEPS = 500;
  private static final int MOST_LABELS = 300;
  private static final float LABEL_SIZE = 0.4f;
  private static final Font CANVAS_FONT = new Font("Arial", Font.BOLD, 32);

  /** The mean distance from the centre, over the square root of the node count, for size 10. */
  private static final double ROOM = 35;

  private static final Color PLAIN = new Color(0x8fa8c4);

  /** From this many times its size away, a graph fills the camera's 30 degrees, with a margin. */
  private static final float DISTANCE = 2.25f;

  /** Gephi draws nothing that is much farther from the camera. */
  private static final float FARTHEST = 140_000;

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
    boolean labels = nodes.length <= MOST_LABELS;
    Arrays.stream(nodes).forEach(node -> node.getTextProperties().setSize(LABEL_SIZE));
    styleExports(labels);
    Rectangle2D box = null;
    for (Node node : nodes) {
      Rectangle2D point = new Rectangle2D.Float(node.x(), node.y(), 0, 0);
      box = box == null ? point : box.createUnion(point);
    }
    VizModel canvas = workspace.lookup(VizModel.class);
    if (box != null && canvas != null) {
      SwingUtilities.invokeLater(() -> canvas.getTextModel().setShowNodeLabels(labels));
      // The canvas shares these arrays, whether it has taken up the new workspace yet or not.
      float[] camera = canvas.getCameraPosition();
      camera[0] = (float) box.getCenterX();
      camera[1] = (float) box.getCenterY();
      double extent = Math.max(Math.max(box.getWidth(), box.getHeight()), 300);
      camera[2] = (float) Math.min(DISTANCE * extent, FARTHEST);
      System.arraycopy(camera, 0, canvas.getCameraTarget(), 0, 2);
    }
  }

  /** File &gt; Export draws by the settings of the Preview tab, which the workbench lacks. */
  private static void styleExports(boolean labels) {
    PreviewProperties style =
        Lookup.getDefault().lookup(PreviewController.class).getModel().getProperties();
    style.putValue(PreviewProperty.EDGE_COLOR, new EdgeColor(EdgeColor.Mode.ORIGINAL));
    style.putValue(PreviewProperty.EDGE_CURVED, false);
    style.putValue(PreviewProperty.SHOW_NODE_LABELS, labels);
    style.putValue(PreviewProperty.NODE_LABEL_PROPORTIONAL_SIZE, false);
    style.putValue(PreviewProperty.NODE_LABEL_FONT, CANVAS_FONT);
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
