package org.outtree.internal.search;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.outtree.graph.Digraph;
import org.outtree.internal.filter.CandidateFilter;
import org.outtree.internal.filter.Domains;
import org.outtree.internal.filter.Narrower;
import org.outtree.internal.filter.PathBounds;
import org.outtree.internal.find.FindProblem;
import org.outtree.internal.find.Outcome;
import org.outtree.internal.run.Meter;
import org.outtree.pattern.Pattern;

/**
 * The first stages of the search, from cheap to dear: a short run of the {@link Grower}, the
 * filter, another short run, and the {@link PathBounds}. They end with an answer, with narrowed
 * domains, or with neither if the domains would not fit in memory.
 */
final class Opening {
  /** The reason to give when the path bounds leave nothing. */
  static final String TOO_SHALLOW =
      "No part of the graph reaches far enough, or reaches enough nodes, to hold the pattern.";

  private static final String TOO_FEW =
      "Too few nodes of the graph have the neighbours that the pattern needs.";

  private final @Nullable Outcome outcome;
  private final @Nullable Domains domains;

  private Opening(@Nullable Outcome outcome, @Nullable Domains domains) {
    this.outcome = outcome;
    this.domains = domains;
  }

  /** Runs the stages; without random numbers, only those that narrow. */
  static Opening of(FindProblem problem, @Nullable SplittableRandom random, Meter meter) {
    if (problem.pattern().size() > problem.graph().nodeCount()) {
      return new Opening(Outcome.absent(TOO_FEW), null);
    }
    Outcome found = random == null ? null : glance(problem, random, meter);
    Domains domains = found == null ? Domains.of(problem, meter) : null;
    if (domains == null) {
      return new Opening(found, null);
    }
    Narrower narrower = new Narrower(domains, meter);
    if (!narrower.narrow(domains)) {
      return new Opening(Outcome.absent(obstacle(problem, narrower.failedCell())), null);
    }
    domains = narrower.compact(domains);
    found = random == null ? null : glance(domains.toProblem(), random, meter);
    if (found != null) {
      return new Opening(Outcome.found(domains.original(found.copy())), null);
    }
    new PathBounds(domains.graph(), problem.pattern(), meter).narrow(domains, meter);
    return narrower.narrow(domains)
        ? new Opening(null, narrower.compact(domains))
        : new Opening(Outcome.absent(TOO_SHALLOW), null);
  }

  /**
   * Returns the work that a grower gets before the filter, which is a small part of the filter's.
   */
  static long glanceWork(FindProblem problem) {
    int size = problem.pattern().size();
    return 2000L * (size + 4) + (long) Math.min(size, 16) * problem.graph().nodeCount() / 2;
  }

  private static @Nullable Outcome glance(
      FindProblem problem, SplittableRandom random, Meter meter) {
    return new Grower(problem, null, random, meter).advance(glanceWork(problem));
  }

  /** Words why the filter left nothing, with figures if a single pattern node is the cause. */
  private static String obstacle(FindProblem problem, int failedCell) {
    Pattern pattern = problem.pattern();
    Digraph graph = problem.graph();
    BitSet roots = problem.allowed(0);
    if (roots != null && roots.cardinality() == 1) {
      int degree = graph.outDegree(roots.nextSetBit(0));
      if (degree < pattern.childCount(0)) {
        return tooManyChildren(pattern, 0) + ", but its graph node leads to " + nodes(degree);
      }
    }
    int widest = 0;
    for (int position = 0; position < pattern.size(); position++) {
      widest = pattern.childCount(position) > pattern.childCount(widest) ? position : widest;
    }
    int degree = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      degree = Math.max(degree, graph.outDegree(node));
    }
    if (degree < pattern.childCount(widest)) {
      return tooManyChildren(pattern, widest)
          + ", but the best graph node leads to "
          + nodes(degree);
    }
    return failedCell < 0 ? TOO_FEW : CandidateFilter.NOTHING_LEFT;
  }

  private static String tooManyChildren(Pattern pattern, int position) {
    int count = pattern.childCount(position);
    return "Pattern node "
        + pattern.name(position)
        + " has "
        + (count == 1 ? "a child" : count + " children");
  }

  private static String nodes(int count) {
    return count == 0 ? "no other." : "only " + count + ".";
  }

  @Nullable Outcome outcome() {
    return outcome;
  }

  @Nullable Domains domains() {
    return domains;
  }
}
