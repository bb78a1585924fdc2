package org.outtree.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where an edge list starts, and which of its columns hold source and target. */
final class EdgeHeader {
  private static final int MOST_TITLES = 20;

  /** Names of source and target. The first few count anywhere; the others might be nodes. */
  private static final List<List<String>> PAIRS =
      List.of(
          List.of("source", "target"),
          List.of("from", "to"),
          List.of("src", "dst"),
          List.of("src", "tgt"),
          List.of("src", "dest"),
          List.of("source", "destination"),
          List.of("origin", "destination"),
          List.of("origin", "dest"),
          List.of("sender", "receiver"),
          List.of("sender", "recipient"),
          List.of("parent", "child"),
          List.of("start", "end"),
          List.of("quelle", "ziel"),
          List.of("von", "nach"));

  private static final int SURE_PAIRS = 8;
  private static final Pattern FILLER = Pattern.compile("^(node|id)|(node|vertex)?(id|name)?$");
  private static final Set<String> ARROWS = Set.of("->", "-->", "=>", "\u2192");

  /** The row of names, or null. */
  final @Nullable Row names;

  /** The first line that may hold an edge. */
  final int firstLine;

  final int source;
  final int target;

  private EdgeHeader(@Nullable Row names, int firstLine, int source, int target) {
    this.names = names;
    this.firstLine = firstLine;
    this.source = source;
    this.target = target;
  }

  /** Finds a row that names source and target: below titles, or as the comment above the data. */
  static @Nullable EdgeHeader recognize(List<Row> sample, List<String> chosen) {
    int titles = 0;
    boolean pastData = false;
    for (int i = 0; i < sample.size() && titles < MOST_TITLES; i++) {
      Row row = sample.get(i);
      List<Row> below = data(sample.subList(i + 1, sample.size()));
      boolean eligible =
          !row.comment
              || (!pastData
                  && !below.isEmpty()
                  && below.get(0).width() == row.width()
                  && named(below.get(0), chosen, PAIRS.size()) == null);
      EdgeHeader sure = eligible ? named(row, chosen, SURE_PAIRS) : null;
      if (sure != null && sure.suits(below) && !(pastData && sure.recurs(row, below))) {
        return sure;
      }
      EdgeHeader likely = eligible && !pastData ? named(row, chosen, PAIRS.size()) : null;
      if (likely != null && likely.suits(below) && !likely.recurs(row, below)) {
        return likely;
      }
      titles += row.comment ? 0 : 1;
      pastData |= !row.comment && row.filled() >= 2;
    }
    return null;
  }

  /** Settles the header from the options and the first rows, and notes what was assumed. */
  static EdgeHeader of(Table table, List<Row> sample, ReadOptions options) {
    List<String> chosen = options.columnPair();
    boolean numbered = chosen.stream().allMatch(name -> name.matches("[1-9][0-9]{0,5}"));
    EdgeHeader header =
        Boolean.FALSE.equals(options.header)
            ? null
            : recognize(sample, numbered ? List.of() : chosen);
    List<Row> rows = data(sample);
    Row first = rows.stream().filter(row -> row.filled() >= 2).findFirst().orElse(null);
    if (rows.isEmpty() && header == null) {
      return new EdgeHeader(null, 1, 0, 1);
    }
    if (header == null) {
      if (first == null) {
        throw table.origin.error(
            rows.get(0).line,
            "an edge needs a source and a target, but this is "
                + rows.get(0).quoted()
                + "; name what separates them with --delimiter");
      }
      if (!numbered) {
        throw table.origin.error(
            first.line,
            "--columns asks for "
                + String.join(" and ", chosen)
                + ", but the names here are "
                + first.quoted());
      }
      header = unnamed(table, first, rows.subList(rows.indexOf(first) + 1, rows.size()), options);
    }

    table.noteTitles(sample, header.names == null ? header.firstLine : header.names.line);
    if (numbered && !chosen.isEmpty()) {
      int source = Integer.parseInt(chosen.get(0)) - 1;
      int target = Integer.parseInt(chosen.get(1)) - 1;
      header = new EdgeHeader(header.names, header.firstLine, source, target);
    }
    if (header.source == header.target) {
      throw table.origin.error("--columns names the same column twice");
    }
    return header;
  }

  private static EdgeHeader unnamed(Table table, Row first, List<Row> below, ReadOptions options) {
    int source = 0;
    while (first.cell(source).isEmpty()) {
      source++;
    }
    int target = source + (ARROWS.contains(first.cell(source + 1)) ? 2 : 1);
    EdgeHeader without = new EdgeHeader(null, first.line, source, target);
    boolean named =
        options.header != null
            ? options.header
            : wordsOverNumbers(first, below) && !without.recurs(first, below);
    if (named && options.columns == null) {
      table.origin.note(
          first.line,
          "taken as the header, with edges "
              + without.describe(first)
              + "; --columns picks others");
    }
    return named ? new EdgeHeader(first, first.line + 1, source, target) : without;
  }

  /** Returns "from 'a' to 'b'" for a row. */
  String describe(Row row) {
    return "from " + Origin.quote(row.cell(source)) + " to " + Origin.quote(row.cell(target));
  }

  private static @Nullable EdgeHeader named(Row row, List<String> chosen, int pairs) {
    List<String> keys = new ArrayList<>();
    for (String cell : row.cells) {
      keys.add(chosen.isEmpty() ? FILLER.matcher(Row.key(cell)).replaceAll("") : Row.key(cell));
    }
    for (List<String> pair : chosen.isEmpty() ? PAIRS.subList(0, pairs) : List.of(chosen)) {
      // "Source" beats "Source name" where a table has both.
      int source = row.columnNamed(pair.get(0));
      int target = row.columnNamed(pair.get(1));
      source = source >= 0 ? source : keys.indexOf(Row.key(pair.get(0)));
      target = target >= 0 ? target : keys.indexOf(Row.key(pair.get(1)));
      if (source >= 0 && target >= 0) {
        return new EdgeHeader(row, row.line + 1, source, target);
      }
    }
    return null;
  }

  /** Tells a header from a title such as "Flights from east to west". */
  private boolean suits(List<Row> below) {
    long wide = below.stream().filter(row -> row.width() > Math.max(source, target)).count();
    return 2 * wide >= below.size() || Math.max(source, target) == 1;
  }

  private boolean recurs(Row row, List<Row> below) {
    List<String> ends = List.of(row.cell(source), row.cell(target));
    return below.stream()
        .anyMatch(other -> ends.contains(other.cell(source)) || ends.contains(other.cell(target)));
  }

  private static boolean wordsOverNumbers(Row first, List<Row> below) {
    if (below.size() < 2 || first.cells.stream().anyMatch(Numbers::looksNumeric)) {
      return false;
    }
    for (int i = 0; i < first.width(); i++) {
      int column = i;
      if (!first.cell(column).isEmpty()
          && below.stream().allMatch(row -> Numbers.looksNumeric(row.cell(column)))
          && below.stream().noneMatch(row -> row.cells.contains(first.cell(column)))) {
        return true;
      }
    }
    return false;
  }

  private static List<Row> data(List<Row> rows) {
    List<Row> data = new ArrayList<>(rows);
    data.removeIf(row -> row.comment);
    return data;
  }
}
