package org.outtree.plugin.actions;

import static org.outtree.plugin.actions.Messages.text;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.UUID;
import java.util.prefs.Preferences;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbPreferences;
import org.openide.windows.WindowManager;
import org.outtree.plugin.export.Newick;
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

  /** Writes the file whole or not at all: a failure leaves an existing file as it was. */
  static void write(MarkedTree tree, Path file) throws IOException {
    String newick = Newick.write(tree.forest(), member -> tree.node(member).getId().toString());
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.writeString(draft, newick);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Says why a write failed. These exceptions' own messages are only the path of the draft. */
  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return text("newick.noFolder");
    }
    return failure instanceof AccessDeniedException
        ? text("newick.denied")
        : String.valueOf(failure.getMessage());
  }
}
