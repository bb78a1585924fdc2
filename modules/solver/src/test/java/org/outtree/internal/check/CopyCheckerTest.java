package org.outtree.internal.check;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.outtree.find.Graphs;
import org.outtree.graph.Direction;
import org.outtree.graph.OutForest;
import org.outtree.pattern.Pattern;

class CopyCheckerTest {
  private static final Pattern PATH = Pattern.parse("path:3");

  private final BitSet[] allowed = new BitSet[3];

  private void check(Direction direction, int root, int[] parents, int... nodes) {
    CopyChecker.check(Graphs.path(6), direction, PATH, allowed, root, OutForest.of(nodes, parents));
  }

  private void check(Direction direction, int... nodes) {
    int[] parents = new int[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      parents[i] = i % 3 == 0 ? -1 : i - 1;
    }
    check(direction, CopyChecker.ANY_ROOT, parents, nodes);
  }

  @Test
  void acceptsCopiesInEachDirection() {
    assertThatCode(
            () -> {
              check(Direction.FORWARD, 3, 4, 5, 0, 1, 2);
              check(Direction.REVERSE, 5, 4, 3);
              check(Direction.IGNORE, 5, 4, 3, 0, 1, 2);
            })
        .doesNotThrowAnyException();
  }

  @Test
  void namesEachKindOfFault() {
    assertThatThrownBy(() -> check(Direction.FORWARD, 2, 1, 0)).hasMessageContaining("no arc");
    assertThatThrownBy(() -> check(Direction.REVERSE, 0, 1, 2)).hasMessageContaining("no arc");
    assertThatThrownBy(() -> check(Direction.IGNORE, 0, 1, 3)).hasMessageContaining("no arc");
    assertThatThrownBy(() -> check(Direction.IGNORE, 0, 1, 0)).hasMessageContaining("repeats");
    assertThatThrownBy(() -> check(Direction.FORWARD, 0, 1, 2, 2, 3, 4))
        .hasMessageContaining("repeats");
    assertThatThrownBy(() -> check(Direction.FORWARD, 4, 5, 6)).hasMessageContaining("no node");
    assertThatThrownBy(() -> check(Direction.FORWARD, 0, 1)).hasMessageContaining("incomplete");
    assertThatThrownBy(() -> check(Direction.FORWARD, 1, new int[] {-1, 0, 1}, 0, 1, 2))
        .hasMessageContaining("fixed root");
    assertThatThrownBy(() -> check(Direction.IGNORE, 1, new int[] {-1, 0, 0}, 1, 0, 2))
        .hasMessageContaining("wrong parent");
    allowed[2] = new BitSet();
    assertThatThrownBy(() -> check(Direction.FORWARD, 0, 1, 2)).hasMessageContaining("condition");
  }
}
