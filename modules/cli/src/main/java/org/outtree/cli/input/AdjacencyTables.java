package org.outtree.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;

/** Reads the two tables that have one node a row: adjacency lists and adjacency matrices. */
final class AdjacencyTables {
  private AdjacencyTables() {}

  /** Reads rows of a node followed by its targets. */
  static void readList(Table table, GraphModel model) {
    EdgeBuffer buffer = new EdgeBuffer(table.origin);
    for (Row row : table.rows) {
      if (row.comment) {
        continue;
      }

      int source = buffer.node(row.cell(0), row.line);
      for (String cell : row.cells.subList(1, row.width())) {
        if (!cell.isEmpty()) {
          buffer.add(source, buffer.node(cell, row.line));
        }
      }
    }
    buffer.addTo(model);
  }

  /** Tells whether the top row and the first column list the same nodes, or all is 0 and 1. */
  static boolean looksLikeMatrix(List<Row> sample) {
    List<Row> rows = sample.stream().filter(row -> !row.comment).collect(Collectors.toList());
    if (rows.size() < 3 || Math.min(rows.get(0).width(), Table.SAMPLE_ROWS) != rows.size()) {
      return false;
    }
    boolean named = true;
    boolean bits = true;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      named &= i == 0 || row.cell(0).equals(rows.get(0).cell(i));
      named &= i == 0 || row.cells.stream().skip(1).allMatch(AdjacencyTables::isEntry);
      bits &= row.width() == rows.get(0).width();
      bits &= row.cells.stream().allMatch(cell -> cell.equals("0") || cell.equals("1"));
    }
    return bits || (named && !Numbers.looksNumeric(rows.get(0).cell(0)));
  }

  /** Reads a matrix: an entry other than 0 is an arc from its row to its column. */
  static void readMatrix(Table table, GraphModel model) {
    EdgeBuffer buffer = new EdgeBuffer(table.origin);
    TableColumn weights = new TableColumn("Weight");
    List<Integer> targets = new ArrayList<>();
    int margin = -1;
    int count = 0;
    for (Row row : table.rows) {
      if (row.comment) {
        continue;
      }
      if (margin < 0) {
        margin = Numbers.looksNumeric(row.cell(0)) ? 0 : 1;
        for (int column = margin; column < row.width(); column++) {
          targets.add(buffer.node(margin == 0 ? "" + (column + 1) : row.cell(column), row.line));
        }
        if (margin == 1) {
          continue;
        }
      }
      int source = buffer.node(margin == 0 ? "" + ++count : row.cell(0), row.line);
      for (int column = margin; column < row.width(); column++) {
        String cell = row.cell(column);
        if (!isEntry(cell) || column - margin >= targets.size()) {
          throw table.origin.error(row.line, Origin.quote(cell) + " is no entry of the matrix");
        }
        if (cell.chars().takeWhile(c -> c != 'e' && c != 'E').anyMatch(c -> c > '0' && c <= '9')) {
          buffer.add(source, targets.get(column - margin));
          weights.cells.add(cell);
        }
      }
    }
    weights.settle('.');
    Edge[] edges = buffer.addTo(model);
    for (int i = 0; i < edges.length; i++) {
      Object weight = weights.value(i);
      edges[i].setWeight(weight instanceof Number ? ((Number) weight).doubleValue() : 1);
    }
  }

  private static boolean isEntry(String cell) {
    return cell.isEmpty() || Numbers.looksNumeric(cell);
  }
}
