package org.outtree.internal.paper.split;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.outtree.internal.paper.trees.AllTrees;
import org.outtree.pattern.Pattern;

class SplitPlanTest {
  @Test
  void endsWithBothSidesNonEmptyOnEveryTreeOfUpToTwelveNodes() {
    for (Pattern tree : AllTrees.ofSizes(1, 12)) {
      assertThat(checkedBaseSteps(SplitPlan.of(tree))).as("%s", tree).isEqualTo(tree.size());
    }
  }

  @Test
  void endsOnRandomTreesUpToTheLimit() {
    SplittableRandom random = new SplittableRandom(1);
    for (int size = 13; size <= Piece.MAX_NODES; size++) {
      int[] parents = new int[size];
      parents[0] = -1;
      for (int node = 1; node < size; node++) {
        parents[node] = random.nextInt(size % 2 == 0 ? 0 : Math.max(0, node - 3), node);
      }
      assertThat(checkedBaseSteps(SplitPlan.of(Pattern.ofParents(parents)))).isEqualTo(size);
    }
  }

  @Test
  void countsRoundsByWeightAndNotByNodes() {
    SplitPlan plan = SplitPlan.of(Pattern.parse("path:4"));
    assertThat(plan.rounds()).isEqualTo(Math.ceil(2.51 * 16));
    assertThat(plan.black().outwards()).hasSize(3);
    assertThat(plan.black().rounds()).isEqualTo(Math.ceil(2.51 * 4));
    assertThat(plan.baseCases()).isEqualTo(41 * (11 * 2 + 11 * 2));
  }

  @Test
  void theHeavierPartTakesOverTheVertexOfAnUnevenSplit() {
    SplitPlan plan = SplitPlan.of(Pattern.parse("spider:3x5"));
    assertThat(plan.splitVertex()).isZero();
    assertThat(plan.whiteShare()).isLessThan(Split.LEAST_BALANCE);
    assertThat(plan.black().splitVertex()).isZero();
    assertThat(plan.black().whiteShare()).isEqualTo(0.5);
  }

  private static int checkedBaseSteps(SplitPlan step) {
    Piece piece = step.piece();
    if (step.isBase()) {
      assertThat(piece.weight()).isOne();
      return 1;
    }
    Piece white = step.white().piece();
    Piece black = step.black().piece();
    assertThat(Math.min(white.weight(), black.weight())).isPositive();
    assertThat(white.nodes() | black.nodes()).isEqualTo(piece.nodes());
    assertThat(white.nodes() & black.nodes()).isEqualTo(1L << step.splitVertex());
    assertThat(white.target()).isEqualTo(step.splitVertex());
    assertThat(black.nodes() & (1L << piece.target())).isNotZero();
    assertThat(black.isLocated(step.splitVertex())).isTrue();
    return checkedBaseSteps(step.white()) + checkedBaseSteps(step.black());
  }
}
