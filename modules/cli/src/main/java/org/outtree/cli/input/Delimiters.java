package org.outtree.cli.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.outtree.run.BadInputException;

/** Works out what separates a table's cells, from its first rows. */
final class Delimiters {
  /** The delimiters that are tried, the least likely to be part of a name first. */
  static final List<Character> USUAL = List.of('\t', ';', ',', '|', ' ');

  private Delimiters() {}

  static String name(char delimiter) {
    int known = USUAL.indexOf(delimiter);
    return known < 0
        ? "'" + delimiter + "'"
        : List.of("tab", "semicolon", "comma", "pipe", "space").get(known);
  }

  /**
   * Picks the delimiter under which a header shows, or else the one that splits the rows. Where two
   * do, one that occurs only after the first two cells gives way, like the comma in {@code
   * a;b;1,5}, and spaces give way to the rest.
   */
  static char guess(
      Function<Character, List<Row>> sampler, Predicate<List<Row>> hasHeader, Origin origin) {
    Map<Character, List<Row>> fitting = new LinkedHashMap<>();
    BadInputException failure = null;
    for (char delimiter : USUAL) {
      try {
        List<Row> rows = new ArrayList<>(sampler.apply(delimiter));
        if (hasHeader.test(rows)) {
          return delimiter;
        }
        rows.removeIf(row -> row.comment);
        if (splits(rows)) {
          fitting.put(delimiter, rows);
        }
      } catch (BadInputException unclosedQuote) {
        failure = failure == null && delimiter != ' ' ? unclosedQuote : failure;
      }
    }
    List<Row> bySpaces = fitting.remove(' ');
    List<Character> left = new ArrayList<>(fitting.keySet());
    for (char delimiter : fitting.keySet()) {
      boolean inLaterCells =
          fitting.entrySet().stream()
              .anyMatch(
                  other -> other.getKey() != delimiter && isLate(delimiter, other.getValue()));
      if (left.size() > 1 && inLaterCells) {
        left.remove((Character) delimiter);
      }
    }
    if (left.isEmpty() && failure != null) {
      throw failure;
    }
    if (left.isEmpty()) {
      return bySpaces == null ? ',' : ' ';
    }
    char best = left.get(0);
    if (bySpaces != null && yieldsToSpaces(best, fitting.getOrDefault(best, List.of()), bySpaces)) {
      return ' ';
    }
    if (left.size() > 1 && best != '\t') {
      throw origin.error(
          "both "
              + name(best)
              + " and "
              + name(left.get(1))
              + " split every row; choose one with --delimiter");
    }
    return best;
  }

  /** Tells whether most rows, from the first one that does, have two cells. */
  private static boolean splits(List<Row> rows) {
    long whole = rows.stream().filter(row -> row.filled() >= 2).count();
    return whole > 0 && 2 * whole >= rows.size();
  }

  private static boolean isLate(char delimiter, List<Row> rows) {
    return rows.stream().allMatch(row -> (row.cell(0) + row.cell(1)).indexOf(delimiter) < 0);
  }

  /** Tabs yield where they only align columns, and commas where they are in numbers. */
  private static boolean yieldsToSpaces(char delimiter, List<Row> rows, List<Row> bySpaces) {
    if (delimiter == '\t') {
      return bySpaces.stream().allMatch(row -> row.width() == bySpaces.get(0).width())
          && rows.stream().anyMatch(row -> row.cell(0).isEmpty() || row.cell(1).isEmpty());
    }
    return isLate(delimiter, bySpaces)
        && bySpaces.stream()
            .flatMap(row -> row.cells.stream())
            .filter(cell -> cell.indexOf(delimiter) >= 0)
            .allMatch(cell -> cell.startsWith("{") || Numbers.looksNumeric(cell));
  }
}
