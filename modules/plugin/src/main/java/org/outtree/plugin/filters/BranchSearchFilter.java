package org.outtree.plugin.filters;

import java.util.List;
import java.util.OptionalInt;
import javax.swing.JPanel;
import org.gephi.filters.spi.Filter;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.graph.api.Graph;
import org.gephi.project.api.Workspace;
import org.openide.util.lookup.ServiceProvider;
import org.outtree.branch.BranchQuery;
import org.outtree.branch.BranchResult;
import org.outtree.branch.Brancher;
import org.outtree.branch.Span;
import org.outtree.plugin.answer.BranchRequest;
import org.outtree.plugin.panels.parts.Notice;
import org.outtree.plugin.workspace.Queries;
import org.outtree.plugin.workspace.Snapshot;

/** Searches its input for the branching with the most internal nodes, and keeps it. */
public final class BranchSearchFilter extends SearchFilter {
  static final String SPAN = "span";
  static final String AT_LEAST = "atLeast";

  private BranchSearchFilter(Workspace workspace) {
    super(workspace);
    // The one span that works on every input, and it is one tree wherever one can be.
    declare(SPAN, id(Span.FOREST));
    declare(AT_LEAST, "");
  }

  @Override
  Outcome narrow(Graph graph) {
    BranchRequest request =
        BranchRequest.of(constant(SPAN, Span.class)).withRoot(root()).withDirection(direction());
    OptionalInt k = number(AT_LEAST);
    Snapshot snapshot = Snapshot.of(graph, null);
    BranchQuery query = Queries.of(k.isPresent() ? request.withK(k.getAsInt()) : request, snapshot);
    List<?> question = List.of(query.span(), query.root(), query.k());
    return apply(graph, snapshot, question, () -> search(snapshot, query));
  }

  private static Verdict search(Snapshot snapshot, BranchQuery query) {
    BranchResult result = Brancher.branch(snapshot.digraph(), query, settings());
    Outcome found =
        new Outcome(
            Notice.Tone.GOOD,
            result.isOptimal() ? "branch.optimal" : "branch.found",
            result.forest().treeCount(),
            result.forest().internalCount(),
            result.upperBound());
    return new Verdict(result.status(), result.forest(), found, result.reason());
  }

  /** Returns the span (all, forest, reachable or any), in stored form. */
  public String getSpan() {
    return stored(SPAN);
  }

  /** Sets the property {@code span}. */
  public void setSpan(String value) {
    accept(SPAN, value);
  }

  /** Returns the number of internal nodes that is enough, or nothing, in stored form. */
  public String getAtLeast() {
    return stored(AT_LEAST);
  }

  /** Sets the property {@code atLeast}. */
  public void setAtLeast(String value) {
    accept(AT_LEAST, value);
  }

  /** Registers the filter with Gephi. */
  @ServiceProvider(service = FilterBuilder.class)
  public static final class Builder extends TreeFilterBuilder {
    /** Gephi makes the one instance. */
    public Builder() {
      super(BranchSearchFilter.class);
    }

    @Override
    public Filter getFilter(Workspace workspace) {
      return new BranchSearchFilter(workspace);
    }

    @Override
    public JPanel getPanel(Filter filter) {
      return new BranchFilterPanel((BranchSearchFilter) filter);
    }
  }
}
