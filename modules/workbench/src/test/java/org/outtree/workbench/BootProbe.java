package org.outtree.workbench;

import java.util.List;
import org.gephi.datalab.spi.nodes.NodesManipulatorBuilder;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.project.api.ProjectController;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.gephi.statistics.spi.StatisticsUI;
import org.gephi.visualization.spi.GraphContextMenuItem;
import org.openide.modules.ModuleInfo;
import org.openide.modules.Modules;
import org.openide.util.Lookup;
import org.outtree.plugin.answer.FindRequest;
import org.outtree.plugin.statistics.OutTreeSearch;

/** Lists what the plugin offers to Gephi, and runs a search through the module class loaders. */
public final class BootProbe extends Probe {
  private static final long serialVersionUID = 1L;

  @Override
  void explore() throws Exception {
    note("module", Modules.getDefault().ownerOf(OutTreeSearch.class).getCodeNameBase());
    note(
        "modules",
        Lookup.getDefault().lookupAll(ModuleInfo.class).stream()
            .map(ModuleInfo::getCodeNameBase)
            .toList());
    for (Class<?> service :
        List.of(
            StatisticsBuilder.class,
            StatisticsUI.class,
            FilterBuilder.class,
            LayoutBuilder.class,
            GraphContextMenuItem.class,
            NodesManipulatorBuilder.class)) {
      note(
          service.getSimpleName(),
          Lookup.getDefault().lookupResult(service).allItems().stream()
              .filter(item -> item.getType().getName().startsWith("org.outtree."))
              .map(Lookup.Item::getInstance)
              .filter(service::isInstance)
              .count());
    }

    ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    GraphModel model =
        Lookup.getDefault()
            .lookup(GraphController.class)
            .getGraphModel(projects.newProject().getCurrentWorkspace());
    Node[] nodes = new Node[4];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = model.factory().newNode();
      model.getGraph().addNode(nodes[i]);
      if (i > 0) {
        model.getGraph().addEdge(model.factory().newEdge(nodes[i - 1], nodes[i], true));
      }
    }
    OutTreeSearch search = new OutTreeSearch(FindRequest.of("path:3"));
    Lookup.getDefault().lookup(StatisticsController.class).execute(search);
    note("status", search.answer().status());
    note("members", marked(nodes, "outtree_member"));
    note("report", search.getReport());
  }
}
