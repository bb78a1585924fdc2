package org.outtree.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outtree.cli.output.Words;
import org.outtree.graph.Direction;
import org.outtree.run.BadInputException;
import org.outtree.run.Settings;
import picocli.CommandLine.Option;

/** The options that find and branch share. */
final class SearchOptions {
  /** Longer limits are cut to this, about thirty years, so that nanoseconds cannot overflow. */
  private static final double LONGEST_SECONDS = 1e9;

  @Option(
      names = "--direction",
      order = 20,
      paramLabel = "WAY",
      description = "forward (default), reverse (in-trees) or ignore.")
  String direction = "forward";

  @Option(
      names = "--time-limit",
      order = 21,
      paramLabel = "SECONDS",
      description = "For each question. Default: 60.")
  @Nullable Double seconds;

  @Option(names = "--json", order = 22, description = "Print one JSON object for each question.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      order = 23,
      paramLabel = "FILE",
      description =
          "Write the marked graph (gexf, graphml, csv, gephi), a picture (svg, png, pdf), the"
              + " report (html) or the tree (nwk). May be repeated.")
  List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--seed",
      order = 31,
      paramLabel = "N",
      description = "The same seed gives the same tree. Default: 1.")
  @Nullable Long seed;

  @Option(
      names = "--error",
      order = 32,
      paramLabel = "P",
      description = "The most chance of a false \"probably absent\". Default: 1e-6.")
  @Nullable Double error;

  @Option(
      names = "--threads",
      order = 33,
      paramLabel = "N",
      description = "Default: one for each processor.")
  @Nullable Integer threads;

  Direction direction() {
    return choose("--direction", direction, Direction.values());
  }

  Settings settings() {
    Settings settings = Settings.defaults();
    if (seconds != null) {
      long nanos = (long) Math.ceil(Math.min(seconds, LONGEST_SECONDS) * 1e9);
      settings = settings.withTimeLimit(Duration.ofNanos(nanos));
    }
    if (seed != null) {
      settings = settings.withSeed(seed);
    }
    if (error != null) {
      settings = settings.withErrorBound(error);
    }
    return threads == null ? settings : settings.withThreads(threads);
  }

  /** Returns the constant that an option's value names. */
  static <E extends Enum<E>> E choose(String option, String value, E[] choices) {
    for (E choice : choices) {
      if (Words.id(choice).equalsIgnoreCase(value)) {
        return choice;
      }
    }
    String names = Arrays.stream(choices).map(Words::id).collect(Collectors.joining(", "));
    throw new BadInputException(option + " takes " + names + ", not '" + value + "'");
  }
}
