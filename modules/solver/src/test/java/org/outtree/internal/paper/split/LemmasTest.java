package org.outtree.internal.paper.split;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.outtree.internal.paper.trees.AllTrees;
import org.outtree.pattern.Pattern;

/** The paper's lemmas on splitting: those that hold, and counterexamples to the others. */
class LemmasTest {
  @Property(seed = "1", tries = 500)
  void noMoveImprovesABipartition(
      @ForAll @Size(max = 12) List<@IntRange(max = 20) Integer> items,
      @ForAll boolean lastOfEquals) {
    int[] weights = items.stream().mapToInt(Integer::intValue).toArray();
    long moved = Bipartition.of(weights, lastOfEquals);
    for (int item = 0; item < weights.length; item++) {
      assertThat(gap(weights, moved ^ (1L << item))).isGreaterThanOrEqualTo(gap(weights, moved));
    }
  }

  private static int gap(int[] weights, long first) {
    int gap = 0;
    for (int item = 0; item < weights.length; item++) {
      gap += (first >>> item & 1) != 0 ? weights[item] : -weights[item];
    }
    return Math.abs(gap);
  }

  @Test
  void noMoveImprovesATreeBipartition() {
    forEachSplitAtACentroid(
        (piece, split) -> {
          int gap = split.white.weight() - split.black.weight();
          for (long subtree : piece.subtreesAround(split.vertex)) {
            int weight = piece.weight(subtree);
            int whiteGain = (subtree & split.white.nodes()) != 0 ? -weight : weight;
            if ((subtree >>> piece.target() & 1) != 0) {
              whiteGain -= piece.weight(1L << split.vertex);
            }
            assertThat(Math.abs(gap + 2 * whiteGain)).isGreaterThanOrEqualTo(Math.abs(gap));
          }
        });
  }

  @Test
  void aSplitAtACentroidLeavesNoSideEmpty() {
    forEachSplitAtACentroid((piece, split) -> assertThat(split.balance()).isPositive());
  }

  @Test
  void aTakenOverVertexRestoresTheBalanceFromWeightFiveOnExceptAtSixAndEight() {
    Set<Integer> failingWeights = new TreeSet<>();
    Set<Integer> holdingWeights = new TreeSet<>();
    forEachSplitAtACentroid(
        (piece, split) -> {
          for (Piece part : List.of(split.white, split.black)) {
            if (piece.weight() >= 5 && split.takenOverBy(part) != Split.FRESH) {
              double promised = (1 - 2 * split.balance()) / (1 - split.balance());
              boolean holds = new Split(part, split.vertex, false).balance() > promised - 1e-9;
              (holds ? holdingWeights : failingWeights).add(piece.weight());
            }
          }
        });
    assertThat(failingWeights).containsExactly(6, 8);
    assertThat(holdingWeights).contains(8, 16, 19);
  }

  @Test
  void thePathOfSixIsACounterexampleToTheBalanceLemma() {
    Split first = new Split(Piece.whole(Pattern.parse("path:6")), 2, false);
    assertThat(first.balance()).isEqualTo(1 / 3.0);
    assertThat(first.takenOverBy(first.white)).isEqualTo(2);
    assertThat(new Split(first.white, 2, false).balance()).isEqualTo(1 / 4.0);
  }

  @Test
  void thePathOfFourIsACounterexampleToTheLemmaOnNonEmptySides() {
    Split first = new Split(Piece.whole(Pattern.parse("path:4")), 1, false);
    assertThat(first.takenOverBy(first.black)).isOne();
    Split second = new Split(first.black, 1, false);
    assertThat(second.takenOverBy(second.white)).isOne();
    assertThat(new Split(second.white, 1, false).balance()).isZero();
  }

  /**
   * Visits every piece that splitting at centroids reaches, from all trees of up to 10 nodes and
   * from paths and three-legged spiders of up to 22.
   */
  private static void forEachSplitAtACentroid(BiConsumer<Piece, Split> check) {
    for (Pattern tree : AllTrees.ofSizes(2, 10)) {
      visit(Piece.whole(tree), check);
    }
    for (int size = 11; size <= 22; size++) {
      for (int legs : new int[] {1, 3}) {
        int[] parents = new int[size];
        Arrays.setAll(parents, node -> node == 0 ? -1 : Math.max(0, node - legs));
        visit(Piece.whole(Pattern.ofParents(parents)), check);
      }
    }
  }

  private static void visit(Piece piece, BiConsumer<Piece, Split> check) {
    if (piece.weight() > 1) {
      for (int vertex : piece.centroids()) {
        Split split = new Split(piece, vertex, false);
        check.accept(piece, split);
        visit(split.white, check);
        visit(split.black, check);
      }
    }
  }
}
