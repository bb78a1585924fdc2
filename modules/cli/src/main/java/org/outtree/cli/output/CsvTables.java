package org.outtree.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.outtree.cli.input.FormulaGuard;

/**
 * Writes the edge table or the node table as Gephi's spreadsheet import reads them. Unlike Gephi's
 * export, it keeps text from being run as a formula, and rounds no number.
 */
final class CsvTables {
  private CsvTables() {}

  static void write(GraphModel model, boolean nodes, OutputStream out) throws IOException {
    CSVPrinter csv =
        new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), CSVFormat.DEFAULT);
    List<Column> columns = new ArrayList<>();
    List<String> header = new ArrayList<>(nodes ? List.of() : List.of("Source", "Target", "Type"));
    for (Column column : (nodes ? model.getNodeTable() : model.getEdgeTable()).toArray()) {
      if (!column.getId().equals("timeset") || model.isDynamic()) {
        columns.add(column);
        // Result columns go by their ids, under which a later run finds them again.
        boolean byTitle = column.getId().equalsIgnoreCase(column.getTitle()) || !isResult(column);
        header.add(FormulaGuard.add(byTitle ? column.getTitle() : column.getId()));
      }
    }
    csv.printRecord(header);
    Element[] rows =
        nodes ? model.getGraph().getNodes().toArray() : model.getGraph().getEdges().toArray();
    for (Element row : rows) {
      if (row instanceof Edge) {
        Edge edge = (Edge) row;
        csv.print(text(edge.getSource().getId(), model));
        csv.print(text(edge.getTarget().getId(), model));
        csv.print(edge.isDirected() ? "Directed" : "Undirected");
      }
      for (Column column : columns) {
        csv.print(text(row.getAttribute(column), model));
      }
      csv.println();
    }
    csv.flush();
  }

  private static boolean isResult(Column column) {
    return column.getId().startsWith("outtree_") || column.getId().startsWith("branching_");
  }

  private static String text(@Nullable Object value, GraphModel model) {
    if (value == null) {
      return "";
    }
    if (value instanceof Double && Double.isFinite((Double) value)) {
      return BigDecimal.valueOf((Double) value).stripTrailingZeros().toPlainString();
    }
    return FormulaGuard.add(
        value instanceof String
            ? (String) value
            : AttributeUtils.print(value, model.getTimeFormat(), model.getTimeZone()));
  }
}
