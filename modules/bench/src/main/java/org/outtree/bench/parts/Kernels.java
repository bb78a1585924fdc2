package org.outtree.bench.parts;

import java.io.IOException;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.outtree.bench.report.Numbers;
import org.outtree.bench.report.Report;
import org.outtree.bench.report.Table;

/** Runs the JMH benchmarks, and tabulates them. JMH's own log goes to a file. */
final class Kernels {
  private Kernels() {}

  static void run(Options options, Report report) throws IOException, RunnerException {
    report.progress("JMH logs to " + report.beside("kernels.log"));
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .include(options.only.pattern())
                .shouldFailOnError(true)
                .output(report.beside("kernels.log").toString())
                .build());
    Table table = new Table("Kernel", "Time", "± (99.9%)");
    for (RunResult result : runner.run()) {
      table.row(
          "`" + result.getPrimaryResult().getLabel() + "`",
          Numbers.time(result.getPrimaryResult().getScore()),
          Numbers.time(result.getPrimaryResult().getScoreError()));
    }
    report.add("## Kernels");
    report.add(
        "JMH on one thread. The graph is a scale-free digraph of 20,000 nodes and 200,000 arcs,"
            + " or 300 satellites around hubs for the exponential engines.");
    report.add(table);
  }
}
