package org.outtree.plugin.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outtree.plugin.answer.FindRequest;
import org.outtree.plugin.testing.OtherJava;

/** A graph that fits the heap, but whose copy does not, in a Java of its own. */
class SmallHeapTest {
  private static final int NODES = 40_000;

  @Test
  void isRefusedAndKeepsTheEarlierResult(@TempDir Path folder) throws Exception {
    String classPath = System.getProperty("java.class.path");
    assertThat(OtherJava.run(folder, "-Xmx96m", "-cp", classPath, SmallHeapTest.class.getName()))
        .containsSubsequence(
            "BAD_INPUT: The graph is too large for the memory: its 40,000 nodes",
            "-Xmx",
            "earlier root: root",
            "with room again: FOUND");
  }

  /** Marks a result, fills the heap but for 4 MB, and runs again. */
  public static void main(String[] arguments) {
    GraphModel model = GraphModel.Factory.newInstance();
    Graph graph = model.getGraph();
    Node previous = null;
    for (int i = 0; i < NODES; i++) {
      Node node = model.factory().newNode("n" + i);
      graph.addNode(node);
      if (previous != null) {
        graph.addEdge(model.factory().newEdge(previous, node, true));
      }
      previous = node;
    }
    new OutTreeSearch(FindRequest.of("path:3").withRoot("n0")).execute(model);

    List<byte[]> ballast = new ArrayList<>();
    Runtime runtime = Runtime.getRuntime();
    System.gc();
    while (runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory() > 4 << 20) {
      ballast.add(new byte[1 << 16]);
    }
    OutTreeSearch search = new OutTreeSearch(FindRequest.of("path:3").withRoot("n9"));
    search.execute(model);
    ballast.clear();
    System.out.println(search.answer().failure().orElseThrow());
    System.out.println("earlier root: " + graph.getNode("n0").getAttribute("outtree_role"));
    search.execute(model);
    System.out.println("with room again: " + search.answer().status());
  }
}
