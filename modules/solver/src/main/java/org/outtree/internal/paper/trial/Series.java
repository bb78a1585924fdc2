package org.outtree.internal.paper.trial;

import java.util.function.BiFunction;

/** So many trials of about equal cost, which can run in any order and on any thread. */
public final class Series {
  /** More trials than any run lives to see. */
  private static final double MOST_TRIALS = 0x1p62;

  private final long count;
  private final double trialWork;
  private final BiFunction<Host, Room, Trial> starter;

  /** Takes the number of trials, the predicted work of one, and how a thread gets ready. */
  public Series(double count, double trialWork, BiFunction<Host, Room, Trial> starter) {
    this.count = (long) Math.min(count, MOST_TRIALS);
    this.trialWork = trialWork;
    this.starter = starter;
  }

  public long count() {
    return count;
  }

  /** Predicts the work of all the trials, in a meter's units. */
  public double work() {
    return count * trialWork;
  }

  public Trial start(Host host, Room room) {
    return starter.apply(host, room);
  }
}
