package org.outtree.plugin.filters;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The value of a filter's property, in a form that survives a saved project.
 *
 * <p>Gephi 0.10 reads a property back in pieces, broken at each {@code >}, {@code <} or {@code &}
 * and wherever its buffer ends, and calls the setter with each piece as if it were the whole. So
 * the stored form stands between curly quotes, and the setter collects pieces from the opening
 * quote to the closing one. Inside, those quotes, {@code %}, and whatever XML would change or
 * refuse are written as {@code %} and four hex digits. A value without quotes is taken as it is.
 */
final class StoredText {
  private static final String OPEN = "“";
  private static final String CLOSE = "”";
  private static final Pattern ESCAPE = Pattern.compile("%([0-9A-F]{4})");

  private volatile String value;
  private @Nullable StringBuilder pieces;

  StoredText(String value) {
    this.value = value;
  }

  /** Returns the stored form of a value. */
  static String quote(String value) {
    StringBuilder stored = new StringBuilder(OPEN);
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      boolean unsafe = Character.isISOControl(c) || Character.isSurrogate(c) || c >= 0xFFFE;
      if (unsafe || c == '%' || c == OPEN.charAt(0) || c == CLOSE.charAt(0)) {
        stored.append(String.format(Locale.ROOT, "%%%04X", (int) c));
      } else {
        stored.append(c);
      }
    }
    return stored.append(CLOSE).toString();
  }

  String value() {
    return value;
  }

  String stored() {
    return quote(value);
  }

  /** Takes a plain value, a stored form, or the next piece of one. */
  synchronized void accept(String text) {
    if (text.startsWith(OPEN)) {
      pieces = new StringBuilder();
    }
    if (pieces == null) {
      value = text;
      return;
    }
    pieces.append(text);
    if (text.endsWith(CLOSE)) {
      value =
          ESCAPE
              .matcher(pieces.substring(1, pieces.length() - 1))
              .replaceAll(
                  escape ->
                      Matcher.quoteReplacement(
                          String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
      pieces = null;
    }
  }
}
