package org.outtree.find;

import java.util.SplittableRandom;
import org.outtree.graph.Digraph;

/** Graphs whose answers are known from how they are built. */
public final class Graphs {
  private Graphs() {}

  /**
   * Starts a graph in which each satellite has arcs to and from most hubs, which are the lowest
   * nodes. With enough satellites its longest path has {@code 2 * hubs + 1} nodes.
   */
  public static Digraph.Builder hubs(int hubs, int satellites) {
    SplittableRandom random = new SplittableRandom(hubs);
    Digraph.Builder builder = Digraph.builder(hubs + satellites);
    for (int satellite = hubs; satellite < hubs + satellites; satellite++) {
      for (int hub = 0; hub < hubs; hub++) {
        if (random.nextInt(3) > 0) {
          builder.addArc(hub, satellite);
        }
        if (random.nextInt(3) > 0) {
          builder.addArc(satellite, hub);
        }
      }
    }
    return builder;
  }

  /** Returns the path {@code 0 -> 1 -> ...}. */
  public static Digraph path(int nodes) {
    Digraph.Builder builder = Digraph.builder(nodes);
    for (int node = 1; node < nodes; node++) {
      builder.addArc(node - 1, node);
    }
    return builder.build();
  }
}
