package org.outtree.cli.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/** Reads a table with one edge a row. Every row is an edge, a comment or an error. */
final class EdgeList {
  private static final Set<String> UNDIRECTED = Set.of("undirected", "mutual");
  private static final Pattern SAYS_UNDIRECTED = Pattern.compile("(?i)\\b(undirected|sym)\\b");

  private final Table table;
  private final Origin origin;
  private final ReadOptions options;
  private final EdgeHeader header;
  private final EdgeBuffer buffer;
  private final Map<Integer, TableColumn> columns = new LinkedHashMap<>();
  private final int typeColumn;
  private final int directedColumn;
  private final int idColumn;

  /** The first edge of a table without a header. */
  private @Nullable Row first;

  /** The first comment that could be an edge. */
  private @Nullable Row firstTagged;

  private EdgeList(Table table, List<Row> sample, ReadOptions options) {
    this.table = table;
    this.options = options;
    origin = table.origin;
    header = EdgeHeader.of(table, sample, options);
    buffer = new EdgeBuffer(origin);
    typeColumn = directionColumn(sample, "type", Set.of("directed", "undirected", "mutual"));
    directedColumn = directionColumn(sample, "directed", Set.of("true", "false"));
    idColumn = header.names == null ? -1 : header.names.columnNamed("id");
  }

  static void read(Table table, List<Row> sample, ReadOptions options, GraphModel model) {
    EdgeList list = new EdgeList(table, sample, options);
    for (Row row : table.rows) {
      list.take(row);
    }
    list.checkComments();
    list.checkPreamble(sample);
    list.checkFirstRow();
    Edge[] edges = list.buffer.addTo(model);
    list.columns.forEach((index, column) -> list.store(index, column, edges, model));
  }

  /** Finds the column that gives direction. One of that name may hold something else. */
  private int directionColumn(List<Row> sample, String name, Set<String> values) {
    for (Row row : sample) {
      for (int column = 0; column < row.width(); column++) {
        boolean candidate =
            header.names == null ? name.equals("type") : header.names.columnNamed(name) == column;
        if (candidate
            && row.line >= header.firstLine
            && !row.comment
            && column != header.source
            && column != header.target
            && values.contains(row.cell(column).toLowerCase(Locale.ROOT))) {
          return column;
        }
      }
    }
    return lateDirectionColumn(name, values);
  }

  /** A named column that is empty throughout the sample is judged by its first value. */
  private int lateDirectionColumn(String name, Set<String> values) {
    int column = header.names == null ? -1 : header.names.columnNamed(name);
    if (column < 0 || column == header.source || column == header.target) {
      return -1;
    }
    for (Row row : table.rows) {
      String value = row.cell(column).toLowerCase(Locale.ROOT);
      if (row.line >= header.firstLine && !row.comment && !value.isEmpty() && !repeatsHeader(row)) {
        return values.contains(value) ? column : -1;
      }
    }
    return -1;
  }

  private void take(Row row) {
    if (row.comment || row.line < header.firstLine) {
      boolean edgeLike = row.tagged && !row.cell(header.target).isEmpty();
      if (edgeLike
          && (header.names == null || row.line >= header.firstLine)
          && firstTagged == null) {
        firstTagged = row;
      }
      return;
    }
    if (repeatsHeader(row)) {
      origin.note(row.line, "skipped a repeat of the header");
      return;
    }
    checkShape(row);
    int edge = buffer.size();
    buffer.add(
        buffer.node(row.cell(header.source), row.line),
        buffer.node(row.cell(header.target), row.line));
    if (idColumn >= 0) {
      buffer.name(FormulaGuard.remove(row.cell(idColumn)));
    }
    if (isUndirected(row)) {
      buffer.setUndirected(edge);
    }
    for (int index = 0; index < row.width(); index++) {
      if (index != header.source
          && index != header.target
          && index != typeColumn
          && index != directedColumn
          && index != idColumn) {
        TableColumn column =
            columns.computeIfAbsent(
                index, i -> new TableColumn(TableColumn.title(header.names, i)));
        while (column.cells.size() < edge) {
          column.cells.add("");
        }
        column.cells.add(FormulaGuard.remove(row.cell(index)));
      }
    }
  }

  private boolean repeatsHeader(Row row) {
    return header.names != null && row.cells.equals(header.names.cells);
  }

  private void checkShape(Row row) {
    if (row.cell(header.source).isEmpty() || row.cell(header.target).isEmpty()) {
      throw origin.error(
          row.line,
          row.quoted()
              + " has no "
              + (row.cell(header.source).isEmpty() ? "source" : "target")
              + "; complete the row or put # before it. A node without edges goes in --nodes");
    }
    if (header.names != null) {
      table.requireWidth(row, header.names);
    } else if (first == null) {
      first = row;
    } else if (row.width() != first.width()
        && options.format == null
        && options.columns == null
        && (mayListNodes(row) || mayListNodes(first))) {
      throw origin.error(
          row.line,
          row.width()
              + " cells, but line "
              + first.line
              + " has "
              + first.width()
              + ". Quote names that hold the delimiter, or pass --format adjacency if a row lists"
              + " all of a node's targets, or --format edges to read the first two cells");
    }
  }

  /** Numbers after named nodes are weights, and so is a dictionary; the rest might be targets. */
  private boolean mayListNodes(Row row) {
    boolean numbered = Numbers.looksNumeric(row.cell(header.target));
    return row.cells.stream()
        .skip(header.target + 1L)
        .anyMatch(cell -> !cell.startsWith("{") && (numbered || !Numbers.looksNumeric(cell)));
  }

  private boolean isUndirected(Row row) {
    String type = row.cell(typeColumn).toLowerCase(Locale.ROOT);
    if (!type.isEmpty() && !type.equals("directed") && !UNDIRECTED.contains(type)) {
      throw origin.error(
          row.line, "the type " + Origin.quote(type) + " is neither Directed nor Undirected");
    }
    return UNDIRECTED.contains(type) || row.cell(directedColumn).equalsIgnoreCase("false");
  }

  /** A hashtag at the start of a row reads as a comment, which would lose edges. */
  private void checkComments() {
    if (firstTagged != null && options.comments == null) {
      String advice = "if names start with # or %, pass --comments none";
      if (buffer.size() == 0
          || buffer.ids().stream().anyMatch(id -> id.startsWith("#") || id.startsWith("%"))) {
        throw origin.error(
            firstTagged.line,
            "this may be a comment or an edge; " + advice + ", and otherwise --comments '#%'");
      }
      origin.note(firstTagged.line, "skipped as a comment, like any others; " + advice);
    }
  }

  /** A first row of words that touch no other edge may be a header of unknown names. */
  private void checkFirstRow() {
    Row row = first;
    if (row == null || options.header != null) {
      return;
    }
    boolean words =
        Stream.of(row.cell(header.source), row.cell(header.target))
            .allMatch(end -> end.length() >= 3 && !Numbers.looksNumeric(end));
    if (words && buffer.firstStandsApart()) {
      throw origin.error(
          row.line,
          row.quoted()
              + " may name the columns, or be an edge that touches no other; pass --header or --no-header");
    }
    origin.note(
        row.line,
        "no header, so the first edge runs "
            + header.describe(row)
            + "; --header and --columns change that");
  }

  private void checkPreamble(List<Row> sample) {
    for (Row row : sample) {
      if (header.names == null
          && !row.comment
          && row.line < header.firstLine
          && buffer.has(row.cell(row.width() - 1))) {
        throw origin.error(
            row.line, row.quoted() + " is half an edge; complete it or put # before it");
      }
      if (row.comment
          && row.line < header.firstLine
          && typeColumn < 0
          && SAYS_UNDIRECTED.matcher(String.join(" ", row.cells)).find()) {
        origin.note(
            row.line,
            "the comment says undirected, but rows are read as arcs;"
                + " --direction ignore uses them both ways");
      }
    }
  }

  private void store(int index, TableColumn column, Edge[] edges, GraphModel model) {
    Character chosen = options.decimalMark();
    column.settle(chosen != null ? chosen : table.delimiter == ';' ? ',' : '.');
    String key = header.names == null && index == 2 ? "weight" : Row.key(column.title);
    Column target = null;
    if (!key.equals("label") && !(key.equals("weight") && column.isNumeric())) {
      target = column.addTo(model.getEdgeTable(), origin);
    }
    for (int edge = 0; edge < column.cells.size(); edge++) {
      Object value = column.value(edge);
      if (value == null) {
        continue;
      }
      if (target != null) {
        edges[edge].setAttribute(target, value);
      } else if (key.equals("label")) {
        edges[edge].setLabel(column.cells.get(edge));
      } else {
        edges[edge].setWeight(((Number) value).doubleValue());
      }
    }
  }
}
