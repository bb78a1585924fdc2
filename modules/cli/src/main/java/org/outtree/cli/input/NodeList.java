package org.outtree.cli.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** Reads a table with one node a row, and adds its columns to a graph that is already there. */
final class NodeList {
  private static final List<String> ID_NAMES = List.of("id", "nodeid", "node", "name", "label");

  private final Table table;
  private final Origin origin;
  private final GraphModel model;
  private final List<Row> rows = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();

  private NodeList(Table table, GraphModel model) {
    this.table = table;
    this.model = model;
    origin = table.origin;
  }

  /** Finds the row near the top that names an id column, unless it is an edge list's header. */
  static @Nullable Row header(List<Row> sample) {
    for (Row row : sample.subList(0, Math.min(sample.size(), 20))) {
      if (idColumn(row) >= 0 && (row.filled() >= 2 || !row.comment)) {
        return EdgeHeader.recognize(List.of(row), List.of()) == null ? row : null;
      }
    }
    return null;
  }

  static void read(Table table, @Nullable Character decimalMark, GraphModel model) {
    List<Row> sample = Table.sample(table.rows);
    Row header = header(sample);
    if (header == null) {
      header =
          sample.stream()
              .filter(row -> !row.comment && row.filled() >= 2)
              .findFirst()
              .orElseThrow(
                  () -> table.origin.error("a node table needs a header, such as Id,Type"));
      if (model.getGraph().getNode(header.cell(0)) != null) {
        throw table.origin.error(
            header.line, "this is a node; a node table needs a header above it, such as Id,Type");
      }
    }
    if (idColumn(header) < 0) {
      table.origin.note(
          header.line, "no column is named Id, so ids are " + Origin.quote(header.cell(0)));
    }
    table.noteTitles(sample, header.line);
    int id = Math.max(0, idColumn(header));
    NodeList list = new NodeList(table, model);
    list.match(list.rowsById(header, id));
    list.store(header, id, decimalMark);
  }

  private static int idColumn(Row row) {
    return ID_NAMES.stream().mapToInt(row::columnNamed).filter(i -> i >= 0).findFirst().orElse(-1);
  }

  private Map<String, Row> rowsById(Row header, int idColumn) {
    Map<String, Row> byId = new LinkedHashMap<>();
    for (Row row : table.rows) {
      if (row.comment || row.line <= header.line || row.cells.equals(header.cells)) {
        continue;
      }
      table.requireWidth(row, header);
      String id = FormulaGuard.remove(row.cell(idColumn));
      if (id.isEmpty()) {
        throw origin.error(row.line, row.quoted() + " has no id");
      }
      Row earlier = byId.putIfAbsent(id, row);
      if (earlier != null && !earlier.cells.equals(row.cells)) {
        throw origin.error(
            row.line, Origin.quote(id) + " has other values on line " + earlier.line);
      }
      Heap.requireRoom(origin, byId.size(), model.getGraph().getEdgeCount());
    }
    return byId;
  }

  private void match(Map<String, Row> byId) {
    Map<String, Node> unlisted = new LinkedHashMap<>();
    for (Node node : model.getGraph().getNodes().toArray()) {
      unlisted.put(Normalizer.normalize(node.getId().toString(), Normalizer.Form.NFC), node);
    }
    List<String> added = new ArrayList<>(byId.keySet());
    added.removeIf(unlisted::containsKey);
    if (!unlisted.isEmpty() && !added.isEmpty() && added.size() == byId.size()) {
      throw origin.error(
          "none of its ids is in the graph: it has "
              + Origin.quote(added.get(0))
              + ", and the graph "
              + Origin.quote(unlisted.keySet().iterator().next()));
    }
    if (!added.isEmpty() && model.getConfiguration().getNodeIdType() != String.class) {
      throw origin.error("the graph has no node " + Origin.quote(added.get(0)));
    }
    byId.forEach(
        (id, row) -> {
          Node node = unlisted.remove(id);
          nodes.add(node != null ? node : EdgeBuffer.newNode(model, id));
          rows.add(row);
        });
    if (!added.isEmpty()) {
      origin.note(
          "added "
              + Origin.count(added.size(), "node")
              + " without edges, such as "
              + Origin.quote(added.get(0)));
    }
    if (!unlisted.isEmpty()) {
      origin.note(
          "no row for "
              + Origin.count(unlisted.size(), "node")
              + ", such as "
              + Origin.quote(unlisted.keySet().iterator().next()));
    }
  }

  private void store(Row header, int idColumn, @Nullable Character decimalMark) {
    List<TableColumn> columns = new ArrayList<>();
    for (int index = 0; index < header.width(); index++) {
      TableColumn column = new TableColumn(TableColumn.title(header, index));
      for (Row row : rows) {
        column.cells.add(FormulaGuard.remove(row.cell(index)));
      }
      boolean isEmpty = header.cell(index).isEmpty() && String.join("", column.cells).isEmpty();
      if (!isEmpty && (index != idColumn || !Row.key(column.title).equals("id"))) {
        columns.add(column);
      }
    }
    char mark = decimalMark != null ? decimalMark : decimalMark(columns);
    Map<String, TableColumn> axes = new HashMap<>();
    for (TableColumn column : columns) {
      column.settle(mark);
      noteStrayText(column, mark);
      String key = column.title.toLowerCase(Locale.ROOT);
      if (column.isNumeric() && (key.equals("x") || key.equals("y"))) {
        axes.put(key, column);
      }
    }
    for (TableColumn column : columns) {
      if (axes.size() == 2 && axes.containsValue(column)) {
        place(column);
      } else {
        fill(column);
      }
    }
  }

  /** Takes the decimal mark from a column that shows it, and refuses to guess at 1,234. */
  private char decimalMark(List<TableColumn> columns) {
    for (TableColumn column : columns) {
      if (column.firstText('.') < 0 != column.firstText(',') < 0) {
        return column.firstText('.') < 0 ? '.' : ',';
      }
    }
    for (TableColumn column : columns) {
      int row = column.firstAmbiguous();
      if (row >= 0 && (table.delimiter == ';' || column.cells.get(row).contains(","))) {
        throw origin.error(
            rows.get(row).line,
            Origin.quote(column.cells.get(row))
                + " in the column '"
                + column.title
                + "' may have decimals or thousands; pass --decimal point or --decimal comma");
      }
    }
    return '.';
  }

  private void noteStrayText(TableColumn column, char mark) {
    int row = column.isNumeric() ? -1 : column.firstText(mark);
    if (row >= 0 && 2 * column.cells.stream().filter(Numbers::looksNumeric).count() > rows.size()) {
      origin.note(
          rows.get(row).line,
          Origin.quote(column.cells.get(row))
              + " is no number, so the column '"
              + column.title
              + "' holds text");
    }
  }

  private void place(TableColumn axis) {
    for (int row = 0; row < nodes.size(); row++) {
      Object value = axis.value(row);
      float position = value == null ? 0 : ((Number) value).floatValue();
      if (axis.title.equalsIgnoreCase("x")) {
        nodes.get(row).setX(position);
      } else {
        nodes.get(row).setY(position);
      }
    }
  }

  private void fill(TableColumn column) {
    boolean isLabel = column.title.equalsIgnoreCase("label");
    Column target = isLabel ? null : column.addTo(model.getNodeTable(), origin);
    for (int row = 0; row < nodes.size(); row++) {
      Object value = column.value(row);
      if (value != null && target != null) {
        nodes.get(row).setAttribute(target, value);
      } else if (value != null) {
        nodes.get(row).setLabel(column.cells.get(row));
      }
    }
  }
}
