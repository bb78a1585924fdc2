package org.outtree.cli.output;

import java.time.Duration;
import java.util.Locale;

/** Writes names and numbers the same way under every locale. */
public final class Words {
  private Words() {}

  /** Returns a constant as options name it, such as {@code color-coding}. */
  public static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  static String time(Duration time) {
    double millis = time.toNanos() / 1e6;
    return millis < 1000
        ? String.format(Locale.ROOT, millis < 10 ? "%.1f ms" : "%.0f ms", millis)
        : String.format(Locale.ROOT, "%.1f s", millis / 1000);
  }

  /** Keeps users' text on one line, and from steering the terminal. */
  static String printable(String text) {
    StringBuilder line = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      line.append(Character.isISOControl(letter) ? ' ' : letter);
    }
    return line.toString();
  }
}
