package org.outtree.cli.input;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of a text file or of a workbook's sheet, which can be walked more than once. */
final class Table {
  static final int SAMPLE_ROWS = 200;
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\t]*\n");
  private static final Pattern SINGLE_QUOTED = Pattern.compile("'[^\n]*'[,;\t| ]+'");

  final Origin origin;
  final Iterable<Row> rows;

  /** What separates the cells, or 0 in a workbook. */
  final char delimiter;

  Table(Origin origin, Iterable<Row> rows, char delimiter) {
    this.origin = origin;
    this.rows = rows;
    this.delimiter = delimiter;
  }

  /**
   * Splits text by the delimiter that its {@code sep=} line names, that the user chose, or that
   * fits.
   *
   * @param hasHeader tells whether sample rows start like the kind of table that is expected
   */
  static Table ofText(
      String text,
      @Nullable Character chosen,
      String commentMarks,
      Predicate<List<Row>> hasHeader,
      Origin origin) {
    Matcher declared = SEPARATOR_LINE.matcher(text);
    String body = declared.lookingAt() ? text.substring(declared.end() - 1) : text;
    char quote = SINGLE_QUOTED.matcher(body).lookingAt() ? '\'' : '"';
    Function<Character, Iterable<Row>> split =
        mark -> () -> new DelimitedRows(body, mark, quote, commentMarks, origin);
    char delimiter;
    if (declared.lookingAt()) {
      delimiter = declared.group(1).charAt(0);
    } else if (chosen != null) {
      delimiter = chosen;
    } else {
      delimiter = Delimiters.guess(mark -> sample(split.apply(mark)), hasHeader, origin);
    }
    return new Table(origin, split.apply(delimiter), delimiter);
  }

  /** Returns the first rows, with the comments among them. */
  static List<Row> sample(Iterable<Row> rows) {
    List<Row> sample = new ArrayList<>();
    int data = 0;
    for (Iterator<Row> all = rows.iterator(); data < SAMPLE_ROWS && all.hasNext(); ) {
      Row row = all.next();
      if (!row.comment || sample.size() - data < SAMPLE_ROWS) {
        sample.add(row);
        data += row.comment ? 0 : 1;
      }
    }
    return sample;
  }

  /** Notes the rows above a line, which are taken for titles. */
  void noteTitles(List<Row> sample, int firstLine) {
    for (Row row : sample) {
      if (!row.comment && row.line < firstLine) {
        origin.note(row.line, "skipped as a title: " + row.quoted());
      }
    }
  }

  /** Refuses a row with cells that no column accounts for, as its others may have shifted. */
  void requireWidth(Row row, Row header) {
    if (row.width() > header.width()) {
      throw origin.error(
          row.line,
          row.width()
              + " cells, but line "
              + header.line
              + " names "
              + Origin.count(header.width(), "column")
              + "; name them all, and quote any cell that holds the delimiter");
    }
  }
}
