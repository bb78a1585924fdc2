package org.outtree.plugin.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outtree.branch.BranchResult;
import org.outtree.branch.SourceComponents;
import org.outtree.graph.OutForest;
import org.outtree.plugin.answer.BranchAnswer;
import org.outtree.plugin.answer.SearchedGraph;
import org.outtree.plugin.drawing.DepthChart;
import org.outtree.run.Status;

/** The body of the report of Internal Out-Branching: the tree and its numbers, or the obstacle. */
final class BranchSection {
  private static final int MOST_EXAMPLES = 8;

  private BranchSection() {}

  static void write(Html html, BranchAnswer answer, BranchResult result) {
    if (result.forest().size() > 0) {
      writeTree(html, answer, result);
    } else if (result.obstacle().isPresent()) {
      writeObstacle(html, answer.graph(), result.obstacle().get());
    } else if (result.status() == Status.UNDECIDED && result.upperBound() > 0) {
      html.paragraph(Words.get("branch.bound", result.upperBound()));
    }
  }

  private static void writeTree(Html html, BranchAnswer answer, BranchResult result) {
    OutForest forest = result.forest();
    html.figures(
        IntStream.of(
                forest.internalCount(),
                result.upperBound(),
                forest.size() - forest.internalCount(),
                forest.treeCount(),
                forest.maxDepth())
            .mapToObj(Words::number)
            .collect(Collectors.toList()),
        List.of(
            Words.get("figure.internal", forest.internalCount()),
            Words.get("figure.bound"),
            Words.get("figure.leaves", forest.size() - forest.internalCount()),
            Words.get("figure.roots", forest.treeCount()),
            Words.get("figure.depth")));
    int width = html.medium().width;
    html.picture(() -> AnswerPictures.inset(answer, width));
    int outside = answer.graph().nodeCount() - forest.size();
    html.paragraph(
        Words.get("branch.terms")
            + (outside > 0 ? " " + Words.get("branch.outside", outside) : "")
            + (result.errorBound() > 0
                ? " " + Words.get("branch.errorBound", Words.chance(result.errorBound()))
                : ""));
    html.heading(Words.get("branch.depths"));
    html.picture(() -> new DepthChart(forest, width));
  }

  private static void writeObstacle(Html html, SearchedGraph graph, SourceComponents sources) {
    if (sources.count() == 0) {
      return;
    }
    String examples =
        IntStream.range(0, Math.min(MOST_EXAMPLES, sources.count()))
            .mapToObj(component -> Words.node(graph, sources.example(component)))
            .collect(Collectors.joining(", "));
    html.paragraph(
        sources.count() == 1
            ? Words.get("obstacle.one", examples)
            : Words.get("obstacle.several", sources.count(), examples));
    html.heading(Words.get("obstacle.heading"));
    html.table(
        List.of(),
        List.of(
            List.of(
                Words.get("obstacle.span", "forest"),
                Words.get("obstacle.forest", sources.count())),
            List.of(Words.get("obstacle.span", "reachable"), Words.get("span.REACHABLE")),
            List.of(Words.get("obstacle.span", "any"), Words.get("span.ANY"))));
  }
}
