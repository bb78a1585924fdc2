package org.outtree.cli;

/** The help texts that the commands share. */
final class GraphArgument {
  static final String HELP =
      "An edge list (csv, tsv, txt, xlsx) or a file that Gephi reads, also packed (gz, bz2, zip);"
          + " - is standard input.";

  static final String HEADING = "%nReading files (each is worked out unless given):%n";

  private GraphArgument() {}
}
