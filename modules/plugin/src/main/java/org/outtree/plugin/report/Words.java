package org.outtree.plugin.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.MessageFormat;
import java.time.Duration;
import java.util.Locale;
import org.openide.util.NbBundle;
import org.outtree.plugin.answer.SearchedGraph;
import org.outtree.plugin.drawing.PlainText;

/** The reports' texts and numbers, as plain text. */
final class Words {
  private static final int LONGEST_NAME = 60;

  private Words() {}

  /** Returns a text from the bundle. Numbers are written as its language writes them. */
  static String get(String key, Object... arguments) {
    Locale language = Locale.forLanguageTag(NbBundle.getMessage(Words.class, "language"));
    return new MessageFormat(NbBundle.getMessage(Words.class, key), language).format(arguments);
  }

  static String number(int value) {
    return get("number", value);
  }

  /** Returns a bound on a chance in two digits, rounded up so that it stays a bound. */
  static String chance(double value) {
    return decimal(BigDecimal.valueOf(value).round(new MathContext(2, RoundingMode.UP)));
  }

  /** Writes a number as the command line reads it: 0.25, 60 or 1e-6. */
  static String decimal(BigDecimal value) {
    BigDecimal number = value.stripTrailingZeros();
    int exponent = number.precision() - number.scale() - 1;
    return exponent >= -3
        ? number.toPlainString()
        : number.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  static String duration(Duration time) {
    double seconds = time.getSeconds() + time.getNano() / 1e9;
    return seconds < 1 ? get("milliseconds", 1000 * seconds) : get("seconds", seconds);
  }

  static String name(String text) {
    return PlainText.shortened(text, LONGEST_NAME);
  }

  /** Names a node by its label, and by its id too if that differs. */
  static String node(SearchedGraph graph, int node) {
    String id = graph.id(node);
    String label = graph.label(node);
    return label.equals(id) ? name(id) : get("labelAndId", name(label), name(id));
  }
}
