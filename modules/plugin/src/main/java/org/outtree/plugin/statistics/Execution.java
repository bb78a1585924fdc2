package org.outtree.plugin.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.outtree.pattern.Pattern;
import org.outtree.plugin.answer.Failure;
import org.outtree.plugin.answer.SearchedGraph;
import org.outtree.plugin.workspace.GraphChangedException;
import org.outtree.plugin.workspace.Marking;
import org.outtree.plugin.workspace.ResultColumns;
import org.outtree.plugin.workspace.Snapshot;
import org.outtree.plugin.workspace.Workspaces;
import org.outtree.run.BadInputException;
import org.outtree.run.Monitor;
import org.outtree.run.Status;

/** The steps that both statistics share, for one run: copy, mark, and explain any failure. */
final class Execution implements Monitor {
  private final GraphModel model;
  private final Monitor task;
  private final Monitor caller;
  private final List<String> notes = new ArrayList<>();
  private SearchedGraph graph = SearchedGraph.EMPTY;
  private volatile boolean closed;

  /** Both Gephi's task and the caller's monitor get progress, and either may cancel. */
  Execution(GraphModel model, Monitor task, Monitor caller) {
    this.model = model;
    this.task = task;
    this.caller = caller;
  }

  /** Runs the steps. Nothing is thrown, since Gephi would then show the statistic as running. */
  <A> A attempt(Supplier<A> steps, Function<Failure, A> failed) {
    Runnable endWatch = Workspaces.onClose(model, () -> closed = true);
    try {
      return steps.get();
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      return failed.apply(explain(e));
    } finally {
      endWatch.run();
    }
  }

  private Failure explain(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof BadInputException) {
      return new Failure(Failure.Kind.BAD_INPUT, message, thrown);
    }
    if (thrown instanceof GraphChangedException) {
      return new Failure(Failure.Kind.GRAPH_CHANGED, message, null);
    }
    if (thrown instanceof CancellationException) {
      String why = closed ? "The workspace was closed." : "The run was cancelled.";
      return new Failure(Failure.Kind.CANCELLED, why, null);
    }
    if (thrown instanceof OutOfMemoryError) {
      String why = "Memory ran out. Give Java more (-Xmx; for Gephi, in etc/gephi.conf).";
      return new Failure(Failure.Kind.OUT_OF_MEMORY, why, thrown);
    }
    // Gephi puts this level in its log file, and opens no dialog.
    Logger.getLogger(Execution.class.getName()).log(Level.INFO, "OutTree failed", thrown);
    String line = thrown.toString().replaceAll("\\R", " ");
    return new Failure(Failure.Kind.FAULT, "Internal fault: " + line, thrown);
  }

  Snapshot snapshot(@Nullable Pattern pattern) {
    progress("Reading the graph", Double.NaN);
    Snapshot snapshot = Snapshot.ofVisible(model, pattern, this);
    graph = snapshot.names();
    progress("Searching", Double.NaN);
    return snapshot;
  }

  /**
   * Writes the columns, unless the run is undecided. After a cancel even a good tree is dropped.
   */
  void mark(Snapshot snapshot, Status status, Marking marking) {
    boolean decided = status != Status.UNDECIDED;
    if (decided) {
      progress("Writing the columns", Double.NaN);
    }
    if (isCancelled()) {
      throw new CancellationException();
    }
    if (decided) {
      ResultColumns.write(snapshot, marking, notes::add);
    }
  }

  SearchedGraph graph() {
    return graph;
  }

  List<String> notes() {
    return notes;
  }

  @Override
  public boolean isCancelled() {
    return closed || task.isCancelled() || caller.isCancelled();
  }

  @Override
  public void progress(String phase, double fraction) {
    task.progress(phase, fraction);
    caller.progress(phase, fraction);
  }
}
