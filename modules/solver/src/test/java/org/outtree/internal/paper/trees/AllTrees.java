package org.outtree.internal.paper.trees;

import java.util.ArrayList;
import java.util.List;
import org.outtree.pattern.Pattern;

/** Lists out-trees for exhaustive tests. */
public final class AllTrees {
  private AllTrees() {}

  /** Returns every out-tree with a number of nodes in a closed range. */
  public static List<Pattern> ofSizes(int least, int most) {
    List<Pattern> trees = new ArrayList<>();
    for (int size = least; size <= most; size++) {
      new RootedTrees(size).forEachRemaining(parents -> trees.add(Pattern.ofParents(parents)));
    }
    return trees;
  }
}
