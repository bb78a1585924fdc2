package org.outtree.plugin.testing;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.Query;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;

/** Drives Gephi's filter controller in the current workspace. */
public final class TestFilters {
  private TestFilters() {}

  public static FilterController controller() {
    return TestWorkspace.service(FilterController.class);
  }

  /** Adds a query from the library, and sets its properties from names and values in turn. */
  public static Query add(Class<? extends FilterBuilder> builder, String... properties) {
    Query query =
        controller().createQuery(controller().getModel().getLibrary().getLookup().lookup(builder));
    controller().add(query);
    for (int i = 0; i < properties.length; i += 2) {
      set(query, properties[i], properties[i + 1]);
    }
    return query;
  }

  public static void set(Query query, String name, Object value) {
    Arrays.stream(query.getFilter().getProperties())
        .filter(property -> property.getName().equals(name))
        .findAny()
        .orElseThrow()
        .setValue(value);
  }

  /** Returns a query's properties in their order. */
  public static Map<String, Object> properties(Query query) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (FilterProperty property : query.getFilter().getProperties()) {
      properties.put(property.getName(), property.getValue());
    }
    return properties;
  }

  /** Runs a query, and returns the sorted ids of the nodes and then of the edges that pass. */
  public static List<String> passing(Query query) {
    GraphModel model = new TestWorkspace(controller().getModel().getWorkspace()).model();
    return ids(model, controller().filter(query));
  }

  /** Returns the sorted ids of the visible nodes, and then of the visible edges. */
  public static List<String> visible(TestWorkspace workspace) {
    workspace.graph().readLock();
    try {
      return ids(workspace.model(), workspace.model().getVisibleView());
    } finally {
      workspace.graph().readUnlock();
    }
  }

  private static List<String> ids(GraphModel model, GraphView view) {
    Graph graph = model.getGraph(view);
    return Stream.<Element[]>of(graph.getNodes().toArray(), graph.getEdges().toArray())
        .flatMap(all -> Arrays.stream(all).map(element -> element.getId().toString()).sorted())
        .toList();
  }
}
