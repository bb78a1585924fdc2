package org.outtree.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;

/** Averages, and figures as the tables show them. What is not known is NaN, and shows as a dash. */
public final class Numbers {
  private static final String UNKNOWN = "–";

  private Numbers() {}

  public static double median(Collection<Double> values) {
    double[] sorted = values.stream().mapToDouble(value -> value).sorted().toArray();
    int size = sorted.length;
    return size == 0 ? Double.NaN : (sorted[(size - 1) / 2] + sorted[size / 2]) / 2;
  }

  public static double geometricMean(Collection<Double> values) {
    return Math.exp(values.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
  }

  public static double millisSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e6;
  }

  /** Rounds to three significant digits. */
  public static String figure(double value) {
    if (!Double.isFinite(value)) {
      return UNKNOWN;
    }
    if (value != 0 && (Math.abs(value) >= 1e6 || Math.abs(value) < 1e-3)) {
      return String.format(Locale.ROOT, "%.1e", value);
    }
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  public static String time(double millis) {
    if (Double.isNaN(millis)) {
      return UNKNOWN;
    }
    return millis < 1000 ? figure(millis) + " ms" : figure(millis / 1000) + " s";
  }

  public static String ratio(double value) {
    return Double.isFinite(value) ? figure(value) + "×" : UNKNOWN;
  }
}
