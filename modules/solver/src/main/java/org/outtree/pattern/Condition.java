package org.outtree.pattern;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A test of one column's value, such as {@code size>10}, with its place in the pattern's text. */
final class Condition {
  /** A comparison, and the signs of {@code cell - value} that pass it. */
  enum Operator {
    EQUAL("=", sign -> sign == 0),
    NOT_EQUAL("!=", sign -> sign != 0),
    LESS("<", sign -> sign < 0),
    AT_MOST("<=", sign -> sign <= 0),
    GREATER(">", sign -> sign > 0),
    AT_LEAST(">=", sign -> sign >= 0);

    private final String symbol;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas above hold no state.
    private final IntPredicate passes;

    Operator(String symbol, IntPredicate passes) {
      this.symbol = symbol;
      this.passes = passes;
    }

    boolean orders() {
      return this != EQUAL && this != NOT_EQUAL;
    }
  }

  private final String column;
  private final Operator operator;
  private final String value;
  private final boolean quoted;
  private final @Nullable Decimal number;
  private final int columnStart;
  private final int columnEnd;

  Condition(
      String column, Operator operator, String value, boolean quoted, int from, int columnEnd) {
    this.column = column;
    this.operator = operator;
    this.value = value;
    this.number = Decimal.parse(value);
    // Quotes change the meaning of a number only: "007" is a text, and 007 is seven.
    this.quoted = quoted && number != null && !operator.orders();
    this.columnStart = from;
    this.columnEnd = columnEnd;
  }

  String column() {
    return column;
  }

  /** Tells whether only a number can pass. */
  boolean needsNumber() {
    return operator.orders() && number != null;
  }

  /** Makes an error that points at the column's name in the pattern's text. */
  PatternException error(String reason, String text) {
    return new PatternException(reason, text, columnStart, columnEnd - columnStart);
  }

  /** Tests a cell. {@code !=} is the opposite of {@code =}, and a list passes if an item does. */
  boolean holds(@Nullable Object cell) {
    return operator == Operator.NOT_EQUAL
        ? !anyItem(Operator.EQUAL, cell)
        : anyItem(operator, cell);
  }

  private boolean anyItem(Operator test, @Nullable Object cell) {
    if (cell == null || !cell.getClass().isArray()) {
      return passes(test, cell);
    }
    for (int i = 0; i < Array.getLength(cell); i++) {
      if (passes(test, Array.get(cell, i))) {
        return true;
      }
    }
    return false;
  }

  private boolean passes(Operator test, @Nullable Object cell) {
    if (cell instanceof Number && number != null) {
      Number amount = (Number) cell;
      return !Double.isNaN(amount.doubleValue()) && test.passes.test(number.signOf(amount));
    }
    String words = cell == null ? "" : Cursor.normalized(cell.toString().strip());
    if (number != null && !quoted) {
      BigDecimal amount = Decimal.exact(words);
      return amount != null && test.passes.test(number.signOf(amount));
    }
    if (test.orders()) {
      return !words.isEmpty() && test.passes.test(words.compareTo(value));
    }
    boolean truthValue = words.equalsIgnoreCase("true") || words.equalsIgnoreCase("false");
    return truthValue ? words.equalsIgnoreCase(value) : words.equals(value.strip());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Condition)) {
      return false;
    }
    Condition that = (Condition) other;
    return column.equals(that.column)
        && operator == that.operator
        && value.equals(that.value)
        && quoted == that.quoted;
  }

  @Override
  public int hashCode() {
    return Objects.hash(column, operator.symbol, value, quoted);
  }

  /** Returns the condition in a form that parses back. */
  @Override
  public String toString() {
    boolean bare = number != null ? !quoted && value.indexOf(',') < 0 : isPlain(value);
    bare &= number != null || !operator.orders();
    return (isPlain(column) ? column : Cursor.inQuotes(column))
        + operator.symbol
        + (bare ? value : Cursor.inQuotes(value));
  }

  private static boolean isPlain(String word) {
    return !word.isEmpty()
        && word.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '.');
  }
}
