package org.outtree.find;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.outtree.graph.OutForest;
import org.outtree.internal.find.RootSet;
import org.outtree.run.Status;

/** The immutable answer to a find question. */
public final class FindResult {
  private final Status status;
  private final FindEngine engine;
  private final OutForest forest;
  private final boolean copiesCutShort;
  private final @Nullable RootSet roots;
  private final double errorBound;
  private final String reason;
  private final Duration solveTime;

  FindResult(
      Status status,
      FindEngine engine,
      OutForest forest,
      boolean copiesCutShort,
      @Nullable RootSet roots,
      double errorBound,
      String reason,
      Duration solveTime) {
    this.status = status;
    this.engine = engine;
    this.forest = forest;
    this.copiesCutShort = copiesCutShort;
    this.roots = roots;
    this.errorBound = errorBound;
    this.reason = reason;
    this.solveTime = solveTime;
  }

  /** Returns the status: found as soon as there is one copy, even if the run then ends early. */
  public Status status() {
    return status;
  }

  /** Returns the engine that settled the status, or the one asked for if it is undecided. */
  public FindEngine engine() {
    return engine;
  }

  /**
   * Returns the verified copies, one tree each; empty unless the status is found. Member {@code i}
   * plays the pattern node {@code i % pattern.size()}.
   */
  public OutForest forest() {
    return forest;
  }

  /**
   * Tells whether the run found some copies, but ended before it had as many as were asked for or
   * knew that no further one fits. If not, a lower number is final: every other copy shares a node
   * with these, though another choice of copies might hold more.
   */
  public boolean copiesCutShort() {
    return copiesCutShort;
  }

  /** Tells whether all roots were asked for. */
  public boolean hasRoots() {
    return roots != null;
  }

  /** Tells whether some copy has its root at a graph node, whatever root the query fixed. */
  public CanRoot canRoot(int node) {
    if (roots == null || roots.isOpen(node)) {
      return CanRoot.UNDECIDED;
    }
    return roots.isRoot(node) ? CanRoot.YES : CanRoot.NO;
  }

  /** Returns the number of nodes known to be the root of a copy; 0 if roots were not asked for. */
  public int rootCount() {
    return roots == null ? 0 : roots.rootCount();
  }

  /** Returns the number of nodes that stayed undecided as roots; 0 if roots were not asked for. */
  public int undecidedRootCount() {
    return roots == null ? 0 : roots.openCount();
  }

  /**
   * Returns a bound on the chance that any "no" in this result is wrong: the status, that no
   * further copy fits, or that a node is no root. It is 0 if all are proven.
   */
  public double errorBound() {
    return errorBound;
  }

  /** Returns sentences that say why there is no copy, or no more, or why the run ended early. */
  public String reason() {
    return reason;
  }

  /** Returns the time taken, preprocessing and checking included. */
  public Duration solveTime() {
    return solveTime;
  }
}
