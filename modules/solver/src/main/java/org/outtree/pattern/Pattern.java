package org.outtree.pattern;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outtree.run.BadInputException;

/**
 * An immutable out-tree to look for. Its nodes are {@code 0..size()-1}: the root is 0, and a parent
 * comes before its children. Each node has a name of its own, and may have conditions on the
 * columns of the graph node that plays it.
 */
public final class Pattern {
  /** The most nodes that a pattern has, at any depth of nesting. */
  public static final int MAX_NODES = 1_000_000;

  /** The most conditions that a pattern has, over all its nodes. */
  public static final int MAX_CONDITIONS = 10_000;

  private final int[] parents;
  private final int[] childStart;
  private final int[] children;

  /** Empty if all names are generated. */
  private final String[] names;

  private final Map<Integer, List<Condition>> conditions;

  /** The text that was parsed; empty for a pattern made from arrays. */
  private final String source;

  private Pattern(Draft draft, String source) {
    this.source = source;
    parents = draft.parents();
    names = draft.uniqueNames();
    conditions = draft.conditions();
    int size = parents.length;
    childStart = new int[size + 1];
    children = new int[size - 1];
    for (int node = 1; node < size; node++) {
      childStart[parents[node] + 1]++;
    }
    for (int node = 0; node < size; node++) {
      childStart[node + 1] += childStart[node];
    }
    int[] next = childStart.clone();
    for (int node = 1; node < size; node++) {
      children[next[parents[node]]++] = node;
    }
  }

  /**
   * Reads a pattern, in about linear time.
   *
   * <ul>
   *   <li>Arrows: {@code a -> b -> c, a -> d}
   *   <li>Newick: {@code ((c)b,d)a;} or {@code ((),);}
   *   <li>Shapes: {@code path:8}, {@code star:5}, {@code binary:3}, {@code spider:3x4}
   *   <li>Conditions, in arrows and Newick: {@code a{type=bank} -> b{type=shop, size>10}}
   * </ul>
   *
   * @throws PatternException if the text is malformed, too large, or no out-tree
   */
  public static Pattern parse(String text) {
    return new Pattern(PatternParser.read(text), text);
  }

  /** Makes a pattern from each node's parent: -1 for node 0, and an earlier node for the others. */
  public static Pattern ofParents(int... parents) {
    return new Pattern(draft(parents), "");
  }

  /**
   * Makes a pattern with named nodes. An empty name is generated, and a repeated one gets a number.
   *
   * @param parents as for {@link #ofParents}
   * @param names a name for each node
   */
  public static Pattern of(int[] parents, List<String> names) {
    if (names.size() != parents.length) {
      throw new BadInputException("A pattern needs one name for each node");
    }
    Draft draft = draft(parents);
    int node = 0;
    for (String name : names) {
      draft.describe(node++, Cursor.normalized(name.replaceAll("\\R", " ")), List.of());
    }
    return new Pattern(draft, "");
  }

  private static Draft draft(int[] parents) {
    if (parents.length == 0 || parents[0] != -1) {
      throw new BadInputException("A pattern starts with its root, whose parent is -1");
    }
    if (parents.length > MAX_NODES) {
      throw new BadInputException("A pattern has at most " + MAX_NODES + " nodes");
    }
    Draft draft = new Draft();
    draft.add(-1);
    for (int node = 1; node < parents.length; node++) {
      if (parents[node] < 0 || parents[node] >= node) {
        throw new BadInputException("Pattern node " + node + " needs an earlier node as parent");
      }
      draft.add(parents[node]);
    }
    return draft;
  }

  /** Returns the number of nodes. */
  public int size() {
    return parents.length;
  }

  /** Returns a node's parent, or -1 for the root. */
  public int parent(int node) {
    return parents[node];
  }

  /** Returns how many children a node has. */
  public int childCount(int node) {
    return childStart[node + 1] - childStart[node];
  }

  /** Returns one of a node's children, counted from 0. */
  public int child(int node, int index) {
    return children[childStart[node] + index];
  }

  /** Returns a node's name, which no other node has. Nodes given none are called a, b, c... */
  public String name(int node) {
    return names.length == 0 ? Draft.letters(node) : names[node];
  }

  /** Returns a node's conditions as they stand between the braces; empty if it has none. */
  public String conditions(int node) {
    return conditions.getOrDefault(node, List.of()).stream()
        .map(Condition::toString)
        .collect(Collectors.joining(", "));
  }

  /** Returns the columns that the conditions read, spelled as in the pattern. */
  public List<String> columns() {
    return allConditions().map(Condition::column).distinct().collect(Collectors.toList());
  }

  /**
   * Returns those of a table's columns that the conditions read. Case matters only where it tells
   * two columns apart.
   *
   * @throws PatternException if a condition names none of them
   */
  public List<String> columnsAmong(List<String> known) {
    return allConditions()
        .map(condition -> ColumnMatcher.column(condition, known, source))
        .distinct()
        .collect(Collectors.toList());
  }

  /**
   * Returns, for each pattern node, the graph nodes that pass its conditions, or null if it has
   * none. Nodes with equal conditions share one set. Each distinct condition costs a pass over its
   * column.
   *
   * @throws PatternException if a column is unknown, or holds no numbers where they are needed
   */
  public @Nullable BitSet[] allowedNodes(NodeTable table) {
    @Nullable BitSet[] allowed = new BitSet[size()];
    ColumnMatcher matcher = new ColumnMatcher(table, source);
    conditions.forEach((node, tests) -> allowed[node] = matcher.passing(tests));
    return allowed;
  }

  /** Returns the pattern in the arrow form, which parses back to an equal pattern. */
  public String toArrows() {
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < size(); node++) {
      if (node > 0 && parents[node] != node - 1) {
        text.append(", ").append(Cursor.written(name(parents[node])));
      }
      text.append(node > 0 ? " -> " : "").append(Cursor.written(name(node)));
      if (conditions.containsKey(node)) {
        text.append('{').append(conditions(node)).append('}');
      }
    }
    // The semicolon marks a lone name as meant, however much it looks like something else.
    return text.append(size() == 1 && conditions.isEmpty() ? ";" : "").toString();
  }

  /** Returns a text that parses back: the one that was parsed if it is one line, or the arrows. */
  @Override
  public String toString() {
    String typed = source.strip();
    return typed.lines().count() == 1 ? typed : toArrows();
  }

  /** Tells whether the other pattern has the same parents, names and conditions, node by node. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Pattern)) {
      return false;
    }
    Pattern that = (Pattern) other;
    boolean same = Arrays.equals(parents, that.parents) && conditions.equals(that.conditions);
    for (int node = 0; same && node < size(); node++) {
      same = name(node).equals(that.name(node));
    }
    return same;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(parents);
  }

  private Stream<Condition> allConditions() {
    return conditions.values().stream().flatMap(List::stream);
  }
}
