package org.outtree.bench.parts;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.outtree.bench.cases.Cases;
import org.outtree.bench.cases.Generators;
import org.outtree.bench.cases.Network;
import org.outtree.bench.peers.Ours;
import org.outtree.bench.report.Numbers;
import org.outtree.bench.report.Report;
import org.outtree.bench.report.Table;
import org.outtree.branch.BranchEngine;
import org.outtree.branch.BranchQuery;
import org.outtree.branch.BranchResult;
import org.outtree.branch.Brancher;
import org.outtree.branch.Span;
import org.outtree.find.FindEngine;
import org.outtree.find.FindQuery;
import org.outtree.find.FindResult;
import org.outtree.find.Finder;
import org.outtree.graph.Digraph;
import org.outtree.internal.paper.trees.RootedTrees;
import org.outtree.pattern.Pattern;
import org.outtree.run.Settings;
import org.outtree.run.Status;

/** The paper's engines on questions that they should decide within a minute each. */
final class Reach {
  private static final Settings SETTINGS = Ours.settings(60);
  private static final String ROOT_IN_JAVA_DEPS = "152";

  private final Options options;
  private final Report report;
  private final Table table = new Table("Engine", "Graph", "Question", "Answer", "Time", "`auto`");
  private final List<String> faults = new ArrayList<>();

  Reach(Options options, Report report) {
    this.options = options;
    this.report = report;
  }

  void run() throws IOException {
    report.add("## Reach of the paper's engines");
    boolean real = options.networks != null;
    String first = real ? "java-deps" : "scale-free, 8,000 arcs";
    String second = real ? "polblogs" : "scale-free, 19,000 arcs";
    Network code = options.network("java-deps", () -> Generators.scaleFree(1500, 8000));
    Digraph blogs = options.network("polblogs", () -> Generators.scaleFree(1200, 19_000)).graph;
    Digraph fourHubs = options.network("hubs4", () -> Cases.hubs(4)).graph;

    for (int size : new int[] {8, 12}) {
      FindEngine engine = size == 8 ? FindEngine.DIVIDE_AND_COLOR : FindEngine.COLOR_CODING;
      find(engine, first, code.graph, "random tree of " + size, Generators.randomTree(size));
      find(engine, first, code.graph, "path:" + size);
      find(engine, second, blogs, "random tree of " + size, Generators.randomTree(size));
      find(engine, second, blogs, "path:" + size);
      if (size == 8) {
        find(engine, "2 hubs, 300 satellites", Generators.hubs(2, 300, 1), "path:6");
        find(engine, "3 hubs, 300 satellites", Generators.hubs(3, 300, 1), "path:8");
      } else {
        find(engine, real ? "hubs4" : "4 hubs, 300 satellites", fourHubs, "path:10");
      }
    }
    for (FindEngine engine :
        List.of(FindEngine.DIVIDE_AND_COLOR_DETERMINISTIC, FindEngine.COLOR_CODING_DETERMINISTIC)) {
      findAllOfSix(engine, "uniform, 30 nodes", Generators.uniform(30, 40));
      findAllOfSix(engine, "2 hubs, 28 satellites", Generators.hubs(2, 28, 1));
    }
    find(
        FindEngine.DIVIDE_AND_COLOR_DETERMINISTIC,
        "3 hubs, 27 satellites",
        Generators.hubs(3, 27, 1),
        "path:8");
    int root = real ? code.node(ROOT_IN_JAVA_DEPS) : code.busiestNode();
    branch(
        BranchEngine.IOBA,
        first + " from " + code.id(root),
        code.graph,
        BranchQuery.of(Span.REACHABLE).withRoot(root).withK(6));
    for (BranchEngine engine : List.of(BranchEngine.IOBA, BranchEngine.IOBA_DETERMINISTIC)) {
      for (int k : new int[] {3, engine == BranchEngine.IOBA ? 5 : 4}) {
        branch(
            engine,
            "2 hubs, 28 satellites",
            Generators.hubs(2, 28, 1),
            BranchQuery.of(Span.ALL).withK(k));
      }
    }
    report.add(table);
    for (String fault : faults) {
      report.fault(fault);
    }
  }

  private void find(FindEngine engine, String name, Digraph graph, String shape) {
    find(engine, name, graph, "`" + shape + "`", Pattern.parse(shape));
  }

  private void find(FindEngine engine, String name, Digraph graph, String what, Pattern... trees) {
    if (!options.selects(engine.id())) {
      return;
    }
    Map<Status, Integer> counts = new EnumMap<>(Status.class);
    Duration total = Duration.ZERO;
    Duration totalOfAuto = Duration.ZERO;
    for (Pattern tree : trees) {
      FindResult result = Finder.find(graph, FindQuery.of(tree).withEngine(engine), SETTINGS);
      FindResult auto = Finder.find(graph, FindQuery.of(tree), SETTINGS);
      compare(engine.id() + " on " + name, result.status(), auto.status());
      counts.merge(result.status(), 1, Integer::sum);
      total = total.plus(result.solveTime());
      totalOfAuto = totalOfAuto.plus(auto.solveTime());
    }
    String answers =
        counts.entrySet().stream()
            .map(count -> (trees.length > 1 ? count.getValue() + " " : "") + word(count.getKey()))
            .collect(Collectors.joining(", "));
    row(engine.id(), name, what, answers, total, totalOfAuto);
  }

  private void findAllOfSix(FindEngine engine, String name, Digraph graph) {
    List<Pattern> trees = new ArrayList<>();
    new RootedTrees(6).forEachRemaining(parents -> trees.add(Pattern.ofParents(parents)));
    find(engine, name, graph, "all 20 trees of 6", trees.toArray(new Pattern[0]));
  }

  private void branch(BranchEngine engine, String name, Digraph graph, BranchQuery query) {
    if (options.selects(engine.id())) {

      BranchResult result = Brancher.branch(graph, query.withEngine(engine), SETTINGS);
      BranchResult auto = Brancher.branch(graph, query, SETTINGS);
      compare(engine.id() + " on " + name, result.status(), auto.status());
      row(
          engine.id(),
          name,
          "k = " + query.k().orElseThrow(),
          word(result.status()),
          result.solveTime(),
          auto.solveTime());
    }
  }

  private void compare(String what, Status status, Status ofAuto) {
    if (status == Status.UNDECIDED || (status == Status.FOUND) != (ofAuto == Status.FOUND)) {
      faults.add(what + " gives " + word(status) + ", and auto " + word(ofAuto) + ".");
    }
  }

  private void row(
      String engine, String graph, String question, String answer, Duration time, Duration auto) {
    report.progress(engine + ", " + graph + ", " + question + ": " + answer);
    table.row(
        "`" + engine + "`",
        graph,
        question,
        answer,
        Numbers.time(Ours.millis(time)),
        Numbers.time(Ours.millis(auto)));
  }

  /** Returns a status as the command line's JSON has it. */
  static String word(Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }
}
