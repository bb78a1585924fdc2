package org.outtree.plugin.actions;

import static org.outtree.plugin.actions.Messages.text;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbPreferences;
import org.openide.windows.WindowManager;
import org.outtree.plugin.export.Newick;
import org.outtree.plugin.export.SafeFile;
import org.outtree.plugin.workspace.MarkedTree;

/** Saves a result as a Newick file, with the nodes' ids as names. */
final class NewickExport {
  private static final String FOLDER = "newickFolder";

  private NewickExport() {}

  /** Asks where to save, on the Swing thread. */
  static Optional<Path> chooseFile() {
    Preferences preferences = NbPreferences.forModule(NewickExport.class);
    JFileChooser chooser = new JFileChooser(preferences.get(FOLDER, null));
    chooser.setDialogTitle(text("newick.title"));
    chooser.setFileFilter(new FileNameExtensionFilter(text("newick.type"), "nwk"));
    chooser.setSelectedFile(new File("tree.nwk"));
    while (chooser.showSaveDialog(WindowManager.getDefault().getMainWindow())
        == JFileChooser.APPROVE_OPTION) {
      File file = chooser.getSelectedFile().getAbsoluteFile();
      if (!file.getName().contains(".")) {
        file = new File(file + ".nwk");
      }
      if (!file.exists() || mayReplace(file)) {
        preferences.put(FOLDER, chooser.getCurrentDirectory().getPath());
        return Optional.of(file.toPath());
      }
    }
    return Optional.empty();
  }

  private static boolean mayReplace(File file) {
    NotifyDescriptor question =
        new NotifyDescriptor.Confirmation(
            Messages.paragraph(text("newick.replace", file.getName())),
            text("newick.title"),
            NotifyDescriptor.YES_NO_OPTION);
    return NotifyDescriptor.YES_OPTION.equals(DialogDisplayer.getDefault().notify(question));
  }

  /** Writes the file as {@link SafeFile} does. */
  static void write(MarkedTree tree, Path file) {
    String newick = Newick.write(tree.forest(), member -> tree.node(member).getId().toString());
    SafeFile.write(file, out -> out.write(newick.getBytes(StandardCharsets.UTF_8)));
  }
}
