package org.outtree.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.outtree.branch.RandomGraph;

class DigraphTest {
  @Property(tries = 200, seed = "1")
  void listsEachNeighbourOnceInOrderWithoutLoops(@ForAll long seed, @ForAll Direction direction) {
    RandomGraph sample = RandomGraph.of(12, new SplittableRandom(seed));
    boolean[][] usable = sample.usable(direction);
    Digraph graph = sample.graph().oriented(direction);
    for (int node = 0; node < 12; node++) {
      int v = node;
      assertThat(IntStream.range(graph.outStart(v), graph.outEnd(v)).map(graph::head).toArray())
          .isEqualTo(IntStream.range(0, 12).filter(w -> w != v && usable[v][w]).toArray());
      assertThat(IntStream.range(graph.inStart(v), graph.inEnd(v)).map(graph::tail).toArray())
          .isEqualTo(IntStream.range(0, 12).filter(u -> u != v && usable[u][v]).toArray());
    }
  }

  @Example
  void refusesNodesThatDoNotFit() {
    assertThatIllegalArgumentException().isThrownBy(() -> Digraph.builder(2).addArc(0, 2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Digraph.builder(2).build().induced(new int[] {1, 0}, arcs -> {}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OutForest.of(new int[] {0, 1, 2}, new int[] {-1, -1, 0}));
  }
}
