package org.outtree.cli.input;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into rows in one pass. It reads RFC 4180, and what a CSV library refuses: runs of
 * white space as the delimiter, several comment marks, and spaces around quotes.
 */
final class DelimitedRows implements Iterator<Row> {
  private final String text;
  private final char delimiter;
  private final char quote;
  private final String commentMarks;
  private final Origin origin;
  private int position;
  private int line;
  private @Nullable Row ahead;

  /** Starts at the top of the text. A space as the delimiter stands for any run of white space. */
  DelimitedRows(String text, char delimiter, char quote, String commentMarks, Origin origin) {
    this.text = text;
    this.delimiter = delimiter;
    this.quote = quote;
    this.commentMarks = commentMarks;
    this.origin = origin;
  }

  @Override
  public boolean hasNext() {
    while (ahead == null && position < text.length()) {
      Row row = readRow();
      ahead = row.width() > 0 ? row : null;
    }
    return ahead != null;
  }

  @Override
  public Row next() {
    Row row = hasNext() ? ahead : null;
    if (row == null) {
      throw new NoSuchElementException();
    }
    ahead = null;
    return row;
  }

  private Row readRow() {
    int first = ++line;
    skipBlanks();
    boolean comment = commentMarks.indexOf(at(position)) >= 0;
    position += comment ? 1 : 0;
    boolean tagged = comment && Character.isLetterOrDigit(at(position));
    List<String> cells = new ArrayList<>(4);
    boolean more = true;
    while (more) {
      skipBlanks();
      if (delimiter == ' ' && !comment && isRemark()) {
        cells.add(restOfLine());
      } else {
        cells.add(comment ? plainCell() : cell());
      }
      more = at(position++) != '\n';
    }
    return new Row(first, cells, comment, tagged);
  }

  /** After spaces, a dictionary as NetworkX writes it, or a comment, runs to the line's end. */
  private boolean isRemark() {
    return text.startsWith("{'", position)
        || (commentMarks.indexOf(at(position)) >= 0 && Row.isBlank(at(position + 1)));
  }

  private String restOfLine() {
    int start = position;
    while (at(position) != '\n') {
      position++;
    }
    return at(start) == '{' ? Row.trim(text, start, position) : "";
  }

  private String cell() {
    // Excel keeps leading zeros in a cell written as ="007".
    int open = at(position) == '=' ? position + 1 : position;
    if (at(open) != quote) {
      return plainCell();
    }
    int close = text.indexOf(quote, open + 1);
    while (close >= 0 && at(close + 1) == quote) {
      close = text.indexOf(quote, close + 2);
    }
    if (close < 0) {
      throw origin.error(line, "a quote opens here and never closes");
    }
    int end = close + 1;
    while (!endsCell(at(end)) && Row.isBlank(at(end))) {
      end++;
    }
    if (!endsCell(at(end))) {
      return plainCell();
    }
    for (int i = open; i < close; i++) {
      line += at(i) == '\n' ? 1 : 0;
    }
    position = end;
    return Row.trim(text, open + 1, close).replace("" + quote + quote, "" + quote);
  }

  private String plainCell() {
    int start = position;
    while (!endsCell(at(position))) {
      position++;
    }
    return Row.trim(text, start, position);
  }

  private void skipBlanks() {
    while (Row.isBlank(at(position))
        && at(position) != '\n'
        && (delimiter == ' ' || at(position) != delimiter)) {
      position++;
    }
  }

  private boolean endsCell(char letter) {
    return letter == delimiter || letter == '\n' || (delimiter == ' ' && letter == '\t');
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : '\n';
  }
}
