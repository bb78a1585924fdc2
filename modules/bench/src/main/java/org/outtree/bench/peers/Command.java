package org.outtree.bench.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.outtree.bench.report.Numbers;

/** One timed run of a program. */
public final class Command {
  /** In place of an exit code: the program was stopped for taking too long. */
  public static final int STOPPED = -1;

  public final int exitCode;
  public final double millis;

  /** Standard output and standard error together. */
  public final String output;

  private Command(int exitCode, double millis, String output) {
    this.exitCode = exitCode;
    this.millis = millis;
    this.output = output;
  }

  public static Command run(List<String> words, int mostSeconds)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("outtree-bench", ".log");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log.toFile());
      long start = System.nanoTime();
      Process process = builder.start();
      try {
        boolean ended = process.waitFor(mostSeconds, TimeUnit.SECONDS);
        double millis = Numbers.millisSince(start);
        String output = new String(Files.readAllBytes(log), UTF_8);
        return new Command(ended ? process.exitValue() : STOPPED, millis, output);
      } finally {
        process.destroyForcibly().waitFor();
      }
    } finally {
      Files.delete(log);
    }
  }
}
