package org.outtree.internal.structure;

import org.outtree.graph.Digraph;
import org.outtree.internal.run.Meter;

/** What a node reaches. */
public final class Reach {
  private Reach() {}

  /** Returns the nodes that a path from the start leads to, itself included, in ascending order. */
  public static int[] from(Digraph graph, int start, Meter meter) {
    LevelQueue queue = new LevelQueue(Lists.successors(graph));
    queue.add(start);
    spread(graph, queue, meter);
    return queue.toSortedArray();
  }

  /** Adds to a queue all that its waiting nodes reach. */
  public static void spread(Digraph graph, LevelQueue queue, Meter meter) {
    while (queue.hasNext()) {
      int node = queue.next();
      int end = graph.outEnd(node);
      meter.add(2 + graph.outDegree(node));
      for (int i = graph.outStart(node); i < end; i++) {
        queue.add(graph.head(i));
      }
    }
  }
}
