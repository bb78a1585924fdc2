package org.outtree.branding;

import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gephi.desktop.importer.api.ImportControllerUI;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.Database;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.spi.DatabaseImporter;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.io.importer.spi.WizardImporter;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.util.Lookup;
import org.openide.util.NbBundle;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;

/**
 * Serves File &gt; Open in place of Gephi's import dialogs, which are not published. It asks no
 * questions: each graph gets a new workspace, with its parallel edges and positions as they are.
 */
@ServiceProvider(service = ImportControllerUI.class)
public final class GraphOpener implements ImportControllerUI {
  private static final RequestProcessor READER = new RequestProcessor(GraphOpener.class);
  private static final int MOST_WARNINGS = 10;

  @Override
  public ImportController getImportController() {
    return Lookup.getDefault().lookup(ImportController.class);
  }

  @Override
  public void importFile(FileObject file) {
    READER.post(
        () -> {
          FileImporter importer = getImportController().getFileImporter(FileUtil.toFile(file));
          // Left to guess, Gephi reads a table whose header it does not know as another graph.
          if (importer != null && importer.getClass().getName().contains("Spreadsheet")) {
            tell(text("table", file.getNameExt()), NotifyDescriptor.INFORMATION_MESSAGE);
          } else {
            open(file.getNameExt(), () -> getImportController().importFile(FileUtil.toFile(file)));
          }
        });
  }

  @Override
  public void importFile(Reader reader, String importerName) {
    importFile(reader, importerName, importerName);
  }

  @Override
  public void importFile(Reader reader, String name, String importerName) {
    ImportController imports = getImportController();
    openLater(name, () -> imports.importFile(reader, imports.getFileImporter(importerName)));
  }

  @Override
  public void importFiles(FileObject[] files) {
    for (FileObject file : files) {
      importFile(file);
    }
  }

  @Override
  public void importStream(InputStream stream, String importerName) {
    importStream(stream, importerName, importerName);
  }

  @Override
  public void importStream(InputStream stream, String name, String importerName) {
    ImportController imports = getImportController();
    openLater(name, () -> imports.importFile(stream, imports.getFileImporter(importerName)));
  }

  @Override
  public void importDatabase(Database database, DatabaseImporter importer) {
    openLater(database.getName(), () -> getImportController().importDatabase(database, importer));
  }

  @Override
  public void importDatabase(DatabaseImporter importer) {
    importDatabase(importer.getDatabase(), importer);
  }

  @Override
  public void importWizard(WizardImporter importer) {
    openLater(
        importer.getClass().getSimpleName(), () -> getImportController().importWizard(importer));
  }

  private void openLater(String name, Callable<@Nullable Container> source) {
    READER.post(() -> open(name, source));
  }

  private void open(String name, Callable<@Nullable Container> source) {
    try (ProgressHandle progress = ProgressHandle.createHandle(text("opening", name))) {
      progress.start();
      Container container = source.call();
      if (container == null || !container.verify()) {
        tell(text("unreadable", name, text("notAGraph")), NotifyDescriptor.ERROR_MESSAGE);
        return;
      }
      List<String> warnings = warnings(container);
      boolean placed = FirstView.hasPositions(container);
      container.setSource(name);
      container.getLoader().setAutoScale(false);
      container.getLoader().setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
      getImportController().process(container);
      FirstView.show(placed);
      if (!warnings.isEmpty()) {
        tell(
            text("warnings", name) + "\n" + String.join("\n", warnings),
            NotifyDescriptor.WARNING_MESSAGE);
      }
    } catch (Exception e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      tell(text("unreadable", name, cause.getMessage()), NotifyDescriptor.ERROR_MESSAGE);
    }
  }

  private static List<String> warnings(Container container) {
    List<String> warnings = new ArrayList<>();
    for (Issue issue : container.getReport().getIssuesList(Integer.MAX_VALUE)) {
      if (issue.getLevel() != Issue.Level.INFO && warnings.size() < MOST_WARNINGS) {
        warnings.add("- " + issue.getMessage());
      }
    }
    return warnings;
  }

  private static void tell(String message, int type) {
    DialogDisplayer.getDefault().notifyLater(new NotifyDescriptor.Message(message, type));
  }

  private static String text(String key, @Nullable Object... arguments) {
    return NbBundle.getMessage(GraphOpener.class, key, arguments);
  }
}
