package org.outtree.branch;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outtree.graph.OutForest;
import org.outtree.run.Status;

/** The immutable answer to a branch question. */
public final class BranchResult {
  private final Status status;
  private final OutForest forest;
  private final int upperBound;
  private final double errorBound;
  private final String reason;
  private final @Nullable SourceComponents obstacle;
  private final Duration solveTime;

  BranchResult(
      Status status,
      OutForest forest,
      int upperBound,
      double errorBound,
      String reason,
      @Nullable SourceComponents obstacle,
      Duration solveTime) {
    this.status = status;
    this.forest = forest;
    this.upperBound = upperBound;
    this.errorBound = errorBound;
    this.reason = reason;
    this.obstacle = obstacle;
    this.solveTime = solveTime;
  }

  /** Returns the status. Without k, the best tree so far is found even when time runs out. */
  public Status status() {
    return status;
  }

  /** Returns the verified tree or forest, which is empty unless the status is found. */
  public OutForest forest() {
    return forest;
  }

  /** Returns a number of internal nodes that no tree exceeds; 0 if the span has no tree at all. */
  public int upperBound() {
    return upperBound;
  }

  /** Tells whether a tree was found whose internal nodes equal the upper bound. */
  public boolean isOptimal() {
    return status == Status.FOUND && forest.internalCount() == upperBound;
  }

  /** Returns the chance that the upper bound is wrong: 0 unless a randomized engine set it. */
  public double errorBound() {
    return errorBound;
  }

  /** Returns sentences that say why there is no tree or why the run ended early, or nothing. */
  public String reason() {
    return reason;
  }

  /** Returns the source components, if they are why no tree covers the span. */
  public Optional<SourceComponents> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  /** Returns the time taken, preprocessing and checking included. */
  public Duration solveTime() {
    return solveTime;
  }
}
