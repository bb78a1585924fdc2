package org.outtree.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import org.outtree.graph.Digraph;
import org.outtree.internal.filter.Cells;
import org.outtree.internal.filter.Domains;
import org.outtree.internal.run.Meter;

/**
 * Domains unfolded into flat arrays. A pair is a cell with one of its candidates. A fan belongs to
 * a cell and a pair of the parent cell, and lists the cell's pairs that an arc leads to from there.
 */
final class Layers {
  final Cells cells;

  /** The pairs of cell {@code c} are {@code firstPair[c]..firstPair[c+1]-1}. */
  final int[] firstPair;

  /** Each pair's graph node. */
  final int[] node;

  /** The fan of cell {@code c} for the parent's pair {@code p} is {@code fanShift[c] + p}. */
  final int[] fanShift;

  /** Fan {@code f} lists {@code target[fanStart[f]..fanStart[f+1]-1]}. */
  final int[] fanStart;

  final int[] target;

  Layers(Domains domains, Meter meter) {
    cells = domains.cells();
    Digraph graph = domains.graph();
    firstPair = new int[cells.count() + 1];
    fanShift = new int[cells.count()];
    int fans = 0;
    for (int cell = 0; cell < cells.count(); cell++) {
      firstPair[cell + 1] = firstPair[cell] + domains.size(cell);
      if (cell > 0) {
        fanShift[cell] = fans - firstPair[cells.parent(cell)];
        fans += domains.size(cells.parent(cell));
      }
    }
    node = new int[firstPair[cells.count()]];
    fanStart = new int[fans + 1];
    int[] targets = new int[fans + 16];
    int[] pairOf = new int[graph.nodeCount()];
    int count = 0;
    for (int cell = 0; cell < cells.count(); cell++) {
      BitSet candidates = domains.get(cell);
      meter.add(8 + 4L * domains.size(cell));
      int pair = firstPair[cell];
      for (int v = candidates.nextSetBit(0); v >= 0; v = candidates.nextSetBit(v + 1)) {
        pairOf[v] = pair;
        node[pair++] = v;
      }
      int parent = cells.parent(cell);
      for (int from = cell == 0 ? pair : firstPair[parent]; from < firstPair[parent + 1]; from++) {
        int degree = graph.outDegree(node[from]);
        meter.add(4 + 3L * degree);
        if (count + degree > targets.length) {
          targets = Arrays.copyOf(targets, 2 * count + degree);
        }
        for (int i = graph.outStart(node[from]); i < graph.outEnd(node[from]); i++) {
          if (candidates.get(graph.head(i))) {
            targets[count++] = pairOf[graph.head(i)];
          }
        }
        fanStart[fanShift[cell] + from + 1] = count;
      }
    }
    target = targets;
  }

  /** Returns a bound on the number of pairs, fans and targets, without building them. */
  static long size(Domains domains, Meter meter) {
    Cells cells = domains.cells();
    long size = 0;
    for (int cell = 0; cell < cells.count(); cell++) {
      BitSet candidates = domains.get(cell);
      size += domains.size(cell);
      if (!cells.isLeaf(cell)) {
        meter.add(8 + 2L * domains.size(cell));
        long arcs = 0;
        for (int v = candidates.nextSetBit(0); v >= 0; v = candidates.nextSetBit(v + 1)) {
          arcs += 1 + domains.graph().outDegree(v);
        }
        for (int child = cell + 1; child < cells.end(cell); child = cells.end(child)) {
          size += arcs;
        }
      }
    }
    return size;
  }

  /** Returns the work of one pass over a cell. */
  long work(int cell) {
    long pairs = (long) firstPair[cell + 1] - firstPair[cell];
    if (cell == 0) {
      return 4 * pairs;
    }
    int from = fanShift[cell] + firstPair[cells.parent(cell)];
    int to = fanShift[cell] + firstPair[cells.parent(cell) + 1];
    return 16 + 2 * pairs + 4L * (to - from) + fanStart[to] - fanStart[from];
  }
}
