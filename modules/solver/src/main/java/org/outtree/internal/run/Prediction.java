package org.outtree.internal.run;

import java.util.Locale;

/** Words a prediction of work for the user of a run that ended undecided. */
public final class Prediction {
  /** The sentence that names the engine to use instead. */
  public static final String ADVICE = "Use the engine auto instead.";

  private static final double STEPS_PER_SECOND = 1e9;
  private static final double[] UNIT_SECONDS = {1, 60, 3600, 86_400, 31_557_600};
  private static final String[] UNITS = {"seconds", "minutes", "hours", "days", "years"};

  private Prediction() {}

  /** Returns the predicted work and time of a "no", and the advice. */
  public static String of(String engine, double work) {
    if (!Double.isFinite(work)) {
      return String.format(
          "The engine %s predicts more work than it can count to prove a \"no\". %s",
          engine, ADVICE);
    }
    return String.format(
        Locale.ROOT,
        "The engine %s predicts up to %.1e steps for a \"no\": %s on one thread. %s",
        engine,
        work,
        duration(work / STEPS_PER_SECOND),
        ADVICE);
  }

  private static String duration(double seconds) {
    if (seconds < 2) {
      return "a second or so";
    }
    int unit = UNITS.length - 1;
    while (seconds < 2 * UNIT_SECONDS[unit]) {
      unit--;
    }
    double amount = seconds / UNIT_SECONDS[unit];
    return String.format(Locale.ROOT, amount < 1e4 ? "%.0f %s" : "%.0e %s", amount, UNITS[unit]);
  }
}
