package org.outtree.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class OutForestTest {
  @Test
  void measuresItsTrees() {
    OutForest forest = OutForest.of(new int[] {9, 8, 7, 6, 5, 4}, new int[] {-1, 0, 1, 0, -1, 4});

    assertThat(forest.treeCount()).isEqualTo(2);
    assertThat(forest.internalCount()).isEqualTo(3);
    assertThat(forest.maxDepth()).isEqualTo(2);
    assertThat(OutForest.EMPTY.maxDepth()).isZero();
  }

  @Test
  void refusesAParentInAnEarlierTree() {
    assertThatThrownBy(() -> OutForest.of(new int[] {0, 1, 2}, new int[] {-1, -1, 0}))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("Member 2");
  }
}
