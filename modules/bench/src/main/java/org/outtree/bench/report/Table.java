package org.outtree.bench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A Markdown table. */
public final class Table {
  private final List<String> lines = new ArrayList<>();

  public Table(String... headings) {
    this(Arrays.asList(headings));
  }

  public Table(List<String> headings) {
    add(headings);
    add(Collections.nCopies(headings.size(), "---"));
  }

  public void row(Object... cells) {
    add(Arrays.asList(cells));
  }

  public void add(List<?> cells) {
    lines.add(
        cells.stream()
            .map(cell -> cell.toString().replace("|", "\\|"))
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  public boolean isEmpty() {
    return lines.size() == 2;
  }

  @Override
  public String toString() {
    return String.join("\n", lines);
  }
}
