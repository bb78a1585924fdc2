package org.outtree.internal.paper.trial;

import java.util.BitSet;
import org.outtree.graph.Digraph;
import org.outtree.graph.Direction;
import org.outtree.internal.find.FindProblem;

/**
 * The part of the graph that can hold a copy: the candidates of all pattern nodes, numbered afresh,
 * with the arcs among them. Fewer nodes mean less to colour, and smaller families. Do not change
 * the arrays.
 */
public final class Host {
  /** Neighbour lists: those of {@code v} are {@code nodes[start[v]..start[v+1])}. */
  public static final class Lists {
    public final int[] start;
    public final int[] nodes;

    private Lists(Digraph graph, int[] original, int[] renamedPlusOne, Room room) {
      int most = 0;
      for (int node : original) {
        most += graph.outDegree(node);
      }
      start = room.ints(original.length + 1);
      nodes = room.ints(most);
      int size = 0;
      for (int node = 0; node < original.length; node++) {
        room.meter().add(1L + graph.outDegree(original[node]));
        for (int i = graph.outStart(original[node]); i < graph.outEnd(original[node]); i++) {
          int head = renamedPlusOne[graph.head(i)];
          if (head > 0) {
            nodes[size++] = head - 1;
          }
        }
        start[node + 1] = size;
      }
    }
  }

  /** The graph node behind each node. */
  public final int[] original;

  /** The nodes that may play each pattern node, in rising order. */
  public final int[][] candidates;

  public final Lists out;
  public final Lists in;

  public Host(FindProblem problem, Room room) {
    Digraph graph = problem.graph();
    candidates = new int[problem.pattern().size()][];
    BitSet used = new BitSet();
    for (int position = 0; position < candidates.length; position++) {
      BitSet allowed = problem.allowedCopy(position);
      used.or(allowed);
      candidates[position] = list(allowed, room);
    }
    original = list(used, room);
    int[] renamedPlusOne = room.ints(graph.nodeCount());
    for (int node = 0; node < original.length; node++) {
      renamedPlusOne[original[node]] = node + 1;
    }
    for (int[] nodes : candidates) {
      room.meter().add(nodes.length);
      for (int i = 0; i < nodes.length; i++) {
        nodes[i] = renamedPlusOne[nodes[i]] - 1;
      }
    }
    out = new Lists(graph, original, renamedPlusOne, room);
    in = new Lists(graph.oriented(Direction.REVERSE), original, renamedPlusOne, room);
  }

  private static int[] list(BitSet set, Room room) {
    int[] list = room.ints(set.cardinality());
    for (int i = 0, node = -1; i < list.length; i++) {
      node = set.nextSetBit(node + 1);
      list[i] = node;
    }
    return list;
  }

  public int nodeCount() {
    return original.length;
  }

  public int arcCount() {
    return out.start[original.length];
  }
}
