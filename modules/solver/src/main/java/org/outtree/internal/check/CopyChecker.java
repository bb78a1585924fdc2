package org.outtree.internal.check;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.outtree.graph.Digraph;
import org.outtree.graph.Direction;
import org.outtree.graph.OutForest;
import org.outtree.pattern.Pattern;

/**
 * Verifies copies of a pattern against the question as the user asked it. It reads the graph before
 * the direction was applied, and shares no code with any engine.
 */
public final class CopyChecker {
  /** In place of a root: any node may be one. */
  public static final int ANY_ROOT = -1;

  private CopyChecker() {}

  /**
   * Checks that a forest is a list of node-disjoint copies, in which member {@code i} plays the
   * pattern node {@code i % pattern.size()}.
   *
   * @param allowed for each pattern node, the graph nodes that meet its conditions, or null for all
   * @throws IllegalStateException naming the first fault
   */
  public static void check(
      Digraph graph,
      Direction direction,
      Pattern pattern,
      @Nullable BitSet[] allowed,
      int root,
      OutForest copies) {
    require(copies.size() % pattern.size() == 0, "belongs to an incomplete copy", copies.size());
    BitSet seen = new BitSet();
    for (int member = 0; member < copies.size(); member++) {
      int position = member % pattern.size();
      int node = copies.node(member);
      require(node >= 0 && node < graph.nodeCount(), "is no node of the graph", member);
      require(!seen.get(node), "repeats a node", member);
      seen.set(node);
      BitSet meetsConditions = allowed[position];
      require(meetsConditions == null || meetsConditions.get(node), "fails a condition", member);
      if (position == 0) {
        require(copies.parent(member) == -1, "should be a root", member);
        require(root == ANY_ROOT || root == node, "is not the fixed root", member);
      } else {
        int parent = member - position + pattern.parent(position);
        require(copies.parent(member) == parent, "has the wrong parent", member);
        int from = copies.node(parent);
        boolean along = direction != Direction.REVERSE && graph.hasArc(from, node);
        boolean against = direction != Direction.FORWARD && graph.hasArc(node, from);
        require(along || against, "has no arc from its parent", member);
      }
    }
  }

  private static void require(boolean holds, String fault, int member) {
    if (!holds) {
      throw new IllegalStateException(
          "An engine's copy is invalid: member " + member + " " + fault);
    }
  }
}
