package org.outtree.internal.structure;

import java.util.Arrays;
import org.outtree.internal.run.Meter;

/**
 * The dominator tree: {@code d} dominates {@code v} if every path from the root to {@code v} passes
 * {@code d}. Lengauer and Tarjan's algorithm with path compression, O(m log n), without recursion.
 */
public final class Dominators {
  private final int[] order;
  private final int[] number;
  private final int[] immediate;
  private int reached;

  // The arrays below, like immediate, are indexed by depth-first number.
  private final int[] link;
  private final int[] semi;
  private final int[] lowest;
  private final int[] stack;

  public Dominators(Lists predecessors, int root, Meter meter) {
    int n = predecessors.size();
    order = new int[n];
    number = new int[n];
    immediate = new int[n];
    link = new int[n];
    semi = new int[n];
    lowest = new int[n];
    stack = new int[n];
    search(predecessors.transposed(n, meter), root, meter);
    if (reachesAll()) {
      dominate(predecessors, meter);
    }
  }

  /** Tells whether the root reaches every node. The other methods need that. */
  public boolean reachesAll() {
    return reached == order.length;
  }

  /** Returns the dominator tree. */
  public Ancestry tree(Meter meter) {
    Ancestry tree = new Ancestry(order.length);
    tree.addRoot(order[0]);
    for (int i = 1; i < order.length; i++) {
      meter.add(4);
      tree.add(order[i], order[immediate[i]]);
    }
    return tree;
  }

  private void search(Lists successors, int root, Meter meter) {
    Arrays.fill(number, -1);
    int[] cursor = stack;
    number[root] = 0;
    order[reached++] = root;
    cursor[0] = successors.start(root);
    link[0] = -1;
    int at = 0;
    while (at >= 0) {
      meter.add(1);
      if (cursor[at] == successors.end(order[at])) {
        at = link[at];
      } else {
        int next = successors.item(cursor[at]++);
        if (number[next] < 0) {
          number[next] = reached;
          order[reached] = next;
          cursor[reached] = successors.start(next);
          link[reached] = at;
          at = reached++;
        }
      }
    }
  }

  private void dominate(Lists predecessors, Meter meter) {
    int[] bucket = new int[reached];
    int[] nextInBucket = new int[reached];
    Arrays.setAll(semi, i -> i);
    Arrays.setAll(lowest, i -> i);
    for (int w = reached - 1; w >= 0; w--) {
      for (int v = bucket[w]; v != 0; v = nextInBucket[v]) {
        meter.add(2);
        int u = evaluate(v, w);
        immediate[v] = semi[u] < w ? u : w;
      }
      int node = order[w];
      meter.add(2 + 2L * (predecessors.end(node) - predecessors.start(node)));
      for (int i = predecessors.start(node); i < predecessors.end(node); i++) {
        semi[w] = Math.min(semi[w], semi[evaluate(number[predecessors.item(i)], w)]);
      }
      nextInBucket[w] = bucket[semi[w]];
      bucket[semi[w]] = w;
    }
    for (int w = 1; w < reached; w++) {
      if (immediate[w] != semi[w]) {
        immediate[w] = immediate[immediate[w]];
      }
    }
  }

  /** Returns the node of least semidominator among v and its ancestors numbered above the limit. */
  private int evaluate(int v, int limit) {
    if (v <= limit) {
      return v;
    }
    int size = 0;
    for (int x = v; link[x] > limit; x = link[x]) {
      stack[size++] = x;
    }
    while (size > 0) {
      int x = stack[--size];
      if (semi[lowest[link[x]]] < semi[lowest[x]]) {
        lowest[x] = lowest[link[x]];
      }
      link[x] = link[link[x]];
    }
    return lowest[v];
  }
}
