package org.outtree.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.outtree.internal.filter.Cells;
import org.outtree.internal.filter.Domains;
import org.outtree.internal.find.Outcome;
import org.outtree.internal.find.Tactic;
import org.outtree.internal.run.Meter;

/**
 * Puts tolls on the contested nodes of some domains. Either they prove that there is no copy, or
 * they guide a {@link Grower} for a while. If neither answers, they leave advice for branching.
 */
final class Pricing implements Tactic {
  /** The reason to give when tolls refute the whole problem. */
  static final String TOO_CROWDED =
      "Too much of the pattern would have to lie on the same few nodes of the graph.";

  private static final int BYTES_PER_ITEM = 32;
  private static final int MOST_STEPS = 60;
  private static final int STEPS_PER_CHECK = 3;
  private static final double LEAST_EXCESS = 1;
  private static final double LEAST_GAIN = 0.1;

  private final Domains domains;
  private final SplittableRandom random;
  private final Meter meter;
  private final long started;
  private final Layers layers;
  private final Crowding crowding;
  private final TollDescent descent;
  private final TollBound bound;
  private @Nullable Grower grower;
  private long growingLeft;
  private int steps;

  /**
   * Starts on settled domains, which it does not change.
   *
   * @param tolls where the tolls start, one for each graph node
   */
  Pricing(Domains domains, double[] tolls, SplittableRandom random, Meter meter) {
    this.domains = domains;
    this.random = random;
    this.meter = meter;
    started = meter.total();
    layers = new Layers(domains, meter);
    crowding = new Crowding(layers, tolls.length, meter);
    descent = new TollDescent(crowding, tolls, meter);
    bound = new TollBound(layers, meter);
  }

  /** Tells whether the tables for these domains fit in memory. */
  static boolean fits(Domains domains, Meter meter) {
    long dense = (32L + domains.cells().count() / 8) * domains.graph().nodeCount() / 4;
    return dense + Layers.size(domains, meter) <= Domains.mostBytes() / BYTES_PER_ITEM;
  }

  /** Guesses the work of a few steps, without looking at the candidates. */
  static long roughWork(Domains domains) {
    long pairs = 0;
    for (int cell = 0; cell < domains.cells().count(); cell++) {
      pairs += 8 + domains.size(cell);
    }
    long degree = domains.graph().arcCount() / domains.graph().nodeCount();
    return 16 * (pairs * (8 + degree) + 8L * domains.graph().nodeCount());
  }

  @Override
  public @Nullable Outcome advance(long units) {
    long end = meter.total() + units;
    while (grower == null && meter.total() < end) {
      boolean settled = descend();
      if (bound.refutes(descent.tolls())) {
        return Outcome.absent(TOO_CROWDED);
      }
      if (settled) {
        growingLeft = (meter.total() - started) / 3;
        grower = new Grower(domains.toProblem(), guide(), random, meter);
      }
    }
    long turn = Math.min(growingLeft, end - meter.total());
    if (grower == null || turn <= 0) {
      return null;
    }
    growingLeft -= turn;
    Outcome outcome = grower.advance(turn);
    if (outcome != null) {
      return Outcome.found(domains.original(outcome.copy()));
    }
    return growingLeft > 0 ? null : Outcome.undecided("");
  }

  /** Takes a few steps, and tells whether more would be of little use. */
  private boolean descend() {
    double before = descent.value();
    for (int i = 0; i < STEPS_PER_CHECK; i++) {
      if (descent.excess() < LEAST_EXCESS || ++steps > MOST_STEPS || !descent.step()) {
        return true;
      }
    }
    return before - descent.value() < LEAST_GAIN;
  }

  private Guide guide() {
    crowding.weigh(descent.tolls());
    Cells cells = domains.cells();
    float[][] regret = new float[cells.count()][];
    for (int cell = 0; cell < regret.length; cell++) {
      meter.add(domains.graph().nodeCount() / 8 + 16L * domains.size(cell));
      regret[cell] = new float[domains.graph().nodeCount()];
      double heaviest = 0;
      for (int pair = layers.firstPair[cell]; pair < layers.firstPair[cell + 1]; pair++) {
        heaviest = Math.max(heaviest, crowding.weight(pair));
      }
      for (int pair = layers.firstPair[cell]; pair < layers.firstPair[cell + 1]; pair++) {
        regret[cell][layers.node[pair]] = (float) StrictMath.log(heaviest / crowding.weight(pair));
      }
    }
    int[] cellOf = cells.deal();
    return (position, node) -> regret[cellOf[position]][node];
  }

  double[] tolls() {
    return descent.tolls();
  }

  /** Drops the candidates that the final tolls rule out, from the domains that this started on. */
  void narrow() {
    bound.narrow(domains);
  }

  /** Returns a cell's candidates as they were at the start, about the likeliest first. */
  int[] ranking(int cell) {
    long[] keys = new long[layers.firstPair[cell + 1] - layers.firstPair[cell]];
    meter.add(32L * keys.length);
    for (int i = 0; i < keys.length; i++) {
      int pair = layers.firstPair[cell] + i;
      float share = (float) (crowding.share(pair) * random.nextDouble(1, 1.2));
      keys[i] = ((long) -Float.floatToIntBits(share) << Integer.SIZE) | layers.node[pair];
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  /** Returns how likely the cell's likeliest candidate is. */
  double certainty(int cell) {
    double top = 0;
    for (int pair = layers.firstPair[cell]; pair < layers.firstPair[cell + 1]; pair++) {
      top = Math.max(top, crowding.share(pair));
    }
    return Math.min(1, top);
  }
}
