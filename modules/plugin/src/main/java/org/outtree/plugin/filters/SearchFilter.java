package org.outtree.plugin.filters;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.outtree.graph.Direction;
import org.outtree.graph.OutForest;
import org.outtree.plugin.panels.parts.Notice;
import org.outtree.plugin.workspace.Snapshot;
import org.outtree.run.Settings;
import org.outtree.run.Status;

/**
 * Runs a solver on whatever its sub-query passes, and keeps the tree. It writes no column.
 *
 * <p>A "no" passes nothing. An undecided search or a bad setting passes its input unchanged, so
 * that neither looks like a "no". Gephi runs a query under the write lock and cannot cancel it, so
 * the search has a short time limit, and recent answers are cached.
 */
public abstract class SearchFilter extends TreeFilter {
  static final String ROOT = "root";
  static final String DIRECTION = "direction";

  private static final int SECONDS = 1;

  private final SearchCache<Verdict> cache = new SearchCache<>();

  SearchFilter(Workspace workspace) {
    super(workspace);
    declare(ROOT, "");
    declare(DIRECTION, id(Direction.FORWARD));
  }

  static Settings settings() {
    return Settings.defaults().withTimeLimit(Duration.ofSeconds(SECONDS));
  }

  final @Nullable String root() {
    return text(ROOT).isEmpty() ? null : text(ROOT);
  }

  final Direction direction() {
    return constant(DIRECTION, Direction.class);
  }

  /** Keeps the tree of a search, which runs only if the cache has no answer to the question. */
  final Outcome apply(Graph graph, Snapshot snapshot, List<?> question, Supplier<Verdict> search) {
    Verdict verdict = cache.get(snapshot, List.of(question, direction()), search);
    if (verdict.status != Status.UNDECIDED) {
      List<Node> nodes = new ArrayList<>();
      for (int member = 0; member < verdict.forest.size(); member++) {
        nodes.add(snapshot.node(verdict.forest.node(member)));
      }
      List<Edge> edges =
          new ArrayList<>(Arrays.asList(snapshot.treeEdges(verdict.forest, direction())));
      edges.removeIf(Objects::isNull);
      keep(graph, nodes, edges);
    }
    return verdict.outcome;
  }

  /** A solver's answer, as far as a filter needs it. */
  static final class Verdict {
    private final Status status;
    private final OutForest forest;
    private final Outcome outcome;

    /** Takes the outcome to show if a tree was found, and the reason to give if there is none. */
    Verdict(Status status, OutForest forest, Outcome found, String reason) {
      this.status = status;
      this.forest = forest;
      if (status == Status.FOUND) {
        outcome = found;
      } else if (status == Status.UNDECIDED) {
        outcome = new Outcome(Notice.Tone.WARNING, "search.UNDECIDED", SECONDS);
      } else {
        outcome = new Outcome(Notice.Tone.NO, "search." + status, reason);
      }
    }
  }

  /** Returns the root's id, or nothing, in stored form. */
  public final String getRoot() {
    return stored(ROOT);
  }

  /** Sets the property {@code root}. */
  public final void setRoot(String value) {
    accept(ROOT, value);
  }

  /** Returns the direction (forward, reverse or ignore), in stored form. */
  public final String getDirection() {
    return stored(DIRECTION);
  }

  /** Sets the property {@code direction}. */
  public final void setDirection(String value) {
    accept(DIRECTION, value);
  }
}
