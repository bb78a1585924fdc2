package org.outtree.internal.filter;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.outtree.graph.Digraph;
import org.outtree.internal.find.FindProblem;
import org.outtree.internal.run.Meter;

/**
 * Narrows the graph nodes that may play each pattern node, without losing a copy.
 *
 * <p>A graph node stays a candidate while it has distinct neighbours that are candidates for the
 * pattern node's parent and for each of its children, which is a bipartite matching. Sweeps run up
 * and down the pattern until nothing changes. A sweep takes about one pass over the graph, and the
 * sets take one bit a graph node, for each of the pattern's {@link Orbits}.
 */
public final class CandidateFilter {
  /** The reason to give when {@link #narrow} leaves nothing. */
  public static final String NOTHING_LEFT =
      "No node of the graph has the neighbours that the pattern needs.";

  private static final int MOST_SWEEPS = 8;
  private static final long MOST_BYTES = 1 << 28;

  private final Digraph graph;
  private final Orbits orbits;
  private final Meter meter;
  private final BitSet[] candidates;
  private final boolean[] settled;
  private final NeighbourMatching matching;

  private CandidateFilter(FindProblem problem, Orbits orbits, Meter meter) {
    graph = problem.graph();
    this.orbits = orbits;
    this.meter = meter;
    candidates = new BitSet[orbits.count()];
    settled = new boolean[orbits.count()];
    for (int orbit = 0; orbit < candidates.length; orbit++) {
      meter.add(graph.nodeCount() / 16);
      candidates[orbit] = problem.allowedCopy(orbits.example(orbit));
    }
    matching = new NeighbourMatching(graph, orbits, candidates, meter);
  }

  /**
   * Returns a problem with the same copies and smaller allowed sets, or null if it is proven that
   * there is no copy. If the sets would not fit in memory it returns the problem as it is.
   */
  public static @Nullable FindProblem narrow(FindProblem problem, Meter meter) {
    int size = problem.pattern().size();
    if (size > problem.graph().nodeCount()) {
      return null;
    }
    Orbits orbits = new Orbits(problem, meter);
    long bytes = orbits.count() * (problem.graph().nodeCount() / 8L + 64);
    if (bytes > Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8)) {
      return problem;
    }
    CandidateFilter filter = new CandidateFilter(problem, orbits, meter);
    if (!filter.sweep()) {
      return null;
    }
    BitSet[] allowed = new BitSet[size];
    for (int node = 0; node < size; node++) {
      allowed[node] = filter.candidates[orbits.of(node)];
    }
    return new FindProblem(problem.graph(), problem.pattern(), allowed);
  }

  private boolean sweep() {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      for (int step = 0; step < candidates.length; step++) {
        int orbit = sweep % 2 == 0 ? candidates.length - 1 - step : step;
        if (!settled[orbit] && !revise(orbit)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Drops an orbit's candidates that lack neighbours, and tells whether enough are left. */
  private boolean revise(int orbit) {
    BitSet nodes = candidates[orbit];
    int needed = 0;
    for (int child = orbits.childStart(orbit); child < orbits.childEnd(orbit); child++) {
      needed += orbits.siblings(child);
    }
    boolean changed = false;
    int kept = 0;
    meter.add(graph.nodeCount() / Long.SIZE);
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      meter.add(4);
      if (graph.outDegree(node) >= needed && matching.exists(orbit, node)) {
        kept++;
      } else {
        nodes.clear(node);
        changed = true;
      }
    }
    settled[orbit] = true;
    if (changed) {
      for (int child = orbits.childStart(orbit); child < orbits.childEnd(orbit); child++) {
        settled[child] = false;
      }
      if (orbit > 0) {
        settled[orbits.parent(orbit)] = false;
      }
    }
    return kept >= orbits.siblings(orbit);
  }
}
