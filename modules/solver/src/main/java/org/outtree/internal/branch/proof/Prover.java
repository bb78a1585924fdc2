package org.outtree.internal.branch.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import org.outtree.internal.branch.BranchProblem;
import org.outtree.internal.run.Meter;

/**
 * Branch and bound for a spanning problem, in slices of work that can be resumed. It is exact when
 * given time. The search is depth first, without recursion, and its memory is capped.
 */
public final class Prover {
  /** A generous cost of one option on the search path, with its share of the work arrays. */
  private static final int BYTES_PER_OPTION = 96;

  private final Meter meter;
  private final Encoding encoding;
  private final AllOf top;
  private final long optionLimit = Runtime.getRuntime().maxMemory() / BYTES_PER_OPTION;
  private boolean full;

  /** Reduces the problem. The meter is used by whichever thread calls this object. */
  public Prover(BranchProblem problem, Meter meter) {
    this.meter = meter;
    encoding = new Encoding(problem, meter);
    top = new AllOf(encoding.kernel(), meter);
  }

  /** Returns a number of internal nodes that no tree exceeds. */
  public int upperBound() {
    return top.upper;
  }

  /** Returns the internal nodes of the best tree here, or a negative number if there is none. */
  public int value() {
    return top.best.value;
  }

  /** Returns the best tree here, as each node's parent. */
  public int[] tree() {
    return encoding.decode(top.best);
  }

  /** Learns from a tree found elsewhere: each piece keeps the better of its own part and that. */
  public void learn(int[] tree) {
    top.imitate(encoding.encode(tree));
  }

  /**
   * Searches until about this much work is done, or nothing is left to decide.
   *
   * @param need the fewest internal nodes that are of use; never lower than in an earlier call
   */
  public void work(int need, long units) {
    top.need = need;
    long until = meter.total() + units;
    Deque<Goal> path = new ArrayDeque<>();
    while (top.isOpen() && !full && meter.total() < until) {
      long retained = 0;
      Goal goal = top;
      while (goal != null && !full) {
        meter.add(16);
        path.push(goal);
        retained += goal.retained();
        full = retained > optionLimit;
        goal = goal.advance();
      }
      path.pop();
      while (!path.isEmpty()) {
        path.pop().collect();
      }
    }
  }

  /** Tells whether the search has stopped for good because it would outgrow the heap. */
  public boolean isOutOfMemory() {
    return full;
  }
}
