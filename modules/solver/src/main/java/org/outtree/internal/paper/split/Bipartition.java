package org.outtree.internal.paper.split;

/** The paper's Bipartition: two groups of weights that no single move would balance better. */
final class Bipartition {
  private Bipartition() {}

  /**
   * Starts with every item in group B, and moves the heaviest item that narrows the gap to A while
   * A is the lighter group.
   *
   * @param weights at most 64 weights, none negative
   * @param lastOfEquals whether a tie between items goes to the last one, and not the first
   * @return the items of A, as bits
   */
  static long of(int[] weights, boolean lastOfEquals) {
    int gap = 0;
    for (int weight : weights) {
      gap += weight;
    }
    long moved = 0;
    while (true) {
      int best = -1;
      int heaviest = 0;
      for (int step = 0; step < weights.length; step++) {
        int item = lastOfEquals ? weights.length - 1 - step : step;
        if ((moved >>> item & 1) == 0 && weights[item] > heaviest && weights[item] < gap) {
          best = item;
          heaviest = weights[item];
        }
      }
      if (best < 0) {
        return moved;
      }
      moved |= 1L << best;
      gap -= 2 * heaviest;
    }
  }
}
