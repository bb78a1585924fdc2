package org.outtree.bench.parts;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gephi.project.api.ProjectController;
import org.outtree.bench.peers.BareImport;
import org.outtree.bench.peers.Command;
import org.outtree.bench.peers.Ours;
import org.outtree.bench.report.Numbers;
import org.outtree.bench.report.Report;
import org.outtree.bench.report.Table;

/** A cold command on a sample, against a Toolkit program that only imports the same file. */
final class Startup {
  private static final int RUNS = 7;
  private static final String SAMPLE = "src/samples/payments.gexf";

  private Startup() {}

  static void run(Options options, Report report)
      throws IOException, InterruptedException, URISyntaxException {
    new Ours(options.launcher()).prepareLauncher();
    String sample = options.root.resolve(SAMPLE).toString();
    List<String> find =
        List.of(options.launcher().toString(), "find", sample, "--pattern", "path:4");
    List<String> bare =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--add-opens=java.base/java.net=ALL-UNNAMED",
            "-cp",
            home(BareImport.class) + File.pathSeparator + home(ProjectController.class),
            BareImport.class.getName(),
            sample);
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      ours.add(millis(find));
      theirs.add(millis(bare));
    }
    Table table = new Table("`./outtree find`", "Bare import", "Ratio");
    table.row(
        Numbers.time(Numbers.median(ours)),
        Numbers.time(Numbers.median(theirs)),
        Numbers.ratio(Numbers.median(ours) / Numbers.median(theirs)));
    report.add("## A cold start");
    report.add(
        "Whole commands on `"
            + SAMPLE
            + "`, in turns; medians of "
            + RUNS
            + ". The bare program runs on Java's defaults, the launcher with its class archive.");
    report.add(table);
  }

  private static Path home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static double millis(List<String> words) throws IOException, InterruptedException {
    Command command = Command.run(words, 120);
    if (command.exitCode != 0) {
      throw new IOException(words + " failed: " + command.output);
    }
    return command.millis;
  }
}
