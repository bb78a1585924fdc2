package org.outtree.pattern;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** Reads {@code path:8}, {@code star:5}, {@code binary:3} and {@code spider:3x4}. */
final class ShapeParser {
  static final String EXAMPLES = "path:8, star:5, binary:3 and spider:3x4";

  private static final List<String> SHAPES = List.of("path", "star", "binary", "spider");

  private final Cursor cursor;
  private final int start;

  ShapeParser(Cursor cursor) {
    this.cursor = cursor;
    start = cursor.position();
  }

  /** Returns the shape that a word names, in any case, or the empty string. */
  static String shape(String word) {
    return SHAPES.stream().filter(word::equalsIgnoreCase).findFirst().orElse("");
  }

  Draft read() {
    String word = cursor.name();
    int wordEnd = cursor.position();
    cursor.skipBlanks();
    cursor.take(':');
    switch (shape(word)) {
      case "path":
        return tree(number("the number of nodes", 1), node -> node - 1);
      case "star":
        return tree(number("the number of leaves", 0) + 1, node -> 0);
      case "binary":
        return tree((2L << Math.min(number("the depth", 0), 40)) - 1, node -> (node - 1) / 2);
      case "spider":
        return spider();
      default:
        throw cursor.error(
            Cursor.shown(word) + " is no shape; the shapes are " + EXAMPLES, start, wordEnd);
    }
  }

  private Draft spider() {
    long legs = number("the number of legs", 1);
    cursor.skipBlanks();
    if (!(cursor.take('x') || cursor.take('X') || cursor.take('×') || cursor.take('*'))) {
      throw cursor.expected("\"x\" and the legs' length, as in spider:3x4");
    }
    long length = number("the legs' length", 1);
    return tree(legs * length + 1, node -> (node - 1) % length == 0 ? 0 : node - 1);
  }

  /** Reads a whole number. One beyond the largest pattern comes back as that size plus one. */
  private long number(String what, int least) {
    cursor.skipBlanks();
    int from = cursor.position();
    long value = 0;
    for (; Character.isDigit(cursor.peek()); cursor.advance()) {
      value = Math.min(10 * value + Character.digit(cursor.peek(), 10), Pattern.MAX_NODES + 1);
    }
    if (cursor.position() == from) {
      throw cursor.expected(what);
    }
    if (value < least) {
      throw cursor.error(what + " is at least " + least, from, cursor.position());
    }
    return value;
  }

  private Draft tree(long size, IntUnaryOperator parentOf) {
    if (size > Pattern.MAX_NODES) {
      throw cursor.error(Draft.TOO_LARGE, start, cursor.position());
    }
    cursor.skipBlanks();
    cursor.take(';');
    cursor.skipBlanks();
    if (cursor.peek() != Cursor.END) {
      throw cursor.expected("nothing after a shape (conditions need arrows or Newick)");
    }
    Draft draft = new Draft();
    draft.add(-1);
    for (int node = 1; node < size; node++) {
      draft.add(parentOf.applyAsInt(node));
    }
    return draft;
  }
}
