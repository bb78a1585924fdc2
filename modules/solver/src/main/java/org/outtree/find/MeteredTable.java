package org.outtree.find;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outtree.internal.run.Meter;
import org.outtree.pattern.NodeTable;

/** Counts each cell read as work, so that testing conditions obeys a cancel and the time limit. */
final class MeteredTable implements NodeTable {
  /** What reading and comparing a cell costs, in arcs visited. */
  private static final int CELL_WORK = 16;

  private final NodeTable table;
  private final Meter meter;

  MeteredTable(NodeTable table, Meter meter) {
    this.table = table;
    this.meter = meter;
  }

  @Override
  public int nodeCount() {
    return table.nodeCount();
  }

  @Override
  public List<String> columns() {
    return table.columns();
  }

  @Override
  public @Nullable Object value(String column, int node) {
    meter.add(CELL_WORK);
    return table.value(column, node);
  }
}
