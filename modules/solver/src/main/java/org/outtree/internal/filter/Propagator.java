package org.outtree.internal.filter;

import java.util.BitSet;
import org.outtree.graph.Digraph;
import org.outtree.internal.run.Meter;

/**
 * Narrows domains until every candidate has distinct neighbours for its pattern node's parent and
 * children, and no cell lists the only candidate of another. Sweeps run up and down the pattern.
 * After the first two, only the neighbours of dropped candidates are looked at again.
 */
final class Propagator {
  private static final int CLEAN = 0;
  private static final int SOME = 1;
  private static final int ALL = 2;

  private final Meter meter;
  private final NeighbourMatching matching;
  private final BitSet scratch = new BitSet();

  /** For each cell, how many of its candidates may have lost a neighbour that they need. */
  private final int[] doubt;

  private final BitSet[] doubted;
  private Domains domains;

  /** Makes room for these domains, and for those derived from them. */
  Propagator(Domains domains, Meter meter) {
    this.domains = domains;
    this.meter = meter;
    matching = new NeighbourMatching(domains, meter);
    doubt = new int[domains.cells().pattern().size()];
    doubted = new BitSet[doubt.length];
  }

  /** Narrows and settles the domains, and tells whether every cell has enough candidates left. */
  boolean propagate(Domains current) {
    domains = current;
    matching.use(current);
    int count = current.cells().count();
    boolean fresh = current.isFresh();
    for (int cell = 0; cell < count; cell++) {
      doubt[cell] = fresh ? ALL : CLEAN;
    }
    if (fresh) {
      if (!keepDegrees()) {
        return false;
      }
      settleAll();
    }
    boolean upward = fresh && current.size(0) > 1;
    for (boolean busy = true; busy; upward = !upward) {
      busy = false;
      meter.add(2L * count);
      for (int step = 0; step < count; step++) {
        int cell = upward ? count - 1 - step : step;
        if (doubt[cell] != CLEAN) {
          revise(cell);
        }
        if (current.isChanged(cell)) {
          if (current.size(cell) < current.cells().members(cell)) {
            return false;
          }
          announce(cell);
          busy = true;
        }
      }
    }
    return true;
  }

  /** Drops the nodes of too low a degree, with one pass for each number of children. */
  private boolean keepDegrees() {
    Digraph graph = domains.graph();
    Cells cells = domains.cells();
    BitSet counts = new BitSet();
    for (int cell = 0; cell < cells.count(); cell++) {
      counts.set(cells.childCount(cell));
    }
    BitSet tooSmall = new BitSet(graph.nodeCount());
    for (int least = counts.nextSetBit(0); least >= 0; least = counts.nextSetBit(least + 1)) {
      meter.add(2L * graph.nodeCount() + cells.count());
      for (int node = 0; least > 0 && node < graph.nodeCount(); node++) {
        if (graph.outDegree(node) < least) {
          tooSmall.set(node);
        }
      }
      for (int cell = 0; cell < cells.count(); cell++) {
        if (cells.childCount(cell) == least) {
          meter.add(graph.nodeCount() / 32);
          domains.removeAll(cell, tooSmall);
          if (domains.size(cell) < cells.members(cell)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Settles fresh domains, all of whose candidates are in doubt, so that only losses spread. */
  private void settleAll() {
    int count = domains.cells().count();
    for (int cell = 0; cell < count; cell++) {
      domains.settle(cell);
    }
    for (int cell = 0; cell < count; cell++) {
      if (domains.size(cell) == 1) {
        reserve(cell);
      }
    }
  }

  /** Takes a cell's only candidate from all other cells. */
  private void reserve(int cell) {
    int only = domains.get(cell).nextSetBit(0);
    meter.add(4L * domains.cells().count());
    for (int other = 0; other < domains.cells().count(); other++) {
      if (other != cell) {
        domains.remove(other, only);
      }
    }
  }

  private void revise(int cell) {
    int parent = domains.cells().parent(cell);
    if (doubt[cell] == ALL) {
      // Walking from a neighbouring cell's few candidates is cheaper than testing all of these.
      if (parent >= 0) {
        keepNeighbours(cell, parent);
      }
      for (int child = cell + 1;
          child < domains.cells().end(cell);
          child = domains.cells().end(child)) {
        keepNeighbours(cell, child);
      }
    }
    BitSet nodes = domains.get(cell);
    if (doubt[cell] == SOME) {
      doubted[cell].and(nodes);
      nodes = doubted[cell];
    }
    doubt[cell] = CLEAN;
    meter.add(24 + nodes.length() / 32);
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      if (!matching.exists(cell, node)) {
        domains.remove(cell, node);
      }
    }
  }

  /** Settles a cell, and passes its losses on to the cells that they concern. */
  private void announce(int cell) {
    Cells cells = domains.cells();
    BitSet before = domains.settle(cell);
    if (domains.size(cell) == 1) {
      reserve(cell);
    }
    meter.add(96 + domains.graph().nodeCount() / 16);
    BitSet lost = new BitSet();
    lost.or(before);
    lost.andNot(domains.get(cell));
    if (cell > 0) {
      doubtNeighbours(cells.parent(cell), cell, lost);
    }
    for (int child = cell + 1; child < cells.end(cell); child = cells.end(child)) {
      doubtNeighbours(child, cell, lost);
    }
  }

  /** Puts a cell's candidates in doubt that are next to the nodes which another cell has lost. */
  private void doubtNeighbours(int cell, int other, BitSet lost) {
    if (doubt[cell] != ALL) {
      if (doubted[cell] == null) {
        doubted[cell] = new BitSet();
      } else if (doubt[cell] == CLEAN) {
        doubted[cell].clear();
      }
      boolean few = lost.cardinality() < domains.size(other);
      doubt[cell] = few && addNeighbours(cell, other, lost, doubted[cell]) ? SOME : ALL;
    }
  }

  private void keepNeighbours(int cell, int other) {
    if (2 * domains.size(other) < domains.size(cell)) {
      scratch.clear();
      if (addNeighbours(cell, other, domains.get(other), scratch)) {
        meter.add(16 + scratch.length() / 16);
        domains.retain(cell, scratch);
      }
    }
  }

  /**
   * Adds to a set what a cell would be on if the other cell, its parent or child, were on one of
   * the nodes. It gives up once that is dearer than testing all of the cell's candidates.
   */
  private boolean addNeighbours(int cell, int other, BitSet nodes, BitSet into) {
    Digraph graph = domains.graph();
    boolean successors = cell > other;
    long affordable = 16 + 8L * domains.size(cell);
    long arcs = 0;
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      int start = successors ? graph.outStart(node) : graph.inStart(node);
      int end = successors ? graph.outEnd(node) : graph.inEnd(node);
      arcs += 1 + end - start;
      if (arcs > affordable) {
        return false;
      }
      meter.add(4 + 2L * (end - start));
      for (int i = start; i < end; i++) {
        into.set(successors ? graph.head(i) : graph.tail(i));
      }
    }
    return true;
  }
}
