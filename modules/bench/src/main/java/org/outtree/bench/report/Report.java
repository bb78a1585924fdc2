package org.outtree.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** One part's Markdown, which goes to standard output and to a file as it is written. */
public final class Report {
  private final PrintStream out = new PrintStream(System.out, true, UTF_8);
  private final Path folder;
  private final Path file;
  private boolean faulty;

  public Report(Path folder, String part) throws IOException {
    this.folder = Files.createDirectories(folder);
    file = Files.writeString(folder.resolve(part + ".md"), "");
  }

  /** Adds a heading, a paragraph or a table. */
  public void add(Object block) throws IOException {
    out.println(block + "\n");
    Files.writeString(file, block + "\n\n", StandardOpenOption.APPEND);
  }

  /** Adds a wrong answer or a failed run, which makes the whole benchmark fail. */
  public void fault(String text) throws IOException {
    faulty = true;
    add("**Fault:** " + text);
  }

  public boolean isFaulty() {
    return faulty;
  }

  /** Returns the path of a further file beside the Markdown. */
  public Path beside(String name) {
    return folder.resolve(name);
  }

  /** Saves a plot beside the Markdown, and links to it. */
  public void plot(Plot plot, String name) throws IOException {
    plot.save(beside(name));
    add("![" + plot.title() + "](" + name + ")");
  }

  /** Tells the person who waits what is being measured. */
  public void progress(String text) {
    System.err.println("  " + text);
  }
}
