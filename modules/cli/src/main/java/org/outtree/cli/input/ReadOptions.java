package org.outtree.cli.input;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.outtree.run.BadInputException;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves open. Each is worked out when it is not given. */
public final class ReadOptions {
  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description = "A node table: an Id column, and columns for conditions.")
  @Nullable Path nodes;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "edges, adjacency, matrix, gexf, graphml, gml, gdf, net, dot, dl, tlp, vna or tgf.")
  @Nullable String format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of text that is not Unicode, such as windows-1251.")
  @Nullable String encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "comma, semicolon, tab, space, or any one character.")
  @Nullable String delimiter;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the edge list's first row names its columns.")
  @Nullable Boolean header;

  @Option(
      names = "--columns",
      paramLabel = "FROM,TO",
      description = "The columns of source and target, by name or from 1.")
  @Nullable String columns;

  @Option(
      names = "--comments",
      paramLabel = "CHARS",
      description = "What starts a comment line, or none. Default: #%%.")
  @Nullable String comments;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, for numbers such as 1,234.")
  @Nullable String decimal;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet of edges.")
  @Nullable String sheet;

  /** Returns the node table, or null. */
  public @Nullable Path nodes() {
    return nodes;
  }

  @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException unknown) {
      throw new BadInputException(
          "--encoding knows no '" + encoding + "'; try UTF-8, windows-1252 or ISO-8859-2");
    }
  }

  @Nullable Character delimiterChar() {
    if (delimiter == null) {
      return null;
    }
    for (char known : Delimiters.USUAL) {
      if (Delimiters.name(known).equalsIgnoreCase(delimiter)) {
        return known;
      }
    }
    if (delimiter.equals("\\t")) {
      return '\t';
    }
    if (delimiter.length() != 1 || "\"\r\n".contains(delimiter)) {
      throw new BadInputException(
          "--delimiter takes comma, semicolon, tab, space or one character, not '"
              + delimiter
              + "'");
    }
    return delimiter.charAt(0);
  }

  String commentMarks() {
    if (comments == null) {
      return "#%";
    }
    return comments.equalsIgnoreCase("none") ? "" : comments;
  }

  /** Returns the two columns asked for, or an empty list. */
  List<String> columnPair() {
    if (columns == null) {
      return List.of();
    }
    String[] pair = columns.split(",", -1);
    if (pair.length != 2 || pair[0].isBlank() || pair[1].isBlank()) {
      throw new BadInputException("--columns takes two columns, such as payer,payee or 1,2");
    }
    return List.of(pair[0].strip(), pair[1].strip());
  }

  @Nullable Character decimalMark() {
    if (decimal == null) {
      return null;
    }
    switch (decimal.toLowerCase(Locale.ROOT)) {
      case "point":
      case ".":
        return '.';
      case "comma":
      case ",":
        return ',';
      default:
        throw new BadInputException("--decimal takes point or comma, not '" + decimal + "'");
    }
  }
}
