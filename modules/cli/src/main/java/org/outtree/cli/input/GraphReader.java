package org.outtree.cli.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.outtree.run.BadInputException;

/** Reads any graph file, and a node table if there is one, into a new Gephi project. */
public final class GraphReader {
  private static final List<String> TABLE_FORMATS = List.of("edges", "adjacency", "matrix");

  private final ReadOptions options;
  private final ProjectController projects = Toolkit.projects();
  private final String format;

  private GraphReader(ReadOptions options) {
    this.options = options;
    format = options.format == null ? "" : options.format.toLowerCase(Locale.ROOT);
    if (!format.isEmpty()
        && !TABLE_FORMATS.contains(format)
        && !GraphFormats.NAMES.contains(format)) {
      throw new BadInputException(
          "--format takes "
              + String.join(", ", TABLE_FORMATS)
              + ", "
              + String.join(", ", GraphFormats.NAMES)
              + ", not '"
              + format
              + "'");
    }
  }

  /**
   * Reads a graph, and makes its workspace the current one.
   *
   * @param notes takes one line for each assumption and warning
   * @throws BadInputException if the file cannot be read, or could be read in two ways
   */
  public static Workspace read(Path path, ReadOptions options, Consumer<String> notes) {
    GraphReader reader = new GraphReader(options);
    InputFile file = InputFile.read(path, notes);
    Workspace workspace =
        file.kind() == InputFile.Kind.PROJECT ? reader.openProject(file) : reader.readGraph(file);
    if (options.nodes != null) {
      reader.readNodes(InputFile.read(options.nodes, notes), model(workspace));
    }
    return workspace;
  }

  /** Returns a workspace's graph model. */
  public static GraphModel model(Workspace workspace) {
    return Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
  }

  private Workspace readGraph(InputFile file) {
    Workspace workspace = projects.newProject().getCurrentWorkspace();
    List<String> pair = options.columnPair();
    Predicate<List<Row>> hasHeader = sample -> EdgeHeader.recognize(sample, pair) != null;
    if (file.kind() == InputFile.Kind.WORKBOOK) {
      readTable(Workbooks.read(file, options.sheet, options.commentMarks(), hasHeader), workspace);
      return workspace;
    }
    String text = TextDecoder.decode(file, options.charset());
    String found =
        format.isEmpty() ? GraphFormats.detect(text, file.extension(), file.origin) : format;
    if (found == null || TABLE_FORMATS.contains(found)) {
      Character delimiter = options.delimiterChar();
      readTable(
          Table.ofText(text, delimiter, options.commentMarks(), hasHeader, file.origin), workspace);
    } else {
      GraphFormats.read(text, found, workspace, file.origin);
    }
    return workspace;
  }

  private void readTable(Table table, Workspace workspace) {
    List<Row> sample = Table.sample(table.rows);
    boolean open = format.isEmpty() && options.columns == null && options.header == null;
    if (format.equals("adjacency")) {
      AdjacencyTables.readList(table, model(workspace));
    } else if (format.equals("matrix")) {
      AdjacencyTables.readMatrix(table, model(workspace));
    } else if (open && AdjacencyTables.looksLikeMatrix(sample)) {
      table.origin.note(
          "read as a matrix, with arcs from row to column; --format edges is the other way");
      AdjacencyTables.readMatrix(table, model(workspace));
    } else {
      Row nodeHeader = open ? NodeList.header(sample) : null;
      if (nodeHeader != null
          && nodeHeader.columnNamed("id") == 0
          && EdgeHeader.recognize(sample, List.of()) == null) {
        throw table.origin.error(
            nodeHeader.line,
            "this looks like a node table, which goes after --nodes;"
                + " if it lists edges, name source and target with --columns");
      }
      EdgeList.read(table, sample, options, model(workspace));
    }
  }

  private void readNodes(InputFile file, GraphModel model) {
    Predicate<List<Row>> hasHeader =
        sample -> {
          Row header = NodeList.header(sample);
          return header != null && header.filled() >= 2;
        };
    String marks = options.commentMarks();
    Table table =
        file.kind() == InputFile.Kind.WORKBOOK
            ? Workbooks.read(file, null, marks, hasHeader)
            : Table.ofText(
                TextDecoder.decode(file, options.charset()),
                options.delimiterChar(),
                marks,
                hasHeader,
                file.origin);
    NodeList.read(table, options.decimalMark(), model);
  }

  /** Gephi opens projects only from files, and this one may have come packed or through a pipe. */
  private Workspace openProject(InputFile file) {
    try {
      Path copy = Files.createTempFile("outtree", ".gephi");
      try {
        Files.write(copy, file.takeBytes());
        GephiLog.strictly(() -> projects.openProject(copy.toFile()));
      } finally {
        Files.delete(copy);
      }
    } catch (IOException failure) {
      throw file.origin.error("Gephi cannot open this project", failure);
    }
    Project project = projects.getCurrentProject();
    Workspace workspace = project.getCurrentWorkspace();
    if (project.getWorkspaces().size() > 1) {
      file.origin.note("of its workspaces, the one that was open is used: " + workspace.getName());
    }
    return workspace;
  }

  /** Says how many nodes and edges a search will see. */
  public static String size(GraphModel model) {
    Graph graph = model.getGraphVisible();
    String kind =
        model.isMixed() ? "edge" : model.isUndirected() ? "undirected edge" : "directed edge";
    return Origin.count(graph.getNodeCount(), "node")
        + " and "
        + Origin.count(graph.getEdgeCount(), graph.getEdgeCount() == 0 ? "edge" : kind)
        + (model.isMixed() ? ", directed and undirected" : "")
        + (graph.getView().isMainView() ? "" : ", as its saved filter shows them");
  }
}
