package org.outtree.plugin.actions;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.visualization.api.VisualizationController;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;
import org.outtree.plugin.workspace.Workspaces;

/**
 * The camera and settings of a workspace's graph window.
 *
 * <p>Gephi has no API for most of them that lasts from 0.10 to 0.11, so they are reached by name. A
 * setting that this Gephi lacks, as the Toolkit lacks all, is left alone: only the view depends on
 * it.
 */
final class GraphWindow {
  /** The height that the camera's 30 degrees take in, for each unit of its distance. */
  private static final double FIELD = 2 * Math.tan(Math.toRadians(15));

  private static final double FARTHEST = 140_000;
  private static final double MARGIN = 1.2;
  private static final double SMALLEST_VIEW = 300;

  private final GraphModel model;
  private final Optional<Object> settings;

  GraphWindow(GraphModel model) {
    this.model = model;
    settings =
        Workspaces.owning(model).stream()
            .<Object>flatMap(workspace -> workspace.getLookup().lookupAll(Object.class).stream())
            .filter(part -> part.getClass().getName().equals("org.gephi.visualization.VizModel"))
            .findAny();
  }

  Color background() {
    return read(settings, "getBackgroundColor", Color.class).orElse(Color.WHITE);
  }

  boolean showsLabels() {
    return read(text(), "isShowNodeLabels", Boolean.class).orElse(false);
  }

  void showLabels(boolean shown) {
    write(text(), "setShowNodeLabels", boolean.class, shown);
  }

  float edgeScale() {
    return read(settings, "getEdgeScale", Float.class).orElse(1f);
  }

  void setEdgeScale(float scale) {
    // Gephi's slider ends at 10, and writes its own value back when it moves. The second time it
    // does not move, so a larger scale holds.
    write(settings, "setEdgeScale", float.class, scale);
    write(settings, "setEdgeScale", float.class, scale);
  }

  /** Moves the camera so that these nodes fill the window, and returns a pixel's length then. */
  double frame(List<Node> nodes) {
    if (nodes.isEmpty()) {
      return 1;
    }
    Rectangle2D box = disc(nodes.get(0));
    nodes.forEach(node -> box.add(disc(node)));
    Dimension window = windowSize();
    double height = Math.max(box.getHeight(), box.getWidth() * window.height / window.width);
    height = Math.min(Math.max(height, SMALLEST_VIEW) * MARGIN, FARTHEST * FIELD);
    aim(
        nodes.get(0).getId(),
        (float) box.getCenterX(),
        (float) box.getCenterY(),
        (float) (height / FIELD));
    return height / window.height;
  }

  private void aim(Object anyId, float x, float y, float distance) {
    // For a workspace that the window has not drawn yet, such as a new one.
    read(settings, "getCameraPosition", float[].class)
        .ifPresent(camera -> System.arraycopy(new float[] {x, y, distance}, 0, camera, 0, 3));
    read(settings, "getCameraTarget", float[].class)
        .ifPresent(target -> System.arraycopy(new float[] {x, y}, 0, target, 0, 2));
    VisualizationController window = Lookup.getDefault().lookup(VisualizationController.class);
    if (window != null && Workspaces.currentGraph().equals(Optional.of(model))) {
      // The API aims only at a node, from 100 units plus 40 times its size. This one is in no
      // graph.
      Node mark = model.factory().newNode(anyId);
      mark.setPosition(x, y);
      mark.setSize((distance - 100) / 40);
      window.centerOnNode(mark);
    }
  }

  private static Rectangle2D disc(Node node) {
    float size = node.size();
    return new Rectangle2D.Float(node.x() - size, node.y() - size, 2 * size, 2 * size);
  }

  /** Returns the size of the drawing area, which is the window's less its toolbars. */
  private static Dimension windowSize() {
    if (!GraphicsEnvironment.isHeadless()) {
      for (TopComponent window : TopComponent.getRegistry().getOpened()) {
        if (window.getClass().getSimpleName().equals("GraphTopComponent")
            && window.getWidth() > 200
            && window.getHeight() > 200) {
          return new Dimension(window.getWidth() - 40, window.getHeight() - 70);
        }
      }
    }
    return new Dimension(700, 600);
  }

  private Optional<Object> text() {
    return read(settings, "getTextModel", Object.class);
  }

  private static <T> Optional<T> read(Optional<Object> owner, String getter, Class<T> type) {
    return owner
        .map(it -> call(it, getter, new Class<?>[0]))
        .filter(type::isInstance)
        .map(type::cast);
  }

  /** Gephi's toolbar listens to these settings, so they change on the Swing thread. */
  private static void write(Optional<Object> owner, String setter, Class<?> type, Object value) {
    owner.ifPresent(
        it -> SwingUtilities.invokeLater(() -> call(it, setter, new Class<?>[] {type}, value)));
  }

  private static @Nullable Object call(
      Object owner, String name, Class<?>[] types, Object... arguments) {
    try {
      return owner.getClass().getMethod(name, types).invoke(owner, arguments);
    } catch (ReflectiveOperationException e) {
      Logger.getLogger(GraphWindow.class.getName()).log(Level.FINE, "This Gephi has no " + name, e);
      return null;
    }
  }
}
