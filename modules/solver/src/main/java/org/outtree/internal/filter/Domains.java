package org.outtree.internal.filter;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.outtree.graph.Digraph;
import org.outtree.internal.find.FindProblem;
import org.outtree.internal.run.Meter;

/**
 * The candidates of each of the pattern's {@link Cells}.
 *
 * <p>A set that the {@link Propagator} has settled is never changed again: it is copied on the next
 * write. So copies of a settled object share their sets, also between threads, and what changed
 * since the last propagation is the difference between a set and its settled version.
 */
public final class Domains {
  private static final long MOST_BYTES = 1 << 28;

  private final Digraph graph;
  private final int @Nullable [] original;
  private Cells cells;
  private BitSet[] sets;
  private @Nullable BitSet[] settled;
  private int[] sizes;

  private Domains(
      Digraph graph,
      int @Nullable [] original,
      Cells cells,
      BitSet[] sets,
      @Nullable BitSet[] settled,
      int[] sizes) {
    this.graph = graph;
    this.original = original;
    this.cells = cells;
    this.sets = sets;
    this.settled = settled;
    this.sizes = sizes;
  }

  /** Starts from a problem's allowed sets, or returns null if the sets would not fit in memory. */
  public static @Nullable Domains of(FindProblem problem, Meter meter) {
    Digraph graph = problem.graph();
    Cells cells = Cells.of(problem, meter);
    if (3 * bytes(cells, graph) > mostBytes()) {
      return null;
    }
    BitSet[] sets = new BitSet[cells.count()];
    int[] sizes = new int[cells.count()];
    for (int cell = 0; cell < sets.length; cell++) {
      meter.add(16 + graph.nodeCount() / 32);
      sets[cell] = problem.allowedCopy(cells.example(cell));
      sizes[cell] = sets[cell].cardinality();
    }
    return new Domains(graph, null, cells, sets, new BitSet[sets.length], sizes);
  }

  /** Returns the memory that one part of an engine may fill. */
  public static long mostBytes() {
    return Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8);
  }

  private static long bytes(Cells cells, Digraph graph) {
    return cells.count() * (graph.nodeCount() / 8L + 80);
  }

  /** Returns the memory that this takes if it shares nothing. */
  public long bytes() {
    return bytes(cells, graph);
  }

  /** Returns a copy, which shares the sets. They must all be settled. */
  public Domains copy() {
    return new Domains(graph, original, cells, sets.clone(), settled.clone(), sizes.clone());
  }

  /** Returns the graph, which after {@link #within} is a part of the problem's. */
  public Digraph graph() {
    return graph;
  }

  /** Returns a node's number in the problem's graph. */
  public int original(int node) {
    return original == null ? node : original[node];
  }

  /** Turns nodes into their numbers in the problem's graph, in place, and returns the array. */
  public int[] original(int[] nodes) {
    Arrays.setAll(nodes, i -> original(nodes[i]));
    return nodes;
  }

  /** Returns the numbers of some nodes in the problem's graph. */
  public BitSet originals(BitSet nodes) {
    BitSet originals = new BitSet();
    nodes.stream().forEach(node -> originals.set(original(node)));
    return originals;
  }

  public Cells cells() {
    return cells;
  }

  /** Returns a cell's candidates. Do not change the set. */
  public BitSet get(int cell) {
    return sets[cell];
  }

  public int size(int cell) {
    return sizes[cell];
  }

  /** Returns a new set of all cells' candidates. */
  public BitSet union() {
    BitSet union = new BitSet(graph.nodeCount());
    for (BitSet set : sets) {
      union.or(set);
    }
    return union;
  }

  /** Drops one of a cell's candidates, if it has it. */
  public void remove(int cell, int node) {
    if (sets[cell].get(node)) {
      writable(cell).clear(node);
      sizes[cell]--;
    }
  }

  /** Drops these nodes from a cell's candidates. */
  public void removeAll(int cell, BitSet nodes) {
    if (sets[cell].intersects(nodes)) {
      writable(cell).andNot(nodes);
      sizes[cell] = sets[cell].cardinality();
    }
  }

  /** Drops all but these nodes from a cell's candidates. */
  public void retain(int cell, BitSet nodes) {
    BitSet kept = new BitSet(nodes.length());
    kept.or(nodes);
    kept.and(sets[cell]);
    int size = kept.cardinality();
    if (size < sizes[cell]) {
      sets[cell] = kept;
      sizes[cell] = size;
    }
  }

  /** Returns a copy in which one of a cell's members, which keeps the number, is on this node. */
  public Domains placing(int cell, int node) {
    Domains placed = copy();
    for (int above = 1; above <= cell; above++) {
      if (cells.end(above) > cell && cells.siblings(above) > 1) {
        placed.split(above);
      }
    }
    placed.sets[cell] = new BitSet(node + 1);
    placed.sets[cell].set(node);
    placed.sizes[cell] = 1;
    return placed;
  }

  private void split(int cell) {
    int stop = cells.end(cell);
    BitSet[] longer = Arrays.copyOf(sets, sets.length + stop - cell);
    System.arraycopy(sets, cell, longer, stop, sets.length - cell);
    sets = longer;
    settled = longer.clone();
    sizes = Cells.repeat(sizes, cell, stop);
    cells = cells.split(cell);
  }

  /** Returns these settled domains on the subgraph of some nodes, which hold every candidate. */
  Domains within(BitSet nodes, Meter meter) {
    int[] kept = nodes.stream().toArray();
    int[] number = new int[graph.nodeCount()];
    meter.add(number.length / 8);
    for (int i = 0; i < kept.length; i++) {
      meter.add(8 + 4L * graph.outDegree(kept[i]));
      number[kept[i]] = i;
    }
    Digraph part = graph.induced(kept, meter::add);
    BitSet[] renumbered = new BitSet[sets.length];
    for (int cell = 0; cell < sets.length; cell++) {
      meter.add(16 + 2L * sizes[cell]);
      renumbered[cell] = new BitSet(kept.length);
      for (int v = sets[cell].nextSetBit(0); v >= 0; v = sets[cell].nextSetBit(v + 1)) {
        renumbered[cell].set(number[v]);
      }
    }
    return new Domains(part, original(kept), cells, renumbered, renumbered.clone(), sizes.clone());
  }

  /** Returns the problem that these domains pose on their graph. Its sets are settled ones. */
  public FindProblem toProblem() {
    int[] cellOf = cells.deal();
    BitSet[] allowed = new BitSet[cellOf.length];
    Arrays.setAll(allowed, node -> sets[cellOf[node]]);
    return new FindProblem(graph, cells.pattern(), allowed);
  }

  /** Tells whether nothing has changed since the last propagation. */
  public boolean isSettled() {
    for (int cell = 0; cell < sets.length; cell++) {
      if (isChanged(cell)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a cell has lost candidates since it was last settled, or never was. */
  @SuppressWarnings("ReferenceEquality") // A write replaces a settled set.
  boolean isChanged(int cell) {
    return sets[cell] != settled[cell];
  }

  /** Settles a cell's set, and returns the previous settled one, or else the same. */
  BitSet settle(int cell) {
    BitSet before = settled[cell];
    settled[cell] = sets[cell];
    return before == null ? sets[cell] : before;
  }

  /** Tells whether no propagation has seen these domains. */
  boolean isFresh() {
    return settled[0] == null;
  }

  private BitSet writable(int cell) {
    if (!isChanged(cell)) {
      // Unlike clone(), this does not write to the shared set.
      BitSet own = new BitSet(sets[cell].length());
      own.or(sets[cell]);
      sets[cell] = own;
    }
    return sets[cell];
  }
}
