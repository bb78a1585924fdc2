package org.outtree.plugin.report;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.outtree.graph.Direction;
import org.outtree.plugin.answer.BranchAnswer;
import org.outtree.plugin.answer.BranchRequest;
import org.outtree.plugin.answer.FindAnswer;
import org.outtree.plugin.answer.FindRequest;
import org.outtree.plugin.answer.SearchedGraph;
import org.outtree.plugin.drawing.PlainText;
import org.outtree.run.Settings;

/** The settings that reproduce a run: as a table, and as a command line. */
final class SettingsSection {
  private static final int LONGEST_PATTERN = 4000;

  private final List<List<String>> rows = new ArrayList<>();
  private final StringBuilder command = new StringBuilder("outtree ");

  private SettingsSection(String question, SearchedGraph graph) {
    command.append(question).append(" GRAPH");
    if (graph != SearchedGraph.EMPTY) {
      String key = graph.isFiltered() ? "graph.filtered" : "graph.whole";
      row("graph", Words.get(key, graph.nodeCount(), graph.edgeCount()));
    }
  }

  static void write(Html html, FindAnswer answer) {
    FindRequest request = answer.request();
    SettingsSection section = new SettingsSection("find", answer.graph());
    String pattern = answer.pattern().map(Object::toString).orElse(request.pattern());
    boolean whole = pattern.length() <= LONGEST_PATTERN;
    section.row("pattern", PlainText.shortened(pattern, LONGEST_PATTERN));
    section.option(whole ? "--pattern" : "--patterns", whole ? pattern : "FILE");
    section.root(request.root());
    if (request.copies() != 1) {
      section.row("copies", Words.get("copies.upTo", request.copies()));
      section.option("--copies", Integer.toString(request.copies()));
    }
    if (request.allRoots()) {
      section.row("allRoots", Words.get("allRoots.on"));
      section.command.append(" --all-roots");
    }
    String asked = request.engine().id();
    String used = answer.result().map(result -> result.engine().id()).orElse(asked);
    section.shared(request.direction(), asked, used, request.settings());
    section.writeTo(html, answer.result().map(result -> result.solveTime()));
  }

  static void write(Html html, BranchAnswer answer) {
    BranchRequest request = answer.request();
    SettingsSection section = new SettingsSection("branch", answer.graph());
    section.row("span", Words.get("span." + request.span()));
    section.option("--span", request.span().name().toLowerCase(Locale.ROOT));
    if (request.k().isPresent()) {
      section.row("goal", Words.get("goal.k", request.k().getAsInt()));
      section.option("--k", Integer.toString(request.k().getAsInt()));
    } else {
      section.row("goal", Words.get("goal.most"));
    }
    section.root(request.root());
    String engine = request.engine().id();
    section.shared(request.direction(), engine, engine, request.settings());
    section.writeTo(html, answer.result().map(result -> result.solveTime()));
  }

  private void root(Optional<String> root) {
    row("root", root.map(Words::name).orElse(Words.get("root.any")));
    root.ifPresent(id -> option("--root", id));
  }

  private void shared(Direction direction, String askedEngine, String engine, Settings settings) {
    Settings usual = Settings.defaults();
    row("direction", Words.get("direction." + direction));
    if (direction != Direction.FORWARD) {
      option("--direction", direction.name().toLowerCase(Locale.ROOT));
    }
    row(
        "engine",
        engine.equals(askedEngine) ? engine : Words.get("engine.chosen", askedEngine, engine));
    if (!askedEngine.equals("auto")) {
      option("--engine", askedEngine);
    }
    row("seed", Long.toString(settings.seed()));
    option("--seed", Long.toString(settings.seed()));
    String error = Words.decimal(BigDecimal.valueOf(settings.errorBound()));
    row("error", error);
    if (settings.errorBound() != usual.errorBound()) {
      option("--error", error);
    }
    Duration limit = settings.timeLimit();
    row("timeLimit", Words.duration(limit));
    if (!limit.equals(usual.timeLimit())) {
      BigDecimal fraction = BigDecimal.valueOf(limit.getNano(), 9);
      option("--time-limit", Words.decimal(BigDecimal.valueOf(limit.getSeconds()).add(fraction)));
    }
  }

  private void writeTo(Html html, Optional<Duration> solveTime) {
    solveTime.ifPresent(time -> row("solveTime", Words.duration(time)));
    html.heading(Words.get("settings"));
    html.table(List.of(), rows);
    if (solveTime.isPresent()) {
      html.paragraph(Words.get("settings.command"));
      html.code(command.toString());
    }
  }

  private void row(String key, String value) {
    rows.add(List.of(Words.get("settings." + key), value));
  }

  /** Adds an option, with its value quoted for a POSIX shell where it needs that. */
  private void option(String flag, String value) {
    boolean plain = value.matches("[\\w.:+\\-]+");
    command.append(' ').append(flag).append(value.startsWith("-") ? '=' : ' ');
    command.append(plain ? value : "'" + value.replace("'", "'\\''") + "'");
  }
}
