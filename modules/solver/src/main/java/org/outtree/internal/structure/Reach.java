package org.outtree.internal.structure;

import java.util.Arrays;
import java.util.BitSet;
import org.outtree.graph.Digraph;
import org.outtree.internal.run.Meter;

/** What a node reaches. */
public final class Reach {
  private Reach() {}

  /** Returns the nodes that a path from the start leads to, itself included, in ascending order. */
  public static int[] from(Digraph graph, int start, Meter meter) {
    BitSet seen = new BitSet();
    int[] queue = {start};
    int count = 1;
    seen.set(start);
    for (int at = 0; at < count; at++) {
      int node = queue[at];
      meter.add(2 + graph.outDegree(node));
      for (int i = graph.outStart(node); i < graph.outEnd(node); i++) {
        int next = graph.head(i);
        if (!seen.get(next)) {
          seen.set(next);
          queue = count == queue.length ? Arrays.copyOf(queue, 2 * count) : queue;
          queue[count++] = next;
        }
      }
    }
    int[] nodes = new int[count];
    for (int i = 0; i < count; i++) {
      nodes[i] = seen.nextSetBit(i == 0 ? 0 : nodes[i - 1] + 1);
    }
    return nodes;
  }
}
