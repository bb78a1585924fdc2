package org.outtree.plugin.workspace;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.outtree.graph.Digraph;
import org.outtree.graph.Direction;
import org.outtree.graph.OutForest;
import org.outtree.pattern.NodeTable;
import org.outtree.pattern.Pattern;
import org.outtree.plugin.answer.SearchedGraph;
import org.outtree.run.BadInputException;
import org.outtree.run.Monitor;

/**
 * An immutable copy of a Gephi graph, for the solver to search without a lock.
 *
 * <p>The read lock is held for one pass over the nodes and one over the edges. The solver's nodes
 * follow the order of Gephi's.
 */
public final class Snapshot {
  private static final int POLL_MASK = (1 << 14) - 1;

  private final GraphModel model;
  private final int version;
  private final Node[] nodes;
  private final Edge[] edges;
  private final int[] sources;
  private final int[] targets;
  private final BitSet undirected = new BitSet();
  private final SearchedGraph names;
  private final NodeValues values;
  private final Digraph digraph;

  private Snapshot(
      GraphModel model, Supplier<GraphView> view, @Nullable Pattern pattern, Monitor monitor) {
    this.model = model;
    Graph whole = model.getDirectedGraph();
    ReadLock lock = new ReadLock(model);
    try {
      Graph graph = model.getGraph(view.get());
      int edgeCount = graph.getEdgeCount();
      Heap.require(graph.getNodeCount(), edgeCount, edgeCount * (whole.isDirected() ? 1L : 2L));
      version = whole.getVersion();
      nodes = graph.getNodes().toArray();
      values = new NodeValues(graph, nodes, pattern);
      int[] indexAt = new int[model.getMaxNodeStoreId() + 1];
      String[] ids = new String[nodes.length];
      String[] labels = new String[nodes.length];
      for (int i = 0; i < nodes.length; i++) {
        poll(monitor, i);
        indexAt[nodes[i].getStoreId()] = i;
        ids[i] = nodes[i].getId().toString();
        labels[i] = nodes[i].getLabel();
      }
      edges = graph.getEdges().toArray();
      sources = new int[edges.length];
      targets = new int[edges.length];
      copyEdges(indexAt, monitor);
      boolean filtered = nodes.length < whole.getNodeCount() || edges.length < whole.getEdgeCount();
      names = new SearchedGraph(ids, labels, edges.length, filtered);
    } finally {
      lock.release();
    }
    digraph = build(monitor);
  }

  /**
   * Copies the visible graph.
   *
   * @param pattern a pattern whose conditions' columns are copied too, or null
   * @throws BadInputException if a condition's column is unknown, or the copy would not fit
   * @throws CancellationException if the monitor cancels
   */
  public static Snapshot ofVisible(GraphModel model, @Nullable Pattern pattern, Monitor monitor) {
    return new Snapshot(model, model::getVisibleView, pattern, monitor);
  }

  /** Copies any graph, such as the input of a filter. Otherwise as {@link #ofVisible}. */
  public static Snapshot of(Graph graph, @Nullable Pattern pattern) {
    return new Snapshot(graph.getModel(), graph::getView, pattern, Monitor.NONE);
  }

  private void copyEdges(int[] indexAt, Monitor monitor) {
    for (int i = 0; i < edges.length; i++) {
      poll(monitor, i);
      Edge edge = edges[i];
      sources[i] = indexAt[edge.getSource().getStoreId()];
      targets[i] = indexAt[edge.getTarget().getStoreId()];
      if (!edge.isDirected()) {
        undirected.set(i);
      }
    }
  }

  private Digraph build(Monitor monitor) {
    Digraph.Builder builder = Digraph.builder(nodes.length);
    for (int i = 0; i < edges.length; i++) {
      poll(monitor, i);
      builder.addArc(sources[i], targets[i]);
      if (undirected.get(i)) {
        builder.addArc(targets[i], sources[i]);
      }
    }
    return builder.build();
  }

  private static void poll(Monitor monitor, int step) {
    if ((step & POLL_MASK) == 0 && monitor.isCancelled()) {
      throw new CancellationException();
    }
  }

  /** Returns the solver's graph. */
  public Digraph digraph() {
    return digraph;
  }

  /** Returns the ids and labels of the solver's nodes. */
  public SearchedGraph names() {
    return names;
  }

  /** Returns the columns that the pattern's conditions read. */
  public NodeTable nodeTable() {
    return values;
  }

  /** Returns the Gephi node behind one of the solver's. It may have been deleted since. */
  public Node node(int index) {
    return nodes[index];
  }

  /**
   * Returns the node with this id, or else the only one with this label.
   *
   * @throws BadInputException if there is none
   */
  public int root(String name) {
    int labelled = -1;
    int count = 0;
    for (int node = 0; node < nodes.length; node++) {
      if (names.id(node).equals(name)) {
        return node;
      }
      if (names.label(node).equals(name)) {
        labelled = node;
        count++;
      }
    }
    String quoted = "\"" + name.replaceAll("\\R", " ") + "\"";
    if (names.isFiltered() && isHiddenId(name)) {
      throw new BadInputException("The root " + quoted + " is hidden by a filter");
    }
    if (count == 1) {
      return labelled;
    }
    throw new BadInputException(
        count == 0
            ? "Unknown root: no node has the id or label " + quoted
            : "The root " + quoted + " is the label of " + count + " nodes; give its id");
  }

  private boolean isHiddenId(String id) {
    return Arrays.stream(model.getGraph().getNodes().toArray())
        .anyMatch(node -> node.getId().toString().equals(id));
  }

  /**
   * Returns, for each member of a forest, the edge to its parent, and null for a root. Of parallel
   * edges it takes the first, and where direction is ignored, one that points to the child.
   */
  public Edge[] treeEdges(OutForest forest, Direction direction) {
    Edge[] chosen = new Edge[forest.size()];
    if (forest.size() == 0) {
      return chosen;
    }
    int[] parentOf = new int[nodes.length];
    int[] memberOf = new int[nodes.length];
    Arrays.fill(parentOf, -1);
    for (int member = 0; member < forest.size(); member++) {
      memberOf[forest.node(member)] = member;
      if (forest.parent(member) >= 0) {
        parentOf[forest.node(member)] = forest.node(forest.parent(member));
      }
    }
    int[] uppers = direction == Direction.REVERSE ? targets : sources;
    int[] lowers = direction == Direction.REVERSE ? sources : targets;
    BitSet settled = new BitSet();
    // Going backwards, the last edge to be taken is the first in Gephi's order.
    for (int i = edges.length - 1; i >= 0; i--) {
      int upper = uppers[i];
      int lower = lowers[i];
      if (parentOf[lower] == upper) {
        chosen[memberOf[lower]] = edges[i];
        settled.set(lower);
      } else if (parentOf[upper] == lower
          && (undirected.get(i) || (direction == Direction.IGNORE && !settled.get(upper)))) {
        chosen[memberOf[upper]] = edges[i];
      }
    }
    return chosen;
  }

  /** Tells whether the solver would get the same input from another snapshot. */
  public boolean isSame(Snapshot other) {
    return Arrays.equals(nodes, other.nodes)
        && Arrays.equals(sources, other.sources)
        && Arrays.equals(targets, other.targets)
        && undirected.equals(other.undirected)
        && values.isSame(other.values);
  }

  GraphModel model() {
    return model;
  }

  /** Tells whether nodes or edges were added or deleted since the copy was made. */
  boolean isOutdated() {
    return model.getGraph().getVersion() != version;
  }
}
