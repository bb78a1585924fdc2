package org.outtree.pattern;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number in a condition. It compares exactly with cells of every numeric type, in any locale. */
final class Decimal {
  private static final int MAX_LENGTH = 400;
  private static final Pattern NUMBER =
      Pattern.compile("[+\\-−]?(\\d++([.,]\\d*+)?|\\.\\d++)([eE][+\\-]?\\d{1,4})?");
  private static final Pattern COMMA_AND_THREE_DIGITS =
      Pattern.compile("[+\\-−]?[1-9]\\d{0,2}(,\\d{3}){1,20}(\\.\\d*+)?");

  private final BigDecimal exact;
  private final double asDouble;
  private final float asFloat;

  private Decimal(BigDecimal exact) {
    this.exact = exact;
    asDouble = Double.parseDouble(exact.toString());
    asFloat = Float.parseFloat(exact.toString());
  }

  /** Returns the number that a text spells, or null. */
  static @Nullable Decimal parse(String text) {
    BigDecimal exact = exact(text);
    return exact == null ? null : new Decimal(exact);
  }

  /** Reads a number with a decimal point or comma; null if it is none, or could be two. */
  static @Nullable BigDecimal exact(String text) {
    if (text.length() > MAX_LENGTH || !NUMBER.matcher(text).matches() || isAmbiguous(text)) {
      return null;
    }
    return new BigDecimal(text.replace(',', '.').replace('−', '-'));
  }

  /** Tells whether a text's comma may group thousands, as in 1,250. */
  static boolean isAmbiguous(String text) {
    return text.indexOf(',') >= 0 && COMMA_AND_THREE_DIGITS.matcher(text).matches();
  }

  /** Returns the sign of {@code cell - this}, at the cell's own precision. */
  int signOf(Number cell) {
    if (cell instanceof BigDecimal) {
      return ((BigDecimal) cell).compareTo(exact);
    }
    double mine = cell instanceof Float ? asFloat : asDouble;
    double theirs = cell.doubleValue();
    if (theirs != mine) {
      return theirs < mine ? -1 : 1;
    }
    // Long integers that differ may round to the same double.
    boolean mayDiffer = !(cell instanceof Float || cell instanceof Double) && Math.abs(mine) > 1e15;
    BigDecimal whole = mayDiffer ? exact(cell.toString()) : null;
    return whole == null ? 0 : whole.compareTo(exact);
  }
}
