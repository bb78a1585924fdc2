package org.outtree.internal.filter;

import java.util.BitSet;
import org.outtree.graph.Digraph;
import org.outtree.internal.run.Meter;

/** Gives a pattern node's parent and children distinct neighbours of one graph node. */
final class NeighbourMatching extends GroupMatching {
  private enum Guess {
    YES,
    NO,
    UNCLEAR
  }

  private Domains domains;
  private Digraph graph;
  private final int[] picked = new int[8];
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
    if (cells.childCount(cell) < picked.length) {
      Guess guess = pickGreedily(cell);
      if (guess != Guess.UNCLEAR) {
        return guess == Guess.YES;
      }
    }
    boolean complete = true;
    for (int child = cell + 1; complete && child < cells.end(cell); child = cells.end(child)) {
      complete = fill(child, cells.siblings(child));
    }
    complete = complete && (parentCell < 0 || fill(parentCell, 1));
    clear();
    return complete;
  }

  /** Picks the first neighbours that will do, which for few children settles most cases at once. */
  private Guess pickGreedily(int cell) {
    Cells cells = domains.cells();
    int count = 0;
    for (int child = cell + 1; child < cells.end(cell); child = cells.end(child)) {
      BitSet candidates = domains.get(child);
      int earlier = count;
      int wanted = count + cells.siblings(child);
      int clashes = 0;
      int arc = graph.outStart(centre);
      for (int end = graph.outEnd(centre); arc < end && count < wanted; arc++) {
        int node = graph.head(arc);
        if (candidates.get(node)) {
          boolean clash = isPicked(node, earlier);
          picked[count] = node;
          count += clash ? 0 : 1;
          clashes += clash ? 1 : 0;
        }
      }
      meter.add(4 + 2L * (arc - graph.outStart(centre)));
      if (count < wanted) {
        return count + clashes < wanted ? Guess.NO : Guess.UNCLEAR;
      }
    }
    if (parentCell < 0) {
      return Guess.YES;
    }
    int at = seek(parentCell, 0);
    meter.add(6);
    if (at == NONE) {
      return Guess.NO;
    }
    while (at != NONE && isPicked(nodeAt(parentCell, at), count)) {
      at = seek(parentCell, at + 1);
    }
    return at == NONE ? Guess.UNCLEAR : Guess.YES;
  }

  private boolean isPicked(int node, int count) {
    for (int i = 0; i < count; i++) {
      if (picked[i] == node) {
        return true;
      }
    }
    return false;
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
