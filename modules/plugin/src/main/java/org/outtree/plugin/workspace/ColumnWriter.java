package org.outtree.plugin.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.outtree.find.CanRoot;
import org.outtree.graph.OutForest;

/**
 * Writes one result, whole or not at all, under the write lock. Only cells that change are set, and
 * each is logged first, so that a failure on the way can be undone without allocating.
 */
final class ColumnWriter {
  private final Snapshot snapshot;
  private final Marking marking;
  private final OutForest forest;
  private final Edge[] treeEdges;
  private final Consumer<String> notes;

  /** Element, column and old value of each changed cell of an earlier result. */
  private final List<@Nullable Object> log = new ArrayList<>();

  ColumnWriter(Snapshot snapshot, Marking marking, Consumer<String> notes) {
    this.snapshot = snapshot;
    this.marking = marking;
    this.notes = notes;
    forest = marking.forest;
    treeEdges = snapshot.treeEdges(forest, marking.direction);
  }

  void write() {
    GraphModel model = snapshot.model();
    Graph graph = model.getDirectedGraph();
    if (snapshot.isOutdated()) {
      requireTree(graph);
      notes.accept("The graph was edited during the search. The answer is for the graph before.");
    }
    Question question = marking.question;
    ResultTable nodes = new ResultTable(model.getNodeTable(), question, graph.getNodes().toArray());
    ResultTable edges = new ResultTable(model.getEdgeTable(), question, graph.getEdges().toArray());
    boolean whole = false;
    try {
      writeEdges(edges);
      writeNodes(nodes, model);
      whole = true;
    } finally {
      if (!whole) {
        undo();
        nodes.removeAdded();
        edges.removeAdded();
      }
    }
  }

  private void requireTree(Graph graph) {
    for (int member = 0; member < forest.size(); member++) {
      Edge edge = treeEdges[member];
      if (!graph.contains(snapshot.node(forest.node(member)))
          || (edge != null && !graph.contains(edge))) {
        throw new GraphChangedException();
      }
    }
  }

  private void writeEdges(ResultTable table) {
    Column member = table.claim(Field.MEMBER, notes);
    Column tree = table.claim(Field.TREE, notes);
    boolean fresh = table.isAdded(Field.MEMBER) && table.isAdded(Field.TREE);
    BitSet inTree = new BitSet();
    for (int i = 0; i < treeEdges.length; i++) {
      if (treeEdges[i] != null) {
        inTree.set(treeEdges[i].getStoreId());
        set(treeEdges[i], member, true, !fresh);
        set(treeEdges[i], tree, forest.tree(i) + 1, !fresh);
      }
    }
    if (!fresh) {
      for (Element edge : table.elements()) {
        if (!inTree.get(edge.getStoreId())) {
          set(edge, member, false, true);
          set(edge, tree, null, true);
        }
      }
    }
  }

  private void writeNodes(ResultTable table, GraphModel model) {
    int[] memberAt = new int[model.getMaxNodeStoreId() + 1];
    Arrays.fill(memberAt, -1);
    for (int member = 0; member < forest.size(); member++) {
      memberAt[snapshot.node(forest.node(member)).getStoreId()] = member;
    }
    Field[] fields =
        marking.question.fields(model.getNodeTable()).stream()
            .filter(field -> field != Field.CAN_ROOT)
            .toArray(Field[]::new);
    Column[] columns = new Column[fields.length];
    boolean[] logged = new boolean[fields.length];
    for (int i = 0; i < fields.length; i++) {
      columns[i] = table.claim(fields[i], notes);
      logged[i] = !table.isAdded(fields[i]);
    }
    for (Element node : table.elements()) {
      int member = memberAt[node.getStoreId()];
      for (int i = 0; i < fields.length; i++) {
        set(node, columns[i], member < 0 ? fields[i].blank() : cell(fields[i], member), logged[i]);
      }
    }
    if (marking.roots != null || table.has(Field.CAN_ROOT)) {
      writeRoots(table, memberAt.length);
    }
  }

  private @Nullable Object cell(Field field, int member) {
    switch (field) {
      case TREE:
        return forest.tree(member) + 1;
      case ROLE:
        return Role.of(forest, member).id();
      case DEPTH:
        return forest.depth(member);
      case PARENT:
        int parent = forest.parent(member);
        return parent < 0 ? null : snapshot.names().id(forest.node(parent));
      case POSITION:
        return marking.positions.apply(member);
      default:
        return true;
    }
  }

  /** Hidden nodes stay empty, and so do all if this run did not ask for roots. */
  private void writeRoots(ResultTable table, int storeIds) {
    Boolean[] verdictAt = new Boolean[storeIds];
    IntFunction<CanRoot> roots = marking.roots;
    for (int node = 0; roots != null && node < snapshot.names().nodeCount(); node++) {
      int storeId = snapshot.node(node).getStoreId();
      CanRoot verdict = roots.apply(node);
      if (storeId >= 0 && storeId < storeIds && verdict != CanRoot.UNDECIDED) {
        verdictAt[storeId] = verdict == CanRoot.YES;
      }
    }
    Column column = table.claim(Field.CAN_ROOT, notes);
    for (Element node : table.elements()) {
      set(node, column, verdictAt[node.getStoreId()], !table.isAdded(Field.CAN_ROOT));
    }
  }

  private void set(Element element, Column column, @Nullable Object value, boolean logged) {
    // The backing array saves getAttribute's checks and monitor, on every cell that stays.
    Object[] cells = element.getAttributes();
    int index = column.getIndex();
    Object old = index < cells.length ? cells[index] : null;
    if (!Objects.equals(old, value)) {
      if (logged) {
        log.add(element);
        log.add(column);
        log.add(old);
      }
      element.setAttribute(column, value);
    }
  }

  private void undo() {
    for (int i = log.size() / 3 * 3 - 3; i >= 0; i -= 3) {
      Element element = (Element) Objects.requireNonNull(log.get(i));
      element.setAttribute((Column) log.get(i + 1), log.get(i + 2));
    }
  }
}
