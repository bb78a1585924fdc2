package org.outtree.bench.peers;

import java.util.Locale;
import org.outtree.bench.cases.Case;

/** What one solver made of one case. A time that was not measured is NaN. */
public final class Result {
  /** Yes is a copy, a tree with k internal nodes, or a proven optimum. */
  public enum Verdict {
    YES,
    NO,
    UNDECIDED,
    /** The solver broke down, or gave a copy that is none. */
    FAILED
  }

  /** In place of a tree's value: there is no tree. */
  public static final int NO_TREE = -1;

  public final Verdict verdict;
  public final double solveMillis;
  public final double commandMillis;

  /** The internal nodes of the best tree, for a branch case. */
  public final int value;

  public final int bound;

  Result(Verdict verdict, double solveMillis, double commandMillis, int value, int bound) {
    this.verdict = verdict;
    this.solveMillis = solveMillis;
    this.commandMillis = commandMillis;
    this.value = value;
    this.bound = bound;
  }

  static Result of(Verdict verdict, double solveMillis, double commandMillis) {
    return new Result(verdict, solveMillis, commandMillis, NO_TREE, Integer.MAX_VALUE);
  }

  /** Returns what a case's file says of it. */
  public static Result known(Case question) {
    Verdict verdict = question.answer.equals("no") ? Verdict.NO : Verdict.UNDECIDED;
    return new Result(
        question.answer.equals("yes") ? Verdict.YES : verdict,
        Double.NaN,
        Double.NaN,
        question.best > 0 ? question.best : NO_TREE,
        question.bound);
  }

  public Result withTimes(double solve, double command) {
    return new Result(verdict, solve, command, value, bound);
  }

  public boolean isDecided() {
    return verdict == Verdict.YES || verdict == Verdict.NO;
  }

  /** Tells whether the two cannot both be right. */
  public boolean contradicts(Result other) {
    return (isDecided() && other.isDecided() && verdict != other.verdict)
        || value > other.bound
        || other.value > bound;
  }

  @Override
  public String toString() {
    if (value == NO_TREE) {
      return verdict.name().toLowerCase(Locale.ROOT);
    }
    return verdict == Verdict.YES ? "" + value : value + " to " + bound;
  }
}
