package org.outtree.cli.input;

import static org.gephi.graph.api.Origin.DATA;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.gephi.graph.api.Column;
import org.jspecify.annotations.Nullable;

/** The cells of one column, and the narrowest Gephi type that holds them all without loss. */
final class TableColumn {
  private static final Set<String> MISSING =
      Set.of(
          "", "NA", "N/A", "n/a", "#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "NaN",
          "nan", "null", "NULL", "None", "-", "\\N");

  final String title;
  final List<String> cells = new ArrayList<>();
  private Class<?> type = String.class;
  private char decimalMark = '.';

  TableColumn(String title) {
    this.title = title;
  }

  /** Returns the first row that holds no number under a decimal mark, or -1. */
  int firstText(char mark) {
    for (int row = 0; row < cells.size(); row++) {
      if (!MISSING.contains(cells.get(row)) && Numbers.plain(cells.get(row), mark) == null) {
        return row;
      }
    }
    return -1;
  }

  /** Returns a row such as 1,234 if all cells are numbers under both marks, or -1. */
  int firstAmbiguous() {
    if (firstText('.') >= 0 || firstText(',') >= 0) {
      return -1;
    }
    for (int row = 0; row < cells.size(); row++) {
      String cell = cells.get(row);
      if (!Objects.equals(Numbers.plain(cell, '.'), Numbers.plain(cell, ','))) {
        return row;
      }
    }
    return -1;
  }

  /** Settles the type. Numbers are read with the preferred decimal mark if they can be. */
  void settle(char preferredMark) {
    if (cells.stream().allMatch(MISSING::contains)) {
      return;
    }
    if (cells.stream().allMatch(cell -> MISSING.contains(cell) || isBoolean(cell))) {
      type = Boolean.class;
      return;
    }
    decimalMark = preferredMark;
    if (firstText(decimalMark) >= 0) {
      decimalMark = preferredMark == '.' ? ',' : '.';
      if (firstText(decimalMark) >= 0) {
        return;
      }
    }
    int longest = 0;
    boolean whole = true;
    for (String cell : cells) {
      String plain = Numbers.plain(cell, decimalMark);
      if (plain != null) {
        boolean digitsOnly = plain.chars().allMatch(c -> c == '-' || Character.isDigit(c));
        // Codes such as 007 or a twenty-digit account would not come back as they were.
        if (digitsOnly && (plain.length() > 18 || (plain.length() > 1 && plain.charAt(0) == '0'))) {
          return;
        }
        whole &= digitsOnly;
        longest = Math.max(longest, plain.length());
      }
    }
    if (whole) {
      type = longest <= 9 ? Integer.class : Long.class;
    } else {
      type = Double.class;
    }
  }

  boolean isNumeric() {
    return Number.class.isAssignableFrom(type);
  }

  /** Returns a cell as the column's type, or null if it is empty. */
  @Nullable Object value(int row) {
    String cell = cells.get(row);
    if (type == String.class) {
      return cell.isEmpty() ? null : cell;
    }
    if (type == Boolean.class) {
      return isBoolean(cell) ? Boolean.valueOf(cell) : null;
    }
    String plain = Numbers.plain(cell, decimalMark);
    if (plain == null) {
      return null;
    } else if (type == Integer.class) {
      return Integer.valueOf(plain);
    } else if (type == Long.class) {
      return Long.valueOf(plain);
    }
    return Double.valueOf(plain);
  }

  /** Adds the column to a Gephi table, under a numbered name if its own is taken. */
  Column addTo(org.gephi.graph.api.Table table, Origin origin) {
    String name = title;
    for (int number = 2; table.hasColumn(name.toLowerCase(Locale.ROOT)); number++) {
      name = title + " " + number;
    }
    if (!name.equals(title)) {
      origin.note("there is already a column '" + title + "', so this one is '" + name + "'");
    }
    return table.addColumn(name.toLowerCase(Locale.ROOT), name, type, DATA, null, true);
  }

  /** Returns a header's name for a column, or its number where it has none. */
  static String title(@Nullable Row header, int column) {
    String name = header == null ? "" : FormulaGuard.remove(header.cell(column));
    return name.isEmpty() ? "Column " + (column + 1) : name;
  }

  private static boolean isBoolean(String cell) {
    return cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false");
  }
}
