package org.outtree.bench.parts;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.outtree.bench.cases.Generators;
import org.outtree.bench.peers.Ours;
import org.outtree.bench.report.Numbers;
import org.outtree.bench.report.Report;
import org.outtree.bench.report.Table;
import org.outtree.branch.BranchEngine;
import org.outtree.branch.BranchQuery;
import org.outtree.branch.Brancher;
import org.outtree.branch.Span;
import org.outtree.find.FindEngine;
import org.outtree.find.FindQuery;
import org.outtree.find.Finder;
import org.outtree.graph.Digraph;
import org.outtree.pattern.Pattern;
import org.outtree.run.Monitor;
import org.outtree.run.Settings;

/** How soon each engine returns after a cancel, and after its time limit. */
final class Latency {
  private static final double[] STOP_SECONDS = {0.03, 0.15, 0.6, 2.5};
  private static final double PATIENT_SECONDS = 600;

  private final Options options;
  private final Report report;
  private final Table table =
      new Table("Question", "Engine", "Runs stopped", "Cancel", "Time limit", "Longest silence");

  private Latency(Options options, Report report) {
    this.options = options;
    this.report = report;
  }

  /** Cancels at a set time, and notes the longest stretch in which no thread asked it. */
  private static final class Watch implements Monitor {
    private final long start = System.nanoTime();
    private final double cancelMillis;
    private double lastMillis;
    private double silenceMillis;

    Watch(double cancelMillis) {
      this.cancelMillis = cancelMillis;
    }

    @Override
    public boolean isCancelled() {
      return mark() >= cancelMillis;
    }

    /** Ends a stretch, and returns the time since the start. */
    synchronized double mark() {
      double now = Numbers.millisSince(start);
      silenceMillis = Math.max(silenceMillis, now - lastMillis);
      lastMillis = now;
      return now;
    }

    synchronized double silenceMillis() {
      return silenceMillis;
    }
  }

  static void run(Options options, Report report) throws IOException {
    Latency latency = new Latency(options, report);
    Digraph graph = Generators.scaleFree(options.nodes, Scale.ARCS_PER_NODE * options.nodes);
    for (FindEngine engine : FindEngine.values()) {
      FindQuery query =
          FindQuery.of(Pattern.parse("binary:2")).withAllRoots(true).withEngine(engine);
      latency.measure(
          "All roots of `binary:2`", engine.id(), given -> Finder.find(graph, query, given));
    }
    BranchQuery forest = BranchQuery.of(Span.FOREST);
    latency.measure("Best forest", "auto", given -> Brancher.branch(graph, forest, given));
    for (BranchEngine engine : BranchEngine.values()) {
      BranchQuery any = BranchQuery.of(Span.ANY).withEngine(engine);
      BranchQuery query = engine == BranchEngine.AUTO ? any : any.withK(12);
      String question = engine == BranchEngine.AUTO ? "Best tree anywhere" : "Any tree, k = 12";
      latency.measure(question, engine.id(), given -> Brancher.branch(graph, query, given));
    }
    Digraph hubs = Generators.hubs(3, 27, 1);
    for (FindEngine engine :
        List.of(FindEngine.DIVIDE_AND_COLOR_DETERMINISTIC, FindEngine.COLOR_CODING_DETERMINISTIC)) {
      FindQuery query = FindQuery.of(Pattern.parse("path:8")).withEngine(engine);
      latency.measure(
          "`path:8` on 30 nodes (builds families)",
          engine.id(),
          given -> Finder.find(hubs, query, given));
    }
    report.add("## Cancel and time limit");
    report.add(
        "The longest delay in returning, over stops at 0.03, 0.15, 0.6 and 2.5 s, on a scale-free"
            + " digraph of "
            + Numbers.count(graph.nodeCount())
            + " nodes and "
            + Numbers.count(graph.arcCount())
            + " arcs. The longest silence is the longest time in any of those runs without a look"
            + " at the cancel flag.");
    report.add(latency.table);
  }

  private void measure(String question, String engine, Consumer<Settings> run) {
    if (!options.selects(engine)) {
      return;
    }
    double[] worst = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    double silence = 0;
    int stopped = 0;
    for (int i = 0; i < 2 * STOP_SECONDS.length; i++) {
      double seconds = STOP_SECONDS[i / 2];
      boolean cancel = i % 2 == 0;
      // Every run starts with the same free heap, which decides how many threads some engines use.
      LiveHeap.now();
      Watch watch = new Watch(1000 * (cancel ? seconds : PATIENT_SECONDS));
      run.accept(Ours.settings(cancel ? PATIENT_SECONDS : seconds).withMonitor(watch));
      double delay = watch.mark() - 1000 * seconds;
      worst[i % 2] = Math.max(worst[i % 2], delay);
      stopped += delay >= 0 ? 1 : 0;
      silence = Math.max(silence, watch.silenceMillis());
    }
    report.progress(question + ", " + engine);
    table.row(
        question,
        "`" + engine + "`",
        stopped + " of " + 2 * STOP_SECONDS.length,
        Numbers.time(worst[0] < 0 ? Double.NaN : worst[0]),
        Numbers.time(worst[1] < 0 ? Double.NaN : worst[1]),
        Numbers.time(silence));
  }
}
