package org.outtree.cli.input;

import java.io.EOFException;
import java.util.Locale;
import java.util.function.Consumer;
import org.outtree.run.BadInputException;

/** Words the errors and notes about one file, so that each names the file and the line. */
final class Origin {
  private static final int LONGEST_QUOTE = 40;

  private final String name;
  private final Consumer<String> notes;

  Origin(String name, Consumer<String> notes) {
    this.name = name;
    this.notes = notes;
  }

  BadInputException error(String cause) {
    return new BadInputException(name + ": " + cause);
  }

  BadInputException error(int line, String cause) {
    return new BadInputException(name + ", line " + line + ": " + cause);
  }

  BadInputException error(String what, Throwable failure) {
    return error(what + ": " + rootCause(failure));
  }

  /** Words the failure of a library by its innermost cause, which is the most exact. */
  static String rootCause(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof StackOverflowError) {
      return "it is nested too deeply";
    }
    String detail = cause.getMessage();
    if (detail == null || cause instanceof NullPointerException || cause instanceof EOFException) {
      return "something is missing; is the file cut short?";
    }
    return detail
        .replaceAll(
            "at \\[row,col[^\\]]*\\]: \\[(\\d+),(\\d+)[^\\]]*\\]", "(line $1, character $2)")
        .replaceAll("\\s+", " ")
        .strip();
  }

  void note(String text) {
    notes.accept(name + ": " + text);
  }

  void note(int line, String text) {
    notes.accept(name + ", line " + line + ": " + text);
  }

  /** Quotes a piece of the file, cut short and on one line. */
  static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replace('\n', ' ') + "'";
  }

  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
