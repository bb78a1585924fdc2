package org.outtree.pattern;

import java.util.ArrayList;
import java.util.List;
import org.outtree.pattern.Condition.Operator;

/** Reads the conditions in braces after a node: <code>{type=shop, size&gt;10}</code>. */
final class ConditionParser {
  private static final String STOPS = "{},;=!<>≠≤≥";

  private final Cursor cursor;
  private int count;

  ConditionParser(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Reads the braces that follow, if any do, and stops right after them. */
  List<Condition> read() {
    int before = cursor.position();
    cursor.skipBlanks();
    int brace = cursor.position();
    if (!cursor.take('{')) {
      cursor.moveTo(before);
      return List.of();
    }
    List<Condition> conditions = new ArrayList<>();
    cursor.skipBlanks();
    while (!cursor.take('}')) {
      if (cursor.peek() == Cursor.END) {
        throw cursor.error("this \"{\" is never closed", brace, brace + 1);
      }
      conditions.add(condition());
      boolean separated = cursor.skipBlanks() || cursor.peek() == '}';
      separated |= cursor.take(',') || cursor.take(';') || cursor.peek() == Cursor.END;
      if (!separated) {
        throw cursor.expected("\"}\" or a comma between conditions (quote a value with signs)");
      }
      cursor.skipBlanks();
    }
    return conditions;
  }

  private Condition condition() {
    int start = cursor.position();
    String column = word();
    int columnEnd = cursor.position();
    if (column.isEmpty()) {
      cursor.moveTo(start);
      throw cursor.expected("a column's name");
    }
    if (++count > Pattern.MAX_CONDITIONS) {
      throw cursor.error(
          "a pattern has at most " + Pattern.MAX_CONDITIONS + " conditions", start, columnEnd);
    }
    cursor.skipBlanks();
    Operator operator = operator(column, start, columnEnd);
    cursor.skipBlanks();
    int valueStart = cursor.position();
    boolean quoted = cursor.atQuote();
    String value = word();
    if (value.isEmpty() && !quoted) {
      throw cursor.expected("a value (\"\" is the empty one)");
    }
    Condition condition = new Condition(column, operator, value, quoted, start, columnEnd);
    if (operator.orders() && !condition.needsNumber() && !quoted) {
      throw cursor.error(
          Cursor.shown(value) + " is no number; put it in quotes to compare as text",
          valueStart,
          cursor.position());
    }
    return condition;
  }

  private String word() {
    return cursor.atQuote() ? cursor.quoted() : cursor.upTo(STOPS);
  }

  private Operator operator(String column, int start, int columnEnd) {
    if (cursor.take('=')) {
      cursor.take('=');
      return Operator.EQUAL;
    }
    if (cursor.take('≠')) {
      return Operator.NOT_EQUAL;
    }
    if (cursor.take('≤')) {
      return Operator.AT_MOST;
    }
    if (cursor.take('≥')) {
      return Operator.AT_LEAST;
    }
    if (cursor.take('>')) {
      return cursor.take('=') ? Operator.AT_LEAST : Operator.GREATER;
    }
    if (cursor.take('<')) {
      if (cursor.take('>')) {
        return Operator.NOT_EQUAL;
      }
      return cursor.take('=') ? Operator.AT_MOST : Operator.LESS;
    }
    if (cursor.take('!') && cursor.take('=')) {
      return Operator.NOT_EQUAL;
    }
    String hint = Decimal.parse(column) == null ? "" : " (write decimals with a point)";
    throw cursor.error(
        Cursor.shown(column) + " needs one of = != < <= > >= and a value" + hint, start, columnEnd);
  }
}
