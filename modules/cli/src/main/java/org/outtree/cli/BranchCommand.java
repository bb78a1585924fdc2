package org.outtree.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outtree.branch.BranchEngine;
import org.outtree.branch.Span;
import org.outtree.cli.input.ReadOptions;
import org.outtree.cli.output.Terminal;
import org.outtree.plugin.answer.BranchRequest;
import org.outtree.plugin.statistics.InternalOutBranching;
import org.outtree.run.BadInputException;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the statistic "Internal Out-Branching". */
@Command(
    name = "branch",
    customSynopsis = "outtree branch GRAPH [OPTIONS]",
    description = "Which spanning out-tree has the most internal nodes, and so the fewest leaves?",
    footer = {
      "",
      "Spans (most real networks have no single spanning tree):",
      "  all        one tree over every node",
      "  forest     every node, with the fewest possible roots",
      "  reachable  one tree over all that --root reaches",
      "  any        the best out-tree anywhere, spanning or not",
      "",
      ExitCode.HELP
    })
final class BranchCommand implements Subcommand {
  @Parameters(paramLabel = "GRAPH", description = GraphArgument.HELP)
  Path graph = Path.of("");

  @Option(
      names = "--span",
      order = 1,
      paramLabel = "SPAN",
      description = "What to cover: all (default), forest, reachable or any.")
  String span = "all";

  @Option(names = "--root", order = 2, paramLabel = "ID", description = "The root, by id or label.")
  @Nullable String root;

  @Option(
      names = {"-k", "--k"},
      order = 3,
      paramLabel = "K",
      description = "Ask only whether some tree has at least K internal nodes.")
  @Nullable Integer k;

  @Option(
      names = "--engine",
      order = 30,
      paramLabel = "NAME",
      description = "auto (default), ioba or ioba-deterministic.")
  String engine = "auto";

  @Mixin SearchOptions options = new SearchOptions();

  @ArgGroup(validate = false, heading = GraphArgument.HEADING)
  ReadOptions reading = new ReadOptions();

  private final Terminal terminal;

  BranchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int run() {
    BranchRequest open =
        BranchRequest.of(SearchOptions.choose("--span", span, Span.values()))
            .withRoot(root)
            .withDirection(options.direction())
            .withEngine(SearchOptions.choose("--engine", engine, BranchEngine.values()));
    if (open.span() == Span.REACHABLE && root == null) {
      throw new BadInputException("--span reachable needs a --root");
    }
    if (k != null && k < 0) {
      throw new BadInputException("--k must be 0 or more, not " + k);
    }
    BranchRequest request = k == null ? open : open.withK(k);
    return new Session(terminal, graph, reading, options, 1, null)
        .ask(List.of(settings -> new InternalOutBranching(request.withSettings(settings))));
  }
}
