package org.outtree.internal.structure;

import java.util.Arrays;
import org.outtree.graph.Digraph;
import org.outtree.internal.run.Meter;

/**
 * The strong components of a digraph, by Tarjan's algorithm without recursion. They are numbered so
 * that every arc between two of them leads to the lower number.
 */
public final class StrongComponents {
  private final int[] component;
  private final boolean[] entered;
  private int count;

  public StrongComponents(Digraph graph, Meter meter) {
    this(Lists.successors(graph), meter);
  }

  public StrongComponents(Lists graph, Meter meter) {
    int n = graph.size();
    component = new int[n];
    entered = new boolean[n];
    Arrays.fill(component, -1);
    int[] index = new int[n];
    int[] low = new int[n];
    int[] path = new int[n];
    int[] cursor = new int[n];
    int[] open = new int[n];
    int clock = 0;
    int openSize = 0;
    for (int start = 0; start < n; start++) {
      int depth = index[start] == 0 ? 0 : -1;
      path[0] = start;
      while (depth >= 0) {
        int v = path[depth];
        if (index[v] == 0) {
          index[v] = ++clock;
          low[depth] = clock;
          cursor[depth] = graph.start(v);
          open[openSize++] = v;
          meter.add(4 + graph.end(v) - graph.start(v));
        }
        if (cursor[depth] < graph.end(v)) {
          int w = graph.item(cursor[depth]++);
          if (index[w] == 0) {
            path[++depth] = w;
          } else if (index[w] < 0) {
            entered[~index[w]] = true;
          } else {
            low[depth] = Math.min(low[depth], index[w]);
          }
        } else if (low[depth] == index[v]) {
          // A closed node's index is the complement of its component.
          while (index[v] > 0) {
            int member = open[--openSize];
            component[member] = count;
            index[member] = ~count;
          }
          entered[count++] = depth-- > 0;
        } else {
          depth--;
          low[depth] = Math.min(low[depth], low[depth + 1]);
        }
      }
    }
  }

  public int count() {
    return count;
  }

  public int of(int node) {
    return component[node];
  }

  /** Tells whether no arc enters the component from another one. */
  public boolean isSource(int id) {
    return !entered[id];
  }
}
