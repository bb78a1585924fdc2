package org.outtree.bench.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.outtree.bench.cases.Case;
import org.outtree.bench.cases.Network;
import org.outtree.graph.Digraph;
import org.outtree.graph.Direction;

/**
 * The Glasgow Subgraph Solver, at the better of two settings for each case. It gets an undirected
 * graph as undirected, and a fixed root as a label.
 */
public final class Glasgow implements Contender {
  public static final String NAME = "Glasgow";

  private static final List<String> LEAN = List.of("--no-supplementals", "--no-clique-detection");

  private final Path binary;
  private final Path patternFile;
  private final Path targetFile;

  public Glasgow(Path binary, Path folder) {
    this.binary = binary.toAbsolutePath();
    patternFile = folder.resolve("glasgow-pattern.csv");
    targetFile = folder.resolve("glasgow-target.csv");
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Result solve(Case question, int seconds) throws IOException, InterruptedException {
    Digraph graph = question.network.graph;
    boolean undirected = graph.oriented(Direction.IGNORE).arcCount() == graph.arcCount();
    int patternRoot = question.root == Case.NONE ? Case.NONE : 0;
    write(Printout.asGraph(question.pattern()), patternRoot, undirected, patternFile);
    write(graph, question.root, undirected, targetFile);
    Result lean = run(question, LEAN, seconds);
    // The default setting only matters if it is faster, so it needs no more time than that.
    int enough = lean.isDecided() ? (int) (lean.solveMillis / 1000) + 1 : seconds;
    Result standard = run(question, List.of(), Math.min(seconds, enough));
    boolean better =
        standard.isDecided() && !(lean.solveMillis <= standard.solveMillis && lean.isDecided());
    return better ? standard : lean;
  }

  private static void write(Digraph graph, int root, boolean undirected, Path file)
      throws IOException {
    String others = root == Case.NONE ? ",\n" : ",,other\n";
    Network.writeArcs(
        graph,
        file,
        "",
        undirected ? "," : ">",
        node -> node + (node == root ? ",,root\n" : others));
  }

  private Result run(Case question, List<String> setting, int seconds)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(binary.toString(), "--format", "csv"));
    words.addAll(setting);
    words.addAll(List.of("--timeout", "" + seconds, patternFile.toString(), targetFile.toString()));
    return Printout.read(Command.run(words, seconds + Printout.GRACE_SECONDS), question, seconds);
  }
}
