package org.outtree.pattern;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads {@code a -> b -> c, a -> d}, and checks that the arcs form an out-tree. */
final class ArrowParser {
  /** A named node, with the place of its first mention. */
  private static final class Node {
    final String name;
    final int start;
    final int end;
    final List<Condition> conditions = new ArrayList<>();
    @Nullable Node parent;

    /** An ancestor or the node itself: a shortcut towards the root of its tree so far. */
    Node above = this;

    int index = -1;

    Node(String name, int start, int end) {
      this.name = name;
      this.start = start;
      this.end = end;
    }

    Node root() {
      Node node = this;
      while (node.above != node) {
        node.above = node.above.above;
        node = node.above;
      }
      return node;
    }
  }

  private final Cursor cursor;
  private final ConditionParser conditions;
  private final Map<String, Node> byName = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private int mentionStart;
  private int mentionEnd;

  ArrowParser(Cursor cursor) {
    this.cursor = cursor;
    conditions = new ConditionParser(cursor);
  }

  Draft read() {
    do {
      chain();
    } while (cursor.peek() != Cursor.END);
    requireOneRoot();
    return numbered();
  }

  /** Reads nodes joined by arrows, and the separators after them. */
  private void chain() {
    Node previous = node();
    boolean separated = cursor.skipBlanks();
    for (int arrow = cursor.takeArrow(); arrow != 0; arrow = cursor.takeArrow()) {
      int from = mentionStart;
      cursor.skipBlanks();
      Node next = node();
      addArc(arrow > 0 ? previous : next, arrow > 0 ? next : previous, from);
      previous = next;
      separated = cursor.skipBlanks();
    }
    while (cursor.take(',') || cursor.take(';')) {
      separated = true;
      cursor.skipBlanks();
    }
    if (!separated && cursor.peek() != Cursor.END) {
      throw cursor.expected("\"->\" or a comma (put a name with spaces or signs in quotes)");
    }
  }

  private Node node() {
    mentionStart = cursor.position();
    String name = cursor.name();
    mentionEnd = cursor.position();
    if (name.isEmpty()) {
      cursor.moveTo(mentionStart);
      if (cursor.peek() != '{') {
        throw cursor.expected("a node's name");
      }
      mentionEnd++;
    }
    Node node = byName.get(name);
    if (node == null) {
      if (nodes.size() == Pattern.MAX_NODES) {
        throw cursor.error(Draft.TOO_LARGE, mentionStart, mentionEnd);
      }
      node = new Node(name, mentionStart, mentionEnd);
      nodes.add(node);
      if (!name.isEmpty()) {
        byName.put(name, node);
      }
    }
    node.conditions.addAll(conditions.read());
    return node;
  }

  private void addArc(Node parent, Node child, int from) {
    Node known = child.parent;
    if (known == parent) {
      return;
    }
    if (parent.root() == child || parent == child) {
      throw cursor.error(
          "the arrow from " + shown(parent) + " to " + shown(child) + " closes a cycle",
          from,
          mentionEnd);
    }
    if (known != null) {
      String reason =
          isAncestor(child, parent)
              ? "the arrow from " + shown(parent) + " to " + shown(child) + " closes a cycle"
              : shown(child) + " gets a second parent: " + shown(known) + " and " + shown(parent);
      throw cursor.error(reason, from, mentionEnd);
    }
    child.parent = parent;
    child.above = parent;
  }

  private static boolean isAncestor(Node ancestor, Node of) {
    Node node = of;
    while (node != null && node != ancestor) {
      node = node.parent;
    }
    return node != null;
  }

  private void requireOneRoot() {
    Node first = nodes.get(0).root();
    for (Node node : nodes) {
      if (node.parent == null && node != first) {
        throw cursor.error(
            "there are two roots, "
                + shown(first)
                + " and "
                + shown(node)
                + "; join them by an arrow",
            node.start,
            node.end);
      }
    }
  }

  /** Numbers the nodes in the order of mention, but each after its ancestors. */
  private Draft numbered() {
    Draft draft = new Draft();
    Deque<Node> waiting = new ArrayDeque<>();
    for (Node mentioned : nodes) {
      for (Node node = mentioned; node != null && node.index < 0; node = node.parent) {
        waiting.push(node);
      }
      while (!waiting.isEmpty()) {
        Node node = waiting.pop();
        node.index = draft.add(node.parent == null ? -1 : node.parent.index);
        draft.describe(node.index, node.name, node.conditions);
      }
    }
    return draft;
  }

  private static String shown(Node node) {
    return node.name.isEmpty() ? "a node without a name" : Cursor.shown(node.name);
  }
}
