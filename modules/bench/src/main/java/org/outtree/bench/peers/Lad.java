package org.outtree.bench.peers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.outtree.bench.cases.Case;
import org.outtree.bench.cases.Network;

/** igraph's LAD, through a Python script. */
public final class Lad implements Contender {
  private final String python;
  private final Path script;

  public Lad(String python, Path folder) throws IOException {
    this.python = python;
    script = folder.resolve("lad.py");
    try (InputStream source = Objects.requireNonNull(Lad.class.getResourceAsStream("lad.py"))) {
      Files.write(script, source.readAllBytes());
    }
  }

  /** Tells whether this Python exists and has igraph. */
  public static boolean isInstalled(String python) throws InterruptedException {
    try {
      return Command.run(List.of(python, "-c", "import igraph"), 60).exitCode == 0;
    } catch (IOException missing) {
      return false;
    }
  }

  @Override
  public String name() {
    return "LAD";
  }

  @Override
  public Result solve(Case question, int seconds) throws IOException, InterruptedException {
    Path pattern = script.resolveSibling("lad-pattern.txt");
    Path target = script.resolveSibling("lad-target.txt");
    Network.writeArcs(Printout.asGraph(question.pattern()), pattern, "", " ", node -> "");
    Network.writeArcs(question.network.graph, target, "", " ", node -> "");
    List<String> words =
        List.of(
            python,
            script.toString(),
            pattern.toString(),
            target.toString(),
            "" + question.network.graph.nodeCount(),
            "" + seconds,
            "" + question.root);
    return Printout.read(Command.run(words, seconds + Printout.GRACE_SECONDS), question, seconds);
  }
}
