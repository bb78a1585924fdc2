package org.outtree.pattern;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Tests conditions against a node table, each distinct condition once. */
final class ColumnMatcher {
  private static final int MOST_COLUMNS_LISTED = 40;

  private final NodeTable table;
  private final String text;
  private final Map<Condition, BitSet> passingOne = new HashMap<>();
  private final Map<Set<Condition>, BitSet> passingAll = new HashMap<>();

  /** Errors point into {@code text}. */
  ColumnMatcher(NodeTable table, String text) {
    this.table = table;
    this.text = text;
  }

  /** Finds a condition's column: by its exact name, or else by its only match in another case. */
  static String column(Condition condition, List<String> known, String text) {
    String wanted = condition.column();
    if (known.contains(wanted)) {
      return wanted;
    }
    List<String> similar =
        known.stream()
            .filter(name -> Cursor.normalized(name.strip()).equalsIgnoreCase(wanted))
            .distinct()
            .collect(Collectors.toList());
    if (similar.size() == 1) {
      return similar.get(0);
    }
    if (!similar.isEmpty()) {
      throw condition.error(Cursor.shown(wanted) + " could be any of " + listed(similar), text);
    }
    String others = known.isEmpty() ? "they have no columns" : "they have " + listed(known);
    throw condition.error("the nodes have no column " + Cursor.shown(wanted) + "; " + others, text);
  }

  /** Returns the nodes that pass all of these conditions; equal lists get the same set. */
  BitSet passing(List<Condition> conditions) {
    return passingAll.computeIfAbsent(
        Set.copyOf(conditions),
        unused -> {
          BitSet nodes = new BitSet(table.nodeCount());
          nodes.set(0, table.nodeCount());
          for (Condition condition : conditions) {
            nodes.and(passingOne.computeIfAbsent(condition, this::test));
          }
          return nodes;
        });
  }

  private BitSet test(Condition condition) {
    String column = column(condition, table.columns(), text);
    BitSet nodes = new BitSet(table.nodeCount());
    for (int node = 0; node < table.nodeCount(); node++) {
      nodes.set(node, condition.holds(table.value(column, node)));
    }
    if (condition.needsNumber()) {
      requireNumbers(condition, column);
    }
    return nodes;
  }

  /** Refuses to order a column of words, or of numbers that can be read in two ways. */
  private void requireNumbers(Condition condition, String column) {
    boolean anyNumber = false;
    String word = "";
    for (int node = 0; node < table.nodeCount(); node++) {
      Object cell = table.value(column, node);
      if (cell instanceof Number || (cell != null && cell.getClass().isArray())) {
        anyNumber = true;
      } else if (cell != null) {
        String words = cell.toString().strip();
        if (Decimal.isAmbiguous(words)) {
          throw condition.error(
              "the column holds "
                  + Cursor.shown(words)
                  + ", whose comma may mark decimals or thousands; store it as a number",
              text);
        }
        anyNumber = anyNumber || Decimal.exact(words) != null;
        word = word.isEmpty() ? words : word;
      }
    }
    if (!anyNumber && !word.isEmpty()) {
      throw condition.error(
          "the column " + Cursor.shown(column) + " holds no numbers, but " + Cursor.shown(word),
          text);
    }
  }

  private static String listed(List<String> columns) {
    return columns.stream()
        .distinct()
        .limit(MOST_COLUMNS_LISTED)
        .map(Cursor::shown)
        .collect(Collectors.joining(", ", "", columns.size() > MOST_COLUMNS_LISTED ? ", ..." : ""));
  }
}
