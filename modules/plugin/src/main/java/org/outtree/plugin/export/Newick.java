package org.outtree.plugin.export;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.outtree.graph.OutForest;
import org.outtree.plugin.drawing.PlainText;

/** Writes forests in the Newick format, in linear time and without recursion. */
public final class Newick {
  private static final int NONE = -1;

  private Newick() {}

  /**
   * Returns one line for each tree. A name is put in quotes unless it is plain to every reader.
   *
   * @param names the name of each member, by its index in the forest
   */
  public static String write(OutForest forest, IntFunction<String> names) {
    int[] firstChild = new int[forest.size()];
    int[] nextSibling = new int[forest.size()];
    Arrays.fill(firstChild, NONE);
    for (int member = forest.size() - 1; member >= 0; member--) {
      int parent = forest.parent(member);
      if (parent >= 0) {
        nextSibling[member] = firstChild[parent];
        firstChild[parent] = member;
      }
    }
    StringBuilder text = new StringBuilder();
    for (int root = 0; root < forest.size(); root++) {
      for (int member = forest.parent(root) < 0 ? root : NONE; member != NONE; ) {
        for (; firstChild[member] != NONE; member = firstChild[member]) {
          text.append('(');
        }
        text.append(quoted(names.apply(member)));
        while (member != root && nextSibling[member] == NONE) {
          member = forest.parent(member);
          text.append(')').append(quoted(names.apply(member)));
        }
        text.append(member == root ? ";\n" : ",");
        member = member == root ? NONE : nextSibling[member];
      }
    }
    return text.toString();
  }

  /** An underscore needs quotes too: without them, it stands for a space. */
  private static String quoted(String name) {
    boolean plain =
        !name.isEmpty()
            && name.charAt(0) != '-'
            && name.chars()
                .allMatch(c -> c < 128 && (Character.isLetterOrDigit(c) || c == '.' || c == '-'));
    return plain ? name : "'" + PlainText.oneLine(name).replace("'", "''") + "'";
  }
}
