package org.outtree.plugin.statistics;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.graph.api.GraphModel;
import org.gephi.statistics.spi.Statistics;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.ProgressTicket;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle;
import org.outtree.plugin.answer.Answer;
import org.outtree.plugin.drawing.PlainText;
import org.outtree.plugin.report.Reports;
import org.outtree.run.Monitor;

/**
 * What both statistics share. A run copies the visible graph, searches it without a lock, and
 * replaces its result columns. It throws nothing: bad input, a cancel or a fault is in the answer,
 * and leaves the columns as they were.
 *
 * <p>One object serves one run at a time. Several objects may run at once, in any workspaces.
 *
 * @param <A> the type of the answer
 */
public abstract class TreeStatistic<A extends Answer> implements Statistics, LongTask {
  private final TaskMonitor task = new TaskMonitor();
  private volatile @Nullable A answer;
  private volatile String earlierReport = "";

  TreeStatistic() {}

  abstract A run(GraphModel model, Monitor task);

  @Override
  public final void execute(GraphModel model) {
    task.start();
    try {
      A next = run(model, task);
      earlierReport = next.isMarked() ? "" : EarlierReport.of(model, getClass());
      answer = next;
    } finally {
      task.finish();
    }
  }

  /** Tells whether a run has ended, so that there is an answer. */
  public final boolean hasAnswer() {
    return answer != null;
  }

  /**
   * Returns the answer of the last run.
   *
   * @throws IllegalStateException if no run has ended
   */
  public final A answer() {
    A last = answer;
    if (last == null) {
      throw new IllegalStateException("The statistic has not run yet");
    }
    return last;
  }

  /** Returns the report on the last run, in the HTML that Gephi shows; empty before any. */
  @Override
  public final String getReport() {
    A last = answer;
    if (last == null) {
      return "";
    }
    String report = report(last);
    return last.isMarked() ? report : EarlierReport.appendTo(report, earlierReport);
  }

  /** Gephi asks for the report as part of the run, so this must not throw either. */
  private static String report(Answer answer) {
    try {
      return Reports.forGephi(answer);
    } catch (RuntimeException | VirtualMachineError | LinkageError fault) {
      Logger.getLogger(TreeStatistic.class.getName()).log(Level.INFO, "OutTree failed", fault);
      String text =
          NbBundle.getMessage(
              TreeStatistic.class, "TreeStatistic.noReport", Reports.verdict(answer), fault);
      return "<html><body>" + PlainText.escaped(text) + "</body></html>";
    }
  }

  /** Stops the run that is under way, or the next one. Any thread may call this. */
  @Override
  public final boolean cancel() {
    task.cancel();
    return true;
  }

  @Override
  public final void setProgressTicket(@Nullable ProgressTicket ticket) {
    task.setTicket(ticket);
  }
}
