package org.outtree.branch;

import java.util.SplittableRandom;
import org.outtree.graph.Digraph;
import org.outtree.graph.Direction;

/** A seeded directed, undirected or mixed graph with loops and parallel edges, and its matrix. */
public record RandomGraph(Digraph graph, boolean[][] arcs) {
  /** Makes a graph of this many nodes, with up to about twice as many edges. */
  public static RandomGraph of(int nodes, SplittableRandom random) {
    double undirectedShare = random.nextInt(3) / 2.0;
    boolean[][] arcs = new boolean[nodes][nodes];
    Digraph.Builder builder = Digraph.builder(nodes);
    for (int left = nodes / 2 + random.nextInt(2 * nodes); left > 0; left--) {
      int from = random.nextInt(nodes);
      int to = random.nextInt(nodes);
      builder.addArc(from, to);
      arcs[from][to] = true;
      if (random.nextDouble() < undirectedShare) {
        builder.addEdge(from, to);
        arcs[to][from] = true;
      }
    }
    return new RandomGraph(builder.build(), arcs);
  }

  /** Returns the matrix of the arcs that a tree may use. */
  public boolean[][] usable(Direction direction) {
    boolean[][] usable = new boolean[arcs.length][arcs.length];
    for (int u = 0; u < arcs.length; u++) {
      for (int v = 0; v < arcs.length; v++) {
        usable[u][v] =
            (arcs[u][v] && direction != Direction.REVERSE)
                || (arcs[v][u] && direction != Direction.FORWARD);
      }
    }
    return usable;
  }
}
