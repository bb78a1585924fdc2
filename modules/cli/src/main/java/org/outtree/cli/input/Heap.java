package org.outtree.cli.input;

import java.util.Locale;

/** Refuses early what cannot fit in Java's heap, instead of failing after minutes of collecting. */
public final class Heap {
  /** A Gephi workspace takes about 300 bytes for an edge; the rest is room to search and mark. */
  private static final long EDGE_BYTES = 400;

  /** The same for a node, which gets more result columns. */
  private static final long NODE_BYTES = 500;

  private static final long LIMIT = Runtime.getRuntime().maxMemory();
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE / 2 - 16;

  private Heap() {}

  /** Says how large the heap is, and how to get more. */
  public static String advice() {
    return String.format(
        Locale.ROOT,
        "Java may use %,d MB here; raise that with, for example, OUTTREE_JAVA_OPTS=-Xmx%dg",
        LIMIT >> 20,
        2 * (1 + (LIMIT >> 30)));
  }

  /** Returns the most bytes that a file may unpack to: bytes and text are held side by side. */
  static int largestFile() {
    return (int) Math.min(LONGEST_ARRAY, LIMIT / 5);
  }

  static void requireRoom(Origin origin, long nodes, long edges) {
    requireRoom(origin, nodes, edges, 1);
  }

  static void requireRoom(Origin origin, long nodes, long edges, int copies) {
    if (copies * (nodes * NODE_BYTES + edges * EDGE_BYTES) > LIMIT) {
      throw origin.error(
          "the graph is too large: memory would run out at "
              + Origin.count(nodes, "node")
              + " and "
              + Origin.count(edges, "edge")
              + ". "
              + advice());
    }
  }
}
