package org.outtree.branch;

import java.util.Arrays;
import org.outtree.graph.Digraph;
import org.outtree.internal.run.Meter;
import org.outtree.internal.run.Run;
import org.outtree.internal.structure.StrongComponents;
import org.outtree.run.Settings;

/**
 * The strong components that no arc enters. A spanning forest needs a root in each, so one tree
 * spans the graph exactly when there is one, and only its nodes can be that tree's root.
 */
public final class SourceComponents {
  private final int[] group;
  private final int[] examples;

  SourceComponents(Digraph graph, Meter meter) {
    StrongComponents components = new StrongComponents(graph, meter);
    int[] number = new int[components.count()];
    Arrays.fill(number, -1);
    int[] first = new int[components.count()];
    int count = 0;
    group = new int[graph.nodeCount()];
    for (int node = 0; node < group.length; node++) {
      int id = components.of(node);
      if (components.isSource(id) && number[id] < 0) {
        first[count] = node;
        number[id] = count++;
      }
      group[node] = number[id];
    }
    examples = Arrays.copyOf(first, count);
  }

  /** Finds the source components in linear time. */
  public static SourceComponents of(Digraph graph) {
    return new SourceComponents(graph, new Run(Settings.defaults()).meter());
  }

  /** Returns how many there are. */
  public int count() {
    return examples.length;
  }

  /** Returns the lowest node of a source component, counted from 0. */
  public int example(int component) {
    return examples[component];
  }

  /** Returns the source component that holds a node, or -1 if none does. */
  public int componentOf(int node) {
    return group[node];
  }
}
