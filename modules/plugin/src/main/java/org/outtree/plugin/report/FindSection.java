package org.outtree.plugin.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outtree.find.CanRoot;
import org.outtree.find.FindResult;
import org.outtree.graph.OutForest;
import org.outtree.pattern.Pattern;
import org.outtree.plugin.answer.FindAnswer;
import org.outtree.plugin.answer.SearchedGraph;
import org.outtree.plugin.drawing.LabelledForest;
import org.outtree.plugin.drawing.TreePicture;

/** The body of the report of Out-Tree Search: the copies or the pattern, and the possible roots. */
final class FindSection {
  private static final int MOST_ROWS = 200;
  private static final int MOST_ROOTS_NAMED = 20;

  private FindSection() {}

  static void write(Html html, FindAnswer answer, FindResult result, Pattern pattern) {
    int width = html.medium().width;
    if (result.forest().size() > 0) {
      html.picture(() -> AnswerPictures.inset(answer, width));
      writeTable(html, answer.graph(), result.forest(), pattern);
    } else {
      String title = Words.get("find.pattern");
      html.heading(title);
      html.picture(() -> TreePicture.inset(LabelledForest.of(pattern), title, width));
    }
    if (result.hasRoots()) {
      writeRoots(html, answer.graph(), result);
    }
    if (result.forest().size() > 0 && result.errorBound() > 0) {
      html.paragraph(Words.get("find.errorBound", Words.chance(result.errorBound())));
    }
  }

  private static void writeTable(
      Html html, SearchedGraph graph, OutForest copies, Pattern pattern) {
    int size = pattern.size();
    // Whole copies only, unless even one is too long.
    int shown = Math.min(copies.size(), size > MOST_ROWS ? MOST_ROWS : MOST_ROWS / size * size);
    boolean several = copies.treeCount() > 1;
    List<List<String>> rows = new ArrayList<>();
    for (int member = 0; member < shown; member++) {
      int position = member % size;
      String conditions = pattern.conditions(position);
      String name = pattern.name(position) + (conditions.isEmpty() ? "" : " {" + conditions + "}");
      List<String> row =
          List.of(
              position == 0 ? Words.number(copies.tree(member) + 1) : "",
              Words.name(name),
              position == 0
                  ? Words.get("find.root")
                  : Words.name(pattern.name(pattern.parent(position))),
              Words.node(graph, copies.node(member)));
      rows.add(row.subList(several ? 0 : 1, row.size()));
    }
    List<String> header =
        List.of(
            Words.get("find.copy"),
            Words.get("find.position"),
            Words.get("find.parent"),
            Words.get("find.node"));
    html.heading(Words.get("find.table"));
    html.table(header.subList(several ? 0 : 1, header.size()), rows);
    if (shown < copies.size()) {
      html.paragraph(Words.get("find.moreRows", copies.size() - shown));
    }
  }

  private static void writeRoots(Html html, SearchedGraph graph, FindResult result) {
    html.heading(Words.get("roots.heading"));
    int undecided = result.undecidedRootCount();
    html.figures(
        List.of(
            Words.number(result.rootCount()),
            Words.number(graph.nodeCount() - result.rootCount() - undecided),
            Words.number(undecided)),
        List.of(Words.get("roots.yes"), Words.get("roots.no"), Words.get("roots.undecided")));
    String names =
        IntStream.range(0, graph.nodeCount())
            .filter(node -> result.canRoot(node) == CanRoot.YES)
            .limit(MOST_ROOTS_NAMED)
            .mapToObj(node -> Words.name(graph.label(node)))
            .collect(Collectors.joining(", "));
    if (result.rootCount() > 0) {
      html.paragraph(
          Words.get("roots.names", names, Math.max(0, result.rootCount() - MOST_ROOTS_NAMED)));
    }
  }
}
