package org.outtree.internal.filter;

import java.util.BitSet;
import org.outtree.graph.Digraph;
import org.outtree.internal.run.Meter;

/**
 * Gives a pattern node's parent and children distinct neighbours of one graph node: greedily, then
 * by augmenting paths. Siblings of one orbit are matched as a group.
 */
final class NeighbourMatching {
  private static final int FREE = 0;

  private final Digraph graph;
  private final Orbits orbits;
  private final BitSet[] candidates;
  private final Meter meter;

  /** For each graph node, one more than the orbit that holds it. */
  private final int[] holder;

  private final int[] held;
  private final int[] cursor;
  private final int[] queue;
  private final int[] cameFrom;
  private final int[] wanted;
  private int heldCount;
  private int centre;
  private int parentOrbit;

  NeighbourMatching(Digraph graph, Orbits orbits, BitSet[] candidates, Meter meter) {
    this.graph = graph;
    this.orbits = orbits;
    this.candidates = candidates;
    this.meter = meter;
    holder = new int[graph.nodeCount()];
    int members = 0;
    for (int orbit = 0; orbit < orbits.count(); orbit++) {
      members += orbits.siblings(orbit);
    }
    held = new int[members];
    cursor = new int[orbits.count()];
    queue = new int[orbits.count()];
    cameFrom = new int[orbits.count()];
    wanted = new int[orbits.count()];
  }

  /** Tells whether the node has distinct neighbours for the orbit's parent and children. */
  boolean exists(int orbit, int node) {
    centre = node;
    parentOrbit = orbits.parent(orbit);
    boolean complete = parentOrbit < 0 || fill(parentOrbit, 1);
    for (int child = orbits.childStart(orbit);
        complete && child < orbits.childEnd(orbit);
        child++) {
      complete = fill(child, orbits.siblings(child));
    }
    while (heldCount > 0) {
      holder[held[--heldCount]] = FREE;
    }
    return complete;
  }

  private boolean fill(int group, int count) {
    cursor[group] = start(group);
    for (int i = 0; i < count; i++) {
      if (!takeFree(group) && !augment(group)) {
        return false;
      }
    }
    return true;
  }

  /** Takes a free neighbour. Held nodes stay held, so the group's cursor never moves back. */
  private boolean takeFree(int group) {
    BitSet nodes = candidates[group];
    int end = end(group);
    int from = cursor[group];
    for (int i = from; i < end; i++) {
      int node = neighbour(group, i);
      if (nodes.get(node) && holder[node] == FREE) {
        holder[node] = group + 1;
        held[heldCount++] = node;
        cursor[group] = i + 1;
        meter.add(4 + i - from);
        return true;
      }
    }
    cursor[group] = end;
    meter.add(4 + end - from);
    return false;
  }

  /** Takes a neighbour from another group, which takes one from a third, up to a free one. */
  private boolean augment(int needy) {
    int size = 0;
    queue[size++] = needy;
    cameFrom[needy] = needy + 1;
    int giver = -1;
    for (int next = 0; next < size && giver < 0; next++) {
      int group = queue[next];
      meter.add(end(group) - start(group));
      for (int i = start(group); i < end(group) && giver < 0; i++) {
        int node = neighbour(group, i);
        int other = holder[node] - 1;
        if (other >= 0 && cameFrom[other] == 0 && candidates[group].get(node)) {
          cameFrom[other] = group + 1;
          wanted[other] = node;
          queue[size++] = other;
          giver = takeFree(other) ? other : -1;
        }
      }
    }
    for (int group = giver; group >= 0 && group != needy; group = cameFrom[group] - 1) {
      holder[wanted[group]] = cameFrom[group];
    }
    for (int i = 0; i < size; i++) {
      cameFrom[queue[i]] = 0;
    }
    return giver >= 0;
  }

  private int start(int group) {
    return group == parentOrbit ? graph.inStart(centre) : graph.outStart(centre);
  }

  private int end(int group) {
    return group == parentOrbit ? graph.inEnd(centre) : graph.outEnd(centre);
  }

  private int neighbour(int group, int index) {
    return group == parentOrbit ? graph.tail(index) : graph.head(index);
  }
}
