package org.outtree.bench.parts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.outtree.bench.cases.Cases;
import org.outtree.bench.peers.Ours;
import org.outtree.bench.report.Numbers;
import org.outtree.bench.report.Report;
import org.outtree.bench.report.Table;
import org.outtree.find.FindEngine;
import org.outtree.find.FindQuery;
import org.outtree.find.FindResult;
import org.outtree.find.Finder;
import org.outtree.graph.Digraph;
import org.outtree.pattern.Pattern;

/** The sieve on a question that degrees do not settle, on one thread and on two. */
final class SieveScaling {
  private static final int RUNS = 3;

  private SieveScaling() {}

  static void run(Options options, Report report) throws IOException {
    Digraph graph = options.network("hubs8", () -> Cases.hubs(8)).graph;
    FindQuery query = FindQuery.of(Pattern.parse("path:18")).withEngine(FindEngine.SIEVE);
    FindResult result = Finder.find(graph, query, Ours.settings(60));
    List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < RUNS * times.size(); i++) {
      int threads = 1 + i % times.size();
      FindResult again = Finder.find(graph, query, Ours.settings(60).withThreads(threads));
      if (again.status() != result.status()) {
        report.fault("The sieve gives " + result.status() + ", and then " + again.status() + ".");
      }
      times.get(threads - 1).add(Ours.millis(again.solveTime()));
    }
    double alone = Numbers.median(times.get(0));
    double shared = Numbers.median(times.get(1));
    Table table = new Table("Answer", "Error bound", "1 thread", "2 threads", "Speed-up");
    table.row(
        Reach.word(result.status()),
        Numbers.figure(result.errorBound()),
        Numbers.time(alone),
        Numbers.time(shared),
        Numbers.ratio(alone / shared));
    report.add("## The sieve on one thread and on two");
    report.add("`path:18` on 8 hubs and 300 satellites; medians of " + RUNS + " warm runs.");
    report.add(table);
  }
}
