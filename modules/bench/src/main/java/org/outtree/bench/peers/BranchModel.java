package org.outtree.bench.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.outtree.bench.cases.Case;
import org.outtree.branch.Span;
import org.outtree.graph.Digraph;

/**
 * The branch question for CP-SAT. It shares no code with the solver that it is compared with.
 *
 * <p>Each node of the tree has one parent or is a root, and counts as internal only with a child;
 * the linear relaxation of that is the matching bound. Depths forbid cycles, and are needed only
 * within a strong component. Cycles of two arcs are also forbidden outright, which tightens the
 * relaxation. A depth-first tree is the hint to start from.
 */
final class BranchModel {
  final CpModel model = new CpModel();
  final LinearExprBuilder internalCount = LinearExpr.newBuilder();

  private final Graph<Integer, DefaultEdge> graph;
  private final Map<DefaultEdge, BoolVar> used = new HashMap<>();
  private final Map<Integer, BoolVar> roots = new HashMap<>();

  BranchModel(Case question) {
    graph = scope(question);
    for (DefaultEdge arc : graph.edgeSet()) {
      used.put(arc, model.newBoolVar(""));
    }
    List<Set<Integer>> sources = new ArrayList<>();
    for (Set<Integer> part :
        new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
      forbidCycles(part);
      if (part.stream().allMatch(v -> part.containsAll(Graphs.predecessorListOf(graph, v)))) {
        sources.add(part);
      }
    }
    boolean anywhere = question.span() == Span.ANY && question.root == Case.NONE;
    List<Set<Integer>> groups = anywhere ? List.of(graph.vertexSet()) : sources;
    chooseRoots(groups, question);
    for (int node : graph.vertexSet()) {
      constrain(node, !anywhere);
    }
    hintDepthFirstForest(groups);
    if (question.maximizes()) {
      model.maximize(internalCount);
    } else {
      model.addGreaterOrEqual(internalCount, question.k);
    }
  }

  /** Returns the graph, or the part that the root reaches if the span needs no more. */
  private static Graph<Integer, DefaultEdge> scope(Case question) {
    Digraph given = question.network.graph;
    Graph<Integer, DefaultEdge> graph = new SimpleDirectedGraph<>(DefaultEdge.class);
    for (int node = 0; node < given.nodeCount(); node++) {
      graph.addVertex(node);
      for (int arc = given.outStart(node); arc < given.outEnd(node); arc++) {
        Graphs.addEdgeWithVertices(graph, node, given.head(arc));
      }
    }
    if (question.root == Case.NONE
        || question.span() == Span.ALL
        || question.span() == Span.FOREST) {
      return graph;
    }
    Set<Integer> reached = new TreeSet<>();
    new BreadthFirstIterator<>(graph, question.root).forEachRemaining(reached::add);
    Graph<Integer, DefaultEdge> part = new SimpleDirectedGraph<>(DefaultEdge.class);
    Graphs.addGraph(part, new AsSubgraph<>(graph, reached));
    return part;
  }

  private void forbidCycles(Set<Integer> component) {
    if (component.size() == 1) {
      return;
    }
    Map<Integer, IntVar> depths = new HashMap<>();
    component.forEach(node -> depths.put(node, model.newIntVar(0, component.size() - 1L, "")));
    for (int tail : component) {
      for (DefaultEdge arc : graph.outgoingEdgesOf(tail)) {
        int head = graph.getEdgeTarget(arc);
        if (component.contains(head)) {
          model.addGreaterThan(depths.get(head), depths.get(tail)).onlyEnforceIf(used(arc));
          if (tail < head && graph.containsEdge(head, tail)) {
            model.addAtMostOne(List.of(used(arc), used(graph.getEdge(head, tail))));
          }
        }
      }
    }
  }

  private void chooseRoots(List<Set<Integer>> groups, Case question) {
    for (Set<Integer> group : groups) {
      List<Literal> choices = new ArrayList<>();
      for (int node : group.contains(question.root) ? Set.of(question.root) : group) {
        BoolVar isRoot = model.newBoolVar("");
        roots.put(node, isRoot);
        choices.add(isRoot);
      }
      model.addExactlyOne(choices);
    }
    boolean rootFits = question.root == Case.NONE || roots.containsKey(question.root);
    if (!rootFits || (groups.size() > 1 && question.span() != Span.FOREST)) {
      model.addBoolOr(List.of());
    }
  }

  private void constrain(int node, boolean spanning) {
    List<Literal> origins = new ArrayList<>();
    graph.incomingEdgesOf(node).forEach(arc -> origins.add(used(arc)));
    if (roots.containsKey(node)) {
      origins.add(roots.get(node));
    }
    List<Literal> childOrLeaf = new ArrayList<>();
    graph.outgoingEdgesOf(node).forEach(arc -> childOrLeaf.add(used(arc)));
    if (!spanning) {
      BoolVar outside = model.newBoolVar("");
      origins.add(outside);
      childOrLeaf.forEach(child -> model.addImplication(outside, child.not()));
    }
    model.addExactlyOne(origins);
    BoolVar internal = model.newBoolVar("");
    childOrLeaf.add(internal.not());
    model.addBoolOr(childOrLeaf);
    internalCount.add(internal);
  }

  private void hintDepthFirstForest(List<Set<Integer>> groups) {
    Set<Integer> seen = new HashSet<>();
    Deque<DefaultEdge> waiting = new ArrayDeque<>();
    for (Set<Integer> group : groups) {
      int root = group.stream().filter(roots::containsKey).findFirst().orElseThrow();
      seen.add(root);
      graph.outgoingEdgesOf(root).forEach(waiting::push);
    }
    roots.forEach((node, isRoot) -> model.addHint(isRoot, seen.contains(node)));
    while (!waiting.isEmpty()) {
      DefaultEdge arc = waiting.pop();
      boolean fresh = seen.add(graph.getEdgeTarget(arc));
      model.addHint(used(arc), fresh);
      if (fresh) {
        graph.outgoingEdgesOf(graph.getEdgeTarget(arc)).forEach(waiting::push);
      }
    }
  }

  private BoolVar used(DefaultEdge arc) {
    return Objects.requireNonNull(used.get(arc));
  }
}
