package org.outtree.pattern;

import java.text.Normalizer;

/** A position in a pattern's text, and the words that all forms share. */
final class Cursor {
  /** What {@link #peek()} returns after the last character. */
  static final int END = -1;

  private static final String DASHES = "-‐‑‒–—−";
  private static final String RIGHT_ARROWS = "→⟶⇒⟹➔➜➝➞⭢";
  private static final String LEFT_ARROWS = "←⟵⇐⟸⭠";
  private static final String PUNCTUATION = "(){}[],;:<>=\"";
  private static final String[] QUOTE_FAMILIES = {"\"“”„", "'‘’‚", "«»", "‹›", "「」", "`"};
  private static final int LONGEST_EXCERPT = 40;

  private final String text;
  private final int end;
  private int position;

  Cursor(String text, int start, int end) {
    this.text = text;
    this.position = start;
    this.end = end;
  }

  String text() {
    return text;
  }

  int position() {
    return position;
  }

  void moveTo(int offset) {
    position = offset;
  }

  /** Returns the next character, with full-width punctuation read as its ASCII form. */
  int peek() {
    return at(position);
  }

  void advance() {
    position++;
  }

  /** Steps over the next character if it is this one. */
  boolean take(char expected) {
    if (peek() != expected) {
      return false;
    }
    position++;
    return true;
  }

  /** Steps over blanks, and tells whether a line ended among them. */
  boolean skipBlanks() {
    boolean lineEnded = false;
    for (; isBlank(peek()); position++) {
      lineEnded |= peek() == '\n' || peek() == '\r';
    }
    return lineEnded;
  }

  /** Steps over an arrow: returns 1 if it points right, -1 if left, and 0 if there is none. */
  int takeArrow() {
    int after = rightArrowEnd(position);
    if (after > position) {
      position = after;
      return 1;
    }
    if (isIn(LEFT_ARROWS, peek())) {
      position++;
      return -1;
    }
    if (peek() == '<' && isIn(DASHES, at(position + 1))) {
      position = dashesEnd(position + 1);
      return -1;
    }
    return 0;
  }

  boolean atQuote() {
    return !closingQuotes(peek()).isEmpty();
  }

  /** Reads a quoted or a bare name; the result is empty if there is none. */
  String name() {
    if (atQuote()) {
      return quoted();
    }
    int start = position;
    while (isNameCharacter(peek()) && rightArrowEnd(position) == position) {
      position = Math.max(position + 1, dashesEnd(position));
    }
    return normalized(text.substring(start, position));
  }

  /** Reads the quoted text that starts here. A doubled quote stands for one. */
  String quoted() {
    int start = position;
    String closing = closingQuotes(text.charAt(position++));
    StringBuilder content = new StringBuilder();
    while (position < end) {
      char c = text.charAt(position++);
      if (isIn(closing, c)) {
        if (position == end || text.charAt(position) != c) {
          return normalized(content.toString());
        }
        position++;
      }
      content.append(c);
    }
    throw error("this quote is never closed", start, start + 1);
  }

  /** Reads up to one of these characters or a line's end, and drops the blanks at the end. */
  String upTo(String stops) {
    int start = position;
    int last = position;
    while (peek() != END && peek() != '\n' && peek() != '\r' && !isIn(stops, peek())) {
      boolean blank = isBlank(peek());
      position++;
      last = blank ? last : position;
    }
    position = last;
    return normalized(text.substring(start, last));
  }

  PatternException error(String reason, int from, int to) {
    return new PatternException(reason, text, from, to - from);
  }

  /** Makes the error for a next character that is not the expected one. */
  PatternException expected(String what) {
    if (position >= end) {
      return error("the text ends where " + what + " should follow", end, end);
    }
    int after = text.offsetByCodePoints(position, 1);
    String found = shown(text.substring(position, after));
    return error("expected " + what + ", not " + found, position, after);
  }

  /** Returns a user's text as it appears in a message: quoted, short and on one line. */
  static String shown(String words) {
    boolean cut = words.codePointCount(0, words.length()) > LONGEST_EXCERPT;
    String kept = cut ? words.substring(0, words.offsetByCodePoints(0, LONGEST_EXCERPT)) : words;
    return '"' + kept.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + (cut ? "...\"" : "\"");
  }

  /** Returns a name in the form that {@link #name()} reads back. */
  static String written(String name) {
    Cursor cursor = new Cursor(name, 0, name.length());
    boolean bare = !name.isEmpty() && !cursor.atQuote() && cursor.name().equals(name);
    return bare ? name : inQuotes(name);
  }

  static String inQuotes(String words) {
    return '"' + words.replace("\"", "\"\"") + '"';
  }

  /** Composes accents, so that a word is the same however it was typed. */
  static String normalized(String words) {
    return Normalizer.normalize(words, Normalizer.Form.NFC);
  }

  static boolean isBlank(int c) {
    return c != END
        && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B);
  }

  static boolean hasDash(String words) {
    return words.chars().anyMatch(c -> isIn(DASHES, c));
  }

  private int at(int offset) {
    if (offset >= end) {
      return END;
    }
    char c = text.charAt(offset);
    boolean fullWidth = c >= '！' && c <= '～';
    return fullWidth && !Character.isLetterOrDigit(c) ? c - '！' + '!' : c;
  }

  /** Returns the end of the right arrow that starts at an offset, or that offset. */
  private int rightArrowEnd(int offset) {
    if (isIn(RIGHT_ARROWS, at(offset))) {
      return offset + 1;
    }
    int tip = at(offset) == '=' ? offset + 1 : dashesEnd(offset);
    if (tip == offset) {
      return offset;
    }
    tip += at(tip) == ' ' ? 1 : 0;
    return at(tip) == '>' ? tip + 1 : offset;
  }

  private int dashesEnd(int offset) {
    int after = offset;
    while (isIn(DASHES, at(after))) {
      after++;
    }
    return after;
  }

  private static boolean isNameCharacter(int c) {
    return c != END
        && !isBlank(c)
        && !Character.isISOControl(c)
        && !isIn(PUNCTUATION, c)
        && !isIn(LEFT_ARROWS, c)
        && !(c >= '←' && c <= '⇿');
  }

  /** A straight quote closes with itself, and a typographic one with any of its family. */
  private static String closingQuotes(int opening) {
    if (opening == '"' || opening == '\'') {
      return String.valueOf((char) opening);
    }
    for (String family : QUOTE_FAMILIES) {
      if (isIn(family, opening)) {
        return family;
      }
    }
    return "";
  }

  private static boolean isIn(String characters, int c) {
    return c != END && characters.indexOf(c) >= 0;
  }
}
