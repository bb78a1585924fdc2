package org.outtree.cli.input;

import java.util.List;
import java.util.Locale;

/** One row of a table that is not empty: trimmed cells, without the empty ones at its end. */
final class Row {
  final int line;
  final List<String> cells;

  /** Whether the row starts with a comment mark, which is then not part of its cells. */
  final boolean comment;

  /** Whether that mark touches the first word, as it would in a hashtag. */
  final boolean tagged;

  Row(int line, List<String> cells, boolean comment, boolean tagged) {
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    this.line = line;
    this.cells = cells;
    this.comment = comment;
    this.tagged = tagged;
  }

  int width() {
    return cells.size();
  }

  /** Returns a cell, which is empty for a column that the row lacks. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** Counts the cells that hold something. A title has one. */
  int filled() {
    int count = 0;
    for (String cell : cells) {
      count += cell.isEmpty() ? 0 : 1;
    }
    return count;
  }

  /** Returns the first column of this name, ignoring case, spaces and punctuation, or -1. */
  int columnNamed(String name) {
    String wanted = key(name);
    for (int column = 0; column < cells.size(); column++) {
      if (key(cells.get(column)).equals(wanted)) {
        return column;
      }
    }
    return -1;
  }

  String quoted() {
    return Origin.quote(String.join(", ", cells));
  }

  static String key(String name) {
    StringBuilder key = new StringBuilder();
    name.toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  /** Tells whether a character is white space, the non-breaking and zero-width kinds included. */
  static boolean isBlank(char letter) {
    return letter <= ' ' || (letter >= 0xA0 && (Character.isSpaceChar(letter) || letter == 0x200B));
  }

  static String trim(String text, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }
}
