package org.outtree.workbench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.gephi.graph.api.Element;
import org.gephi.project.api.ProjectController;
import org.openide.LifecycleManager;
import org.openide.modules.ModuleInstall;
import org.openide.util.Lookup;

/** Runs inside the workbench, writes down what it sees there, and ends the program. */
public abstract class Probe extends ModuleInstall {
  static final String FINDINGS = "findings.properties";
  static final String FAILURE = "failure";
  private static final long serialVersionUID = 1L;

  private final Properties findings = new Properties();

  abstract void explore() throws Exception;

  @Override
  public final void restored() {
    new Thread(this::exploreAndExit, "Probe").start();
  }

  private void exploreAndExit() {
    try {
      explore();
    } catch (Exception | LinkageError e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      note(FAILURE, trace);
    }
    try (Writer out =
        Files.newBufferedWriter(Path.of(System.getProperty("netbeans.user"), FINDINGS))) {
      findings.store(out, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      // With no project open, the exit asks nothing.
      Lookup.getDefault().lookup(ProjectController.class).closeCurrentProject();
      LifecycleManager.getDefault().exit();
    }
  }

  final void note(String key, Object value) {
    findings.setProperty(key, String.valueOf(value));
  }

  static long marked(Element[] elements, String column) {
    return Arrays.stream(elements)
        .filter(it -> Boolean.TRUE.equals(it.getAttribute(column)))
        .count();
  }

  static <T> T await(String what, Callable<Optional<T>> poll) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
    while (System.nanoTime() < deadline) {
      Optional<T> found = poll.call();
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(100);
    }
    throw new TimeoutException("Waited in vain for " + what);
  }
}
