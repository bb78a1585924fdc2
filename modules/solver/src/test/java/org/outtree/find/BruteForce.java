package org.outtree.find;

import java.util.function.BiPredicate;
import org.outtree.pattern.Pattern;

/** The reference answer: tries every map of pattern nodes to distinct nodes of a matrix. */
public final class BruteForce {
  private final boolean[][] arcs;
  private final Pattern pattern;
  private final BiPredicate<Integer, Integer> allows;

  /** Takes a test of (pattern node, graph node) for conditions and nodes already taken. */
  public BruteForce(boolean[][] arcs, Pattern pattern, BiPredicate<Integer, Integer> allows) {
    this.arcs = arcs;
    this.pattern = pattern;
    this.allows = allows;
  }

  public boolean exists() {
    for (int root = 0; root < arcs.length; root++) {
      if (existsAt(root)) {
        return true;
      }
    }
    return false;
  }

  public boolean existsAt(int root) {
    return place(0, root, new int[pattern.size()], new boolean[arcs.length]);
  }

  private boolean place(int position, int node, int[] image, boolean[] used) {
    if (used[node]
        || (position > 0 && !arcs[image[pattern.parent(position)]][node])
        || !allows.test(position, node)) {
      return false;
    }
    image[position] = node;
    used[node] = true;
    boolean complete = position + 1 == pattern.size();
    for (int next = 0; next < arcs.length && !complete; next++) {
      complete = place(position + 1, next, image, used);
    }
    used[node] = false;
    return complete;
  }
}
