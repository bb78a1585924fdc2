package org.outtree.internal.paper.family;

/**
 * Each set wants all 2^k colourings, and has a bit for each that has occurred. A state is the
 * colours so far, read as a binary number, so its completions are a run of neighbouring bits.
 */
final class UniversalDemands implements Greedy.Demands {
  private final int k;
  private final int words;
  private final long[] met;

  UniversalDemands(int sets, int k) {
    this.k = k;
    words = Math.max(1, (1 << k) / Long.SIZE);
    met = new long[sets * words];
  }

  @Override
  public int colors() {
    return 2;
  }

  @Override
  public void score(int set, int state, int colored, double[] scores) {
    int run = 1 << (k - colored - 1);
    scores[0] -= (long) countMet(set, 2 * state * run, run) << colored;
    scores[1] -= (long) countMet(set, (2 * state + 1) * run, run) << colored;
  }

  @Override
  public int advance(int state, int color) {
    return 2 * state + color;
  }

  @Override
  public boolean settle(int set, int state) {
    met[set * words + state / Long.SIZE] |= 1L << state;
    return countMet(set, 0, 1 << k) == 1 << k;
  }

  /** Counts in a run whose length is a power of two that divides its start. */
  private int countMet(int set, int start, int length) {
    int first = set * words + start / Long.SIZE;
    if (length < Long.SIZE) {
      return Long.bitCount((met[first] >>> start) & ((1L << length) - 1));
    }
    int count = 0;
    for (int word = 0; word < length / Long.SIZE; word++) {
      count += Long.bitCount(met[first + word]);
    }
    return count;
  }
}
