package org.outtree.internal.paper.family;

/** Each set wants k different colours. A state is the colours used so far, as bits. */
final class PerfectDemands implements Greedy.Demands {
  private static final int REPEATED = -1;

  /** The chance that the rest of a set gets the missing colours, by the place of this element. */
  private final double[] completion;

  PerfectDemands(int k) {
    completion = new double[k];
    completion[k - 1] = 1;
    for (int place = k - 2; place >= 0; place--) {
      completion[place] = completion[place + 1] * (k - 1 - place) / k;
    }
  }

  @Override
  public int colors() {
    return completion.length;
  }

  @Override
  public void score(int set, int state, int colored, double[] scores) {
    for (int used = state == REPEATED ? 0 : state; used != 0; used &= used - 1) {
      scores[Integer.numberOfTrailingZeros(used)] -= completion[colored];
    }
  }

  @Override
  public int advance(int state, int color) {
    return (state >>> color & 1) != 0 ? REPEATED : state | (1 << color);
  }

  @Override
  public boolean settle(int set, int state) {
    return state != REPEATED;
  }
}
