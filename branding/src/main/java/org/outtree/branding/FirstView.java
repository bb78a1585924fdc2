package org.outtree.branding;

import java.awt.event.ActionEvent;
import java.util.concurrent.TimeUnit;
import javax.swing.Action;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.layout.plugin.force.yifanHu.YifanHu;
import org.gephi.layout.spi.Layout;
import org.openide.awt.Actions;
import org.openide.util.Lookup;

/** Makes a newly opened graph fit to look at, as the workbench has no Layout panel to do it. */
final class FirstView {
  private static final long LAYOUT_NANOS = TimeUnit.SECONDS.toNanos(3);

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
    if (!placed) {
      spread(Lookup.getDefault().lookup(GraphController.class).getGraphModel());
    }
    Action zoom = Actions.forID("OutTree", "org.outtree.plugin.actions.Zoom");
    SwingUtilities.invokeLater(
        () -> zoom.actionPerformed(new ActionEvent(zoom, ActionEvent.ACTION_PERFORMED, null)));
  }

  private static void spread(GraphModel model) {
    Layout layout = new YifanHu().buildLayout();
    layout.setGraphModel(model);
    layout.resetPropertiesValues();
    layout.initAlgo();
    long start = System.nanoTime();
    while (layout.canAlgo() && System.nanoTime() - start < LAYOUT_NANOS) {
      layout.goAlgo();
    }
    layout.endAlgo();
  }
}
