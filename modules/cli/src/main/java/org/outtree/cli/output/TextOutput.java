package org.outtree.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outtree.branch.BranchResult;
import org.outtree.branch.SourceComponents;
import org.outtree.find.CanRoot;
import org.outtree.find.FindResult;
import org.outtree.graph.OutForest;
import org.outtree.pattern.Pattern;
import org.outtree.plugin.answer.Answer;
import org.outtree.plugin.answer.BranchAnswer;
import org.outtree.plugin.answer.FindAnswer;
import org.outtree.plugin.answer.SearchedGraph;
import org.outtree.plugin.forest.Children;
import org.outtree.plugin.report.Reports;

/** Writes an answer for people: the verdict, the reason, and the top of the tree. */
public final class TextOutput {
  private static final int MOST_MEMBERS = 50;
  private static final int MOST_NAMES = 10;
  private static final int LONGEST_PATTERN = 90;

  private final List<String> lines = new ArrayList<>();
  private final SearchedGraph graph;
  private final OutForest forest;
  private final boolean drawsLines;

  private TextOutput(Answer answer, boolean drawsLines) {
    graph = answer.graph();
    forest = answer.forest();
    this.drawsLines = drawsLines;
  }

  /** Writes and flushes the answer, with box-drawing characters or in ASCII. */
  public static void write(Answer answer, Writer out, boolean drawsLines) throws IOException {
    TextOutput text = new TextOutput(answer, drawsLines);
    if (answer instanceof FindAnswer) {
      text.find((FindAnswer) answer);
    } else {
      text.branch((BranchAnswer) answer);
    }
    for (String line : text.lines) {
      out.write(Words.printable(line) + System.lineSeparator());
    }
    out.flush();
  }

  private void find(FindAnswer answer) {
    String typed = answer.request().pattern();
    boolean cut = typed.length() > LONGEST_PATTERN;
    lines.add("Pattern: " + (cut ? typed.substring(0, LONGEST_PATTERN) + "..." : typed));
    verdict(answer);
    FindResult result = answer.result().orElse(null);
    if (result == null) {
      return;
    }
    reason(result.reason());
    Pattern pattern = answer.pattern().orElseThrow();
    tree(member -> pattern.name(member % pattern.size()) + ": " + name(forest.node(member)));
    if (result.hasRoots()) {
      list("Possible roots", node -> result.canRoot(node) == CanRoot.YES);
      list("Undecided as roots", node -> result.canRoot(node) == CanRoot.UNDECIDED);
    }
    lines.add("Engine " + result.engine().id() + ", " + Words.time(result.solveTime()) + ".");
  }

  private void branch(BranchAnswer answer) {
    verdict(answer);
    BranchResult result = answer.result().orElse(null);
    if (result == null) {
      return;
    }
    SourceComponents sources = result.obstacle().orElse(null);
    if (sources == null || sources.count() < 2) {
      reason(result.reason());
    } else {
      lines.add(
          "It has "
              + Words.number(sources.count())
              + " source components: groups of nodes that nothing else points to.");
      list(
          "One node of each",
          node ->
              sources.componentOf(node) >= 0 && sources.example(sources.componentOf(node)) == node);
      lines.add("These work: --span forest, --span any, --span reachable --root ID.");
    }
    tree(member -> name(forest.node(member)));
    String engine = answer.request().engine().id();
    lines.add("Engine " + engine + ", " + Words.time(result.solveTime()) + ".");
  }

  private void verdict(Answer answer) {
    lines.add(Reports.verdict(answer));
    answer.failure().ifPresent(failure -> lines.add(failure.message()));
  }

  private void reason(String reason) {
    if (!reason.isEmpty()) {
      lines.add(reason);
    }
  }

  private void list(String title, IntPredicate chosen) {
    int[] nodes = IntStream.range(0, graph.nodeCount()).filter(chosen).toArray();
    if (nodes.length > 0) {
      String names =
          Arrays.stream(nodes)
              .limit(MOST_NAMES)
              .mapToObj(this::name)
              .collect(Collectors.joining(", "));
      String more = nodes.length > MOST_NAMES ? ", ..." : "";
      lines.add(title + " (" + Words.number(nodes.length) + "): " + names + more);
    }
  }

  /** Draws the first members, depth first. */
  private void tree(IntFunction<String> label) {
    if (forest.size() == 0) {
      return;
    }
    Children children = new Children(forest.size(), forest::parent);
    String[] pieces = (drawsLines ? "├ ,└ ,│ ,  " : "+ ,\\ ,| ,  ").split(",", -1);
    String[] indents = new String[MOST_MEMBERS + 1];
    Deque<Integer> waiting = new ArrayDeque<>(List.of(children.first(Children.NONE)));
    lines.add("");
    for (int shown = 0; shown < MOST_MEMBERS && !waiting.isEmpty(); shown++) {
      int member = waiting.pop();
      int depth = forest.depth(member);
      int last = children.next(member) < 0 ? 1 : 0;
      lines.add((depth == 0 ? "  " : indents[depth - 1] + pieces[last]) + label.apply(member));
      indents[depth] = depth == 0 ? "  " : indents[depth - 1] + pieces[2 + last];
      if (children.next(member) >= 0) {
        waiting.push(children.next(member));
      }
      if (children.first(member) >= 0) {
        waiting.push(children.first(member));
      }
    }
    if (forest.size() > MOST_MEMBERS) {
      String more = Words.number(forest.size() - MOST_MEMBERS);
      lines.add("  ... and " + more + " more; --json and -o give all.");
    }
    lines.add("");
  }

  private String name(int node) {
    String id = graph.id(node);
    return graph.label(node).equals(id) ? id : id + " (" + graph.label(node) + ")";
  }
}
