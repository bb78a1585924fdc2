package org.outtree.internal.paper.divide;

import org.outtree.internal.paper.split.SplitPlan;
import org.outtree.internal.paper.trial.Noise;

/**
 * The asymmetric colouring: in each lane, each node is white with the white part's share of the
 * weight. That chance is rounded to eight binary digits, and the error bound uses the rounded one.
 */
final class RandomColoring implements Coloring {
  private static final int DIGITS = 8;

  private final double mostRounds;

  /** Takes a cap on the paper's rounds; the error bound holds only without one. */
  RandomColoring(double mostRounds) {
    this.mostRounds = mostRounds;
  }

  /** Bounds from below the chance that one lane of one round reveals a given copy. */
  static double roundSuccess(SplitPlan step) {
    if (step.isBase()) {
      return 1;
    }
    double whiteChance = numerator(step) / (double) (1 << DIGITS);
    return step.hitChance(whiteChance) * runSuccess(step.white()) * runSuccess(step.black());
  }

  /** Bounds from below the chance that the paper's rounds reveal a given copy: above 1 - 1/e. */
  static double runSuccess(SplitPlan step) {
    return -Math.expm1(step.rounds() * Math.log1p(-roundSuccess(step)));
  }

  private static int numerator(SplitPlan step) {
    return (int) Math.round(step.whiteShare() * (1 << DIGITS));
  }

  @Override
  public long rounds(SplitPlan step) {
    return (long) Math.min(mostRounds, step.rounds());
  }

  @Override
  public void whiten(SplitPlan step, long round, long key, long[] free, long[] white) {
    int numerator = numerator(step);
    int lowest = Integer.numberOfTrailingZeros(numerator);
    for (int node = 0; node < free.length; node++) {
      long word = 0;
      // After each digit, a bit is set with the chance that the digits so far spell out.
      for (int digit = lowest; digit < DIGITS && free[node] != 0; digit++) {
        long fair = Noise.word(key, (long) node * DIGITS + digit);
        word = (numerator >>> digit & 1) != 0 ? word | fair : word & fair;
      }
      white[node] = free[node] & word;
    }
  }
}
