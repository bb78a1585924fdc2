package org.outtree.plugin.workspace;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.outtree.pattern.NodeTable;
import org.outtree.pattern.Pattern;

/** A copy of the node columns that a pattern's conditions read. */
public final class NodeValues implements NodeTable {
  private final int nodeCount;
  private final List<String> names;
  private final Map<String, Object[]> values = new HashMap<>();

  /** The caller holds the read lock. A dynamic column gives its value in the view's time span. */
  NodeValues(Graph graph, Node[] nodes, @Nullable Pattern pattern) {
    nodeCount = nodes.length;
    Map<String, Column> columns = byName(graph.getModel());
    names = List.copyOf(columns.keySet());
    if (pattern != null) {
      for (String name : pattern.columnsAmong(names)) {
        Column column = columns.get(name);
        Object[] cells = new Object[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
          cells[i] = nodes[i].getAttribute(column, graph.getView());
        }
        values.put(name, cells);
      }
    }
  }

  /** Returns the ids and titles by which a condition may name a node column. */
  public static List<String> names(GraphModel model) {
    return List.copyOf(byName(model).keySet());
  }

  /** An id wins over a title, and a title that is its id in another case is left out. */
  private static Map<String, Column> byName(GraphModel model) {
    Map<String, Column> byName = new LinkedHashMap<>();
    List<Column> columns = model.getNodeTable().toList();
    columns.removeIf(column -> column.isProperty() && column.isDynamic());
    for (Column column : columns) {
      // Gephi lowers ids in the default locale, so a Turkish "ID" becomes a dotless one.
      boolean same = column.getId().equalsIgnoreCase(column.getTitle());
      byName.put(same ? column.getTitle() : column.getId(), column);
    }
    columns.forEach(column -> byName.putIfAbsent(column.getTitle(), column));
    return byName;
  }

  @Override
  public int nodeCount() {
    return nodeCount;
  }

  @Override
  public List<String> columns() {
    return names;
  }

  @Override
  public @Nullable Object value(String column, int node) {
    return Objects.requireNonNull(values.get(column), column)[node];
  }

  /** Tells whether another copy has the same columns and cells. */
  boolean isSame(NodeValues other) {
    return values.keySet().equals(other.values.keySet())
        && values.entrySet().stream()
            .allMatch(
                cells -> Objects.deepEquals(cells.getValue(), other.values.get(cells.getKey())));
  }
}
