package org.outtree.internal.paper.trees;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outtree.pattern.Pattern;

class TreesTest {
  private static final int[] COUNTS = {1, 1, 2, 4, 9, 20, 48, 115, 286, 719};

  @Test
  void generatesEachRootedTreeOnce() {
    for (int size = 1; size <= COUNTS.length; size++) {
      List<String> shapes = AllTrees.ofSizes(size, size).stream().map(t -> shape(t, 0)).toList();
      assertThat(shapes).hasSize(COUNTS[size - 1]).doesNotHaveDuplicates();
    }
  }

  @Test
  void minimalTreesHaveKInternalNodesAndNoLeafWithASibling() {
    for (int k = 1; k <= COUNTS.length; k++) {
      double[] byLeaves = new double[k + 1];
      for (RootedTrees cores = new RootedTrees(k); cores.hasNext(); ) {
        Pattern tree = Pattern.ofParents(MinimalTrees.around(cores.next()));
        int[] leaves =
            IntStream.range(0, tree.size()).filter(v -> tree.childCount(v) == 0).toArray();
        assertThat(tree.size() - leaves.length).isEqualTo(k);
        assertThat(Arrays.stream(leaves)).allMatch(leaf -> tree.childCount(tree.parent(leaf)) == 1);
        byLeaves[leaves.length]++;
      }
      assertThat(MinimalTrees.countByLeaves(k)).containsExactly(byLeaves);
    }
  }

  @Test
  void theMinimalOneTreeIsAnArc() {
    assertThat(MinimalTrees.around(new int[] {-1})).containsExactly(-1, 0);
  }

  private static String shape(Pattern tree, int node) {
    return IntStream.range(0, tree.childCount(node))
        .mapToObj(i -> shape(tree, tree.child(node, i)))
        .sorted()
        .collect(joining("", "(", ")"));
  }
}
