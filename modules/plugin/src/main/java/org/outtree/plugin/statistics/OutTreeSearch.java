package org.outtree.plugin.statistics;

import org.gephi.graph.api.GraphModel;
import org.outtree.find.FindQuery;
import org.outtree.find.FindResult;
import org.outtree.find.Finder;
import org.outtree.pattern.Pattern;
import org.outtree.plugin.answer.FindAnswer;
import org.outtree.plugin.answer.FindRequest;
import org.outtree.plugin.workspace.Marking;
import org.outtree.plugin.workspace.Queries;
import org.outtree.plugin.workspace.Snapshot;
import org.outtree.run.Monitor;

/**
 * The statistic "Out-Tree Search": does the visible graph hold a copy of a pattern? It writes the
 * columns {@code outtree_*}.
 *
 * <pre>{@code
 * OutTreeSearch search = new OutTreeSearch(FindRequest.of("a -> b -> c, a -> d"));
 * search.execute(graphModel);
 * FindAnswer answer = search.answer();
 * }</pre>
 */
public final class OutTreeSearch extends TreeStatistic<FindAnswer> {
  private volatile FindRequest request;

  /** Makes the statistic for a request. */
  public OutTreeSearch(FindRequest request) {
    this.request = request;
  }

  /** Returns what the next run asks. */
  public FindRequest request() {
    return request;
  }

  /** Sets what the next run asks. */
  public void setRequest(FindRequest value) {
    request = value;
  }

  @Override
  FindAnswer run(GraphModel model, Monitor task) {
    FindRequest asked = request;
    Execution run = new Execution(model, task, asked.settings().monitor());
    return run.attempt(
        () -> find(asked, run),
        failure -> new FindAnswer(asked, run.graph(), failure, run.notes()));
  }

  private static FindAnswer find(FindRequest asked, Execution run) {
    Pattern pattern = Pattern.parse(asked.pattern());
    Snapshot snapshot = run.snapshot(pattern);
    FindQuery query = Queries.of(asked, pattern, snapshot);
    FindResult result = Finder.find(snapshot.digraph(), query, asked.settings().withMonitor(run));
    run.mark(snapshot, result.status(), Marking.ofCopies(result, pattern, asked.direction()));
    return new FindAnswer(asked, run.graph(), pattern, result, run.notes());
  }
}
