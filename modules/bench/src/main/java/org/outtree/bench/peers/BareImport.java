package org.outtree.bench.peers;

import java.io.File;
import java.io.FileNotFoundException;
import org.gephi.graph.api.GraphController;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.ProjectController;
import org.openide.util.Lookup;

/** The least that a program on the Gephi Toolkit does: import a file, and print its node count. */
public final class BareImport {
  private BareImport() {}

  public static void main(String[] arguments) throws FileNotFoundException {
    Lookup lookup = Lookup.getDefault();
    ProjectController projects = lookup.lookup(ProjectController.class);
    projects.newProject();
    ImportController importer = lookup.lookup(ImportController.class);
    importer.process(
        importer.importFile(new File(arguments[0]).getAbsoluteFile()),
        new DefaultProcessor(),
        projects.getCurrentWorkspace());
    System.out.println(
        lookup.lookup(GraphController.class).getGraphModel().getGraph().getNodeCount());
    System.exit(0);
  }
}
