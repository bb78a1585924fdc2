package org.outtree.internal.paper.trial;

import java.util.List;
import org.outtree.internal.run.Meter;

/**
 * A colouring algorithm, planned for one pattern and one size of graph. Work is in a meter's units,
 * and assumes that no trial ends early. A key selects the random colourings.
 */
public interface Method {
  /** Returns the logarithm of a bound on the chance that one random trial misses a given copy. */
  double logMissChance();

  /** Predicts the work of one random trial. */
  double trialWork();

  /** Returns the most memory that one thread can come to need. */
  double threadBytes();

  /**
   * Returns trials that are cut short, the cheapest first. They promise nothing, but where copies
   * abound they find one long before a whole trial would end.
   */
  List<Series> shortSeries(long key);

  Series randomSeries(long key, double count);

  /** Predicts the work of building and running the exhaustive series; infinite if there is none. */
  double exhaustiveWork();

  /** Builds the families for a series in which every copy is found by some trial. */
  Series exhaustiveSeries(Meter meter);

  /** Returns how many random trials miss a given copy with at most this chance. */
  default double trialsFor(double error) {
    return Math.floor(Math.log(Math.max(error, Double.MIN_VALUE)) / logMissChance()) + 1;
  }
}
