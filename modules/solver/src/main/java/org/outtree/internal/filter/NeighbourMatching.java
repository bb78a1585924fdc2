package org.outtree.internal.filter;

import java.util.BitSet;
import org.outtree.graph.Digraph;
import org.outtree.internal.run.Meter;

/** Gives a pattern node's parent and children distinct neighbours of one graph node. */
final class NeighbourMatching extends GroupMatching {
  private Domains domains;
  private Digraph graph;
  private int centre;
  private int parentCell;

  NeighbourMatching(Domains domains, Meter meter) {
    super(domains.graph().nodeCount(), domains.cells().pattern().size(), meter);
    this.domains = domains;
    graph = domains.graph();
  }

  /** Switches to other domains of the same pattern, on a graph that is no larger. */
  void use(Domains other) {
    domains = other;
    graph = other.graph();
  }

  /** Tells whether a node has distinct candidates around it for the cell's parent and children. */
  boolean exists(int cell, int node) {
    Cells cells = domains.cells();
    centre = node;
    parentCell = cells.parent(cell);
    boolean complete = true;
    for (int child = cell + 1; complete && child < cells.end(cell); child = cells.end(child)) {
      complete = fill(child, cells.siblings(child));
    }
    complete = complete && (parentCell < 0 || fill(parentCell, 1));
    clear();
    return complete;
  }

  @Override
  int seek(int group, int position) {
    BitSet candidates = domains.get(group);
    int degree = group == parentCell ? graph.inDegree(centre) : graph.outDegree(centre);
    int at = position;
    while (at < degree && !candidates.get(nodeAt(group, at))) {
      at++;
    }
    meter.add(2L * (at - position));
    return at < degree ? at : NONE;
  }

  @Override
  int nodeAt(int group, int position) {
    return group == parentCell
        ? graph.tail(graph.inStart(centre) + position)
        : graph.head(graph.outStart(centre) + position);
  }
}
