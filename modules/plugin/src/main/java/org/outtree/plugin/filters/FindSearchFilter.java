package org.outtree.plugin.filters;

import java.util.List;
import javax.swing.JPanel;
import org.gephi.filters.spi.Filter;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.graph.api.Graph;
import org.gephi.project.api.Workspace;
import org.openide.util.lookup.ServiceProvider;
import org.outtree.find.FindQuery;
import org.outtree.find.FindResult;
import org.outtree.find.Finder;
import org.outtree.pattern.Pattern;
import org.outtree.plugin.answer.FindRequest;
import org.outtree.plugin.panels.parts.Notice;
import org.outtree.plugin.panels.parts.PatternEditor;
import org.outtree.plugin.workspace.Queries;
import org.outtree.plugin.workspace.Snapshot;

/** Searches its input for copies of a pattern, and keeps them. */
public final class FindSearchFilter extends SearchFilter {
  static final String PATTERN = "pattern";
  static final String COPIES = "copies";

  private FindSearchFilter(Workspace workspace) {
    super(workspace);
    declare(PATTERN, PatternEditor.EXAMPLE);
    declare(COPIES, "1");
  }

  @Override
  Outcome narrow(Graph graph) {
    FindRequest request =
        FindRequest.of(text(PATTERN))
            .withRoot(root())
            .withDirection(direction())
            .withCopies(number(COPIES).orElse(1));
    Pattern pattern = Pattern.parse(request.pattern());
    Snapshot snapshot = Snapshot.of(graph, pattern);
    FindQuery query = Queries.of(request, pattern, snapshot);
    List<?> question = List.of(pattern, query.root(), query.copies());
    return apply(graph, snapshot, question, () -> search(snapshot, query));
  }

  private static Verdict search(Snapshot snapshot, FindQuery query) {
    FindResult result = Finder.find(snapshot.digraph(), query, settings());
    String key = result.copiesCutShort() ? "find.cutShort" : "find.found";
    Outcome found = new Outcome(Notice.Tone.GOOD, key, result.forest().treeCount());
    return new Verdict(result.status(), result.forest(), found, result.reason());
  }

  /** Returns the pattern, in stored form. */
  public String getPattern() {
    return stored(PATTERN);
  }

  /** Sets the property {@code pattern}. */
  public void setPattern(String value) {
    accept(PATTERN, value);
  }

  /** Returns the most copies to keep, in stored form. */
  public String getCopies() {
    return stored(COPIES);
  }

  /** Sets the property {@code copies}. */
  public void setCopies(String value) {
    accept(COPIES, value);
  }

  /** Registers the filter with Gephi. */
  @ServiceProvider(service = FilterBuilder.class)
  public static final class Builder extends TreeFilterBuilder {
    /** Gephi makes the one instance. */
    public Builder() {
      super(FindSearchFilter.class);
    }

    @Override
    public Filter getFilter(Workspace workspace) {
      return new FindSearchFilter(workspace);
    }

    @Override
    public JPanel getPanel(Filter filter) {
      return new FindFilterPanel((FindSearchFilter) filter);
    }
  }
}
