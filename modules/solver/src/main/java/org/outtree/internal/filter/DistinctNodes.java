package org.outtree.internal.filter;

import java.util.BitSet;
import org.outtree.internal.run.Meter;

/**
 * Gives all pattern nodes distinct candidates, without regard to arcs. By Hall's theorem this fails
 * exactly when some cells have more members than candidates; if they have just as many, no other
 * cell can have those.
 */
final class DistinctNodes extends GroupMatching {
  private Domains domains;

  /** Makes room for these domains, and for those derived from them. */
  DistinctNodes(Domains domains, Meter meter) {
    super(domains.graph().nodeCount(), domains.cells().pattern().size(), meter);
    this.domains = domains;
  }

  /** Drops the candidates that other cells use up, and tells whether a matching exists. */
  boolean narrow(Domains current) {
    domains = current;
    int count = current.cells().count();
    int limit = crowdedSize();
    boolean[] stuck = new boolean[count];
    for (int cell = 0; cell < count; cell++) {
      stuck[cell] = current.size(cell) > 1 && current.size(cell) <= limit;
      if (stuck[cell] && !fill(cell, current.cells().members(cell))) {
        clear();
        return false;
      }
    }
    BitSet usedUp = usedUp(stuck);
    clear();
    if (!usedUp.isEmpty()) {
      meter.add(count * (4L + usedUp.length() / Long.SIZE));
      for (int cell = 0; cell < count; cell++) {
        if (!stuck[cell]) {
          current.removeAll(cell, usedUp);
        }
      }
    }
    return true;
  }

  /** Returns the most candidates that a cell can have and still be one of a crowded set. */
  private int crowdedSize() {
    int limit = domains.cells().pattern().size();
    while (true) {
      int members = 0;
      for (int cell = 0; cell < domains.cells().count(); cell++) {
        int size = domains.size(cell);
        members += size > 1 && size <= limit ? domains.cells().members(cell) : 0;
      }
      meter.add(domains.cells().count());
      if (members >= limit) {
        return limit;
      }
      limit = members;
    }
  }

  /** Unmarks the cells that can make way, and returns the nodes that the others hold. */
  private BitSet usedUp(boolean[] stuck) {
    for (int cell = 0; cell < stuck.length; cell++) {
      stuck[cell] = stuck[cell] && !hasFree(cell);
    }
    BitSet usedUp = new BitSet();
    BitSet movable = new BitSet();
    for (boolean changed = true; changed; ) {
      changed = false;
      meter.add(4L * heldCount());
      for (int i = 0; i < heldCount(); i++) {
        boolean stays = stuck[holder(held(i))];
        usedUp.set(held(i), stays);
        movable.set(held(i), !stays);
      }
      for (int cell = 0; cell < stuck.length; cell++) {
        meter.add(stuck[cell] ? 4 + movable.length() / Long.SIZE : 1);
        if (stuck[cell] && domains.get(cell).intersects(movable)) {
          stuck[cell] = false;
          changed = true;
        }
      }
    }
    return usedUp;
  }

  /**
   * Returns the copy in narrowed domains whose cells are all placed, but for leaves: the node of
   * the problem's graph for each pattern node.
   */
  int[] complete(Domains current) {
    domains = current;
    Cells cells = current.cells();
    int[] next = new int[cells.count() + 1];
    for (int cell = 0; cell < cells.count(); cell++) {
      next[cell + 1] = next[cell] + cells.members(cell);
      if (!fill(cell, cells.members(cell))) {
        throw new IllegalStateException("Narrowed domains have no matching");
      }
    }
    int[] byCell = new int[heldCount()];
    for (int i = 0; i < heldCount(); i++) {
      byCell[next[holder(held(i))]++] = held(i);
    }
    clear();
    int[] copy = cells.deal();
    for (int node = 0; node < copy.length; node++) {
      copy[node] = byCell[--next[copy[node]]];
    }
    return current.original(copy);
  }

  @Override
  int seek(int group, int position) {
    return domains.get(group).nextSetBit(position);
  }

  @Override
  int nodeAt(int group, int position) {
    return position;
  }
}
