package org.outtree.internal.branch.proof;

import org.jspecify.annotations.Nullable;

/**
 * A node of the search tree, with a solution and a bound that hold whatever is asked of it. What is
 * asked is its <em>need</em>: the least value that would be of use. That only ever rises.
 */
abstract class Goal {
  /** No solution has a higher value. */
  int upper;

  Solution best = Solution.UNKNOWN;

  /** Solutions below this value are of no use. */
  int need;

  /** Tells whether a solution that is of use, and better than the best, may exist. */
  final boolean isOpen() {
    return upper >= need && upper > best.value;
  }

  /** Does a small piece of work and returns null, or returns the open child to work on. */
  abstract @Nullable Goal advance();

  /** Takes over what the child last returned by {@link #advance} has learnt. */
  abstract void collect();

  /** Returns how many options this goal keeps in memory. */
  abstract long retained();
}
