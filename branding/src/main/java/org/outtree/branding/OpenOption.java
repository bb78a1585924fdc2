package org.outtree.branding;

import java.awt.event.ActionEvent;
import java.io.File;
import java.util.Map;
import java.util.Set;
import org.gephi.visualization.VizController;
import org.netbeans.api.sendopts.CommandException;
import org.netbeans.spi.sendopts.Env;
import org.netbeans.spi.sendopts.Option;
import org.netbeans.spi.sendopts.OptionProcessor;
import org.openide.awt.Actions;
import org.openide.filesystems.FileUtil;
import org.openide.util.NbBundle;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.WindowManager;

/** The option {@code --open FILE}, which opens a graph or a project once the window is up. */
@ServiceProvider(service = OptionProcessor.class)
public final class OpenOption extends OptionProcessor {
  private final Option open = Option.requiredArgument(Option.NO_SHORT_NAME, "open");

  @Override
  protected Set<Option> getOptions() {
    return Set.of(open);
  }

  @Override
  protected void process(Env env, Map<Option, String[]> values) throws CommandException {
    for (String name : values.getOrDefault(open, new String[0])) {
      File file = FileUtil.normalizeFile(env.getCurrentDirectory().toPath().resolve(name).toFile());
      if (!file.isFile()) {
        throw new CommandException(2, NbBundle.getMessage(OpenOption.class, "missing", file));
      }
      WindowManager.getDefault()
          .invokeWhenUIReady(() -> RequestProcessor.getDefault().post(() -> open(file)));
    }
  }

  private static void open(File file) {
    try {
      // Waits for the canvas. Gephi deadlocks if a workspace is made while the canvas starts.
      VizController.getInstance();
    } finally {
      Actions.forID("File", "org.gephi.desktop.project.actions.OpenFile")
          .actionPerformed(new ActionEvent(file, ActionEvent.ACTION_PERFORMED, null));
    }
  }
}
