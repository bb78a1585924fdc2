package org.outtree.cli.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gephi.graph.api.GraphModel;
import picocli.CommandLine;

/** Reads a file as the command line does, and shows the graph as text. */
public record Reading(GraphModel model, List<String> notes) {
  public static Reading of(Path file, String... options) {
    // Gephi keeps every project, and takes longer to name each new one.
    List.copyOf(Toolkit.projects().getAllProjects()).forEach(Toolkit.projects()::removeProject);
    List<String> notes = new ArrayList<>();
    ReadOptions parsed = CommandLine.populateCommand(new ReadOptions(), options);
    return new Reading(GraphReader.model(GraphReader.read(file, parsed, notes::add)), notes);
  }

  static Reading of(String name, String text, String... options) {
    return of(name, text.getBytes(StandardCharsets.UTF_8), options);
  }

  static Reading of(String name, byte[] bytes, String... options) {
    try {
      Path folder = Files.createTempDirectory("reading");
      try {
        return of(Files.write(folder.resolve(name), bytes), options);
      } finally {
        Files.delete(folder.resolve(name));
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a>b for an arc and a-b for an undirected edge, sorted. */
  public List<String> edges() {
    return Arrays.stream(model.getGraph().getEdges().toArray())
        .map(e -> e.getSource().getId() + (e.isDirected() ? ">" : "-") + e.getTarget().getId())
        .sorted()
        .toList();
  }

  public Object value(String node, String column) {
    return model.getGraph().getNode(node).getAttribute(column);
  }

  String said() {
    return String.join("\n", notes);
  }
}
