package org.outtree.internal.paper.divide;

import org.outtree.internal.paper.split.SplitPlan;

/** The colourings that find-tree loops over. Bit i of a node's word belongs to lane i. */
interface Coloring {
  /** Returns the number of rounds of a step below the top one. */
  long rounds(SplitPlan step);

  /**
   * Writes the free nodes that are white in one round. The lanes of the top step are 64 different
   * colourings.
   *
   * @param key differs between all rounds of all calls, and is the same in a replay
   */
  void whiten(SplitPlan step, long round, long key, long[] free, long[] white);
}
