package org.outtree.branding;

import javax.swing.JComponent;
import javax.swing.JPanel;
import org.gephi.tools.api.ToolController;
import org.gephi.tools.spi.Tool;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;

/**
 * An empty box of painting tools; Gephi's is not published. The graph window shows its own buttons,
 * which select nodes and centre the view, only if there is a box.
 */
@ServiceProvider(service = ToolController.class)
public final class NoTools implements ToolController {
  @Override
  public void select(@Nullable Tool tool) {
    // With no tools, none is ever on.
  }

  @Override
  public JComponent getToolbar() {
    return new JPanel();
  }

  @Override
  public @Nullable JComponent getPropertiesBar() {
    return null;
  }
}
