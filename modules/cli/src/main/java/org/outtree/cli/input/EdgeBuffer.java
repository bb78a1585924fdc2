package org.outtree.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/**
 * Collects a table's edges as numbers, and then adds them straight to a workspace. That skips the
 * drafts of Gephi's importer, which take more time and memory than the graph itself.
 */
final class EdgeBuffer {
  /** The edge type that lets an undirected edge join two nodes that a directed one joins too. */
  static final String UNDIRECTED_TYPE = "undirected";

  private final Origin origin;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> ids = new ArrayList<>();
  private final List<String> edgeIds = new ArrayList<>();
  private final BitSet undirected = new BitSet();
  private int[] ends = new int[64];
  private int size;

  EdgeBuffer(Origin origin) {
    this.origin = origin;
  }

  int size() {
    return size;
  }

  List<String> ids() {
    return ids;
  }

  boolean has(String id) {
    return numbers.containsKey(id);
  }

  /** Returns the number of the node that a cell names, and adds the node if it is new. */
  int node(String cell, int line) {
    Integer known = numbers.get(FormulaGuard.remove(cell));
    if (known != null) {
      return known;
    }
    if (cell.isEmpty()) {
      throw origin.error(line, "a node's name is missing");
    }
    if (cell.indexOf('\n') >= 0) {
      throw origin.error(
          line, "the name " + Origin.quote(cell) + " runs over several lines; is a quote astray?");
    }
    ids.add(FormulaGuard.remove(cell));
    numbers.put(ids.get(ids.size() - 1), ids.size() - 1);
    Heap.requireRoom(origin, ids.size(), size);
    return ids.size() - 1;
  }

  void add(int source, int target) {
    if (2 * size == ends.length) {
      ends = Arrays.copyOf(ends, 2 * ends.length);
    }
    ends[2 * size] = source;
    ends[2 * size + 1] = target;
    if (++size % 4096 == 0) {
      Heap.requireRoom(origin, ids.size(), size);
    }
  }

  /** Gives the last edge an id. Ids are used if all edges have one, and no two the same. */
  void name(String id) {
    edgeIds.add(id);
  }

  void setUndirected(int edge) {
    undirected.set(edge);
  }

  /** Tells whether the first edge touches no other, while hardly any edge is like that. */
  boolean firstStandsApart() {
    int[] degree = new int[ids.size()];
    for (int i = 0; i < 2 * size; i++) {
      degree[ends[i]]++;
    }
    IntPredicate alone = edge -> degree[ends[2 * edge]] + degree[ends[2 * edge + 1]] == 2;
    return size > 2 && alone.test(0) && 20 * IntStream.range(1, size).filter(alone).count() < size;
  }

  /** Adds the nodes and edges to an empty graph, and returns the edges in their order. */
  Edge[] addTo(GraphModel model) {
    Graph graph = model.getGraph();
    Node[] nodes = new Node[ids.size()];
    Edge[] edges = new Edge[size];
    if (edgeIds.contains("") || new HashSet<>(edgeIds).size() < edgeIds.size()) {
      origin.note("some edge ids are empty or repeated, so the edges were numbered instead");
      edgeIds.clear();
    }
    noteLookalikes();
    graph.writeLock();
    try {
      for (int i = 0; i < nodes.length; i++) {
        nodes[i] = newNode(model, ids.get(i));
      }
      for (int i = undirected.nextClearBit(0); i < size; i = undirected.nextClearBit(i + 1)) {
        edges[i] = newEdge(model, i, nodes, 0);
      }
      boolean mixed = undirected.cardinality() < size;
      for (int i = undirected.nextSetBit(0); i >= 0; i = undirected.nextSetBit(i + 1)) {
        Node one = nodes[ends[2 * i]];
        Node other = nodes[ends[2 * i + 1]];
        boolean clash = mixed && (hasArc(graph, one, other) || hasArc(graph, other, one));
        edges[i] = newEdge(model, i, nodes, clash ? model.addEdgeType(UNDIRECTED_TYPE) : 0);
      }
    } finally {
      graph.writeUnlock();
    }
    return edges;
  }

  /** Ids are exact. Two that differ only in case, or as 7 and 7.0, are often meant as one. */
  private void noteLookalikes() {
    Map<String, String> changed = new HashMap<>();
    for (String id : ids) {
      String plain =
          (id.endsWith(".0") ? id.substring(0, id.length() - 2) : id).toLowerCase(Locale.ROOT);
      if (!plain.equals(id)) {
        String twin = has(plain) ? plain : changed.put(plain, id);
        if (twin != null) {
          origin.note(Origin.quote(twin) + " and " + Origin.quote(id) + " are read as two nodes");
          return;
        }
      }
    }
  }

  private Edge newEdge(GraphModel model, int index, Node[] nodes, int type) {
    Node source = nodes[ends[2 * index]];
    Node target = nodes[ends[2 * index + 1]];
    boolean directed = !undirected.get(index);
    Edge edge =
        edgeIds.isEmpty()
            ? model.factory().newEdge(source, target, type, directed)
            : model.factory().newEdge(edgeIds.get(index), source, target, type, 1, directed);
    model.getGraph().addEdge(edge);
    return edge;
  }

  /** Adds a node with the label and size that Gephi's importer would give it. */
  static Node newNode(GraphModel model, String id) {
    Node node = model.factory().newNode(id);
    node.setLabel(id);
    node.setSize(10);
    model.getGraph().addNode(node);
    return node;
  }

  private static boolean hasArc(Graph graph, Node from, Node to) {
    Edge edge = graph.getEdge(from, to, 0);
    return edge != null && edge.isDirected();
  }
}
