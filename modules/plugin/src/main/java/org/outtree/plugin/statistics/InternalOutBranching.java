package org.outtree.plugin.statistics;

import org.gephi.graph.api.GraphModel;
import org.outtree.branch.BranchQuery;
import org.outtree.branch.BranchResult;
import org.outtree.branch.Brancher;
import org.outtree.plugin.answer.BranchAnswer;
import org.outtree.plugin.answer.BranchRequest;
import org.outtree.plugin.workspace.Marking;
import org.outtree.plugin.workspace.Queries;
import org.outtree.plugin.workspace.Snapshot;
import org.outtree.run.Monitor;

/**
 * The statistic "Internal Out-Branching": which spanning out-tree of the visible graph has the most
 * internal nodes? It writes the columns {@code branching_*}.
 *
 * <pre>{@code
 * InternalOutBranching branching = new InternalOutBranching(BranchRequest.of(Span.FOREST));
 * branching.execute(graphModel);
 * BranchAnswer answer = branching.answer();
 * }</pre>
 */
public final class InternalOutBranching extends TreeStatistic<BranchAnswer> {
  private volatile BranchRequest request;

  /** Makes the statistic for a request. */
  public InternalOutBranching(BranchRequest request) {
    this.request = request;
  }

  /** Returns what the next run asks. */
  public BranchRequest request() {
    return request;
  }

  /** Sets what the next run asks. */
  public void setRequest(BranchRequest value) {
    request = value;
  }

  @Override
  BranchAnswer run(GraphModel model, Monitor task) {
    BranchRequest asked = request;
    Execution run = new Execution(model, task, asked.settings().monitor());
    return run.attempt(
        () -> branch(asked, run),
        failure -> new BranchAnswer(asked, run.graph(), failure, run.notes()));
  }

  private static BranchAnswer branch(BranchRequest asked, Execution run) {
    Snapshot snapshot = run.snapshot(null);
    BranchQuery query = Queries.of(asked, snapshot);
    BranchResult result =
        Brancher.branch(snapshot.digraph(), query, asked.settings().withMonitor(run));
    run.mark(snapshot, result.status(), Marking.ofBranching(result.forest(), asked.direction()));
    return new BranchAnswer(asked, run.graph(), result, run.notes());
  }
}
