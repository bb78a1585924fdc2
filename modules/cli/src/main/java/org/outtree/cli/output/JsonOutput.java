package org.outtree.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import org.outtree.branch.BranchResult;
import org.outtree.branch.SourceComponents;
import org.outtree.find.CanRoot;
import org.outtree.find.FindResult;
import org.outtree.graph.OutForest;
import org.outtree.pattern.Pattern;
import org.outtree.plugin.answer.Answer;
import org.outtree.plugin.answer.BranchAnswer;
import org.outtree.plugin.answer.Failure;
import org.outtree.plugin.answer.FindAnswer;
import org.outtree.plugin.answer.SearchedGraph;
import org.outtree.run.Status;

/** Writes an answer as one line of JSON. Scripts rely on the fields: add, but never rename. */
public final class JsonOutput {
  private static final int MOST_EXAMPLES = 10;

  private final JsonWriter json;
  private final Answer answer;
  private final SearchedGraph graph;
  private final OutForest forest;

  private JsonOutput(Answer answer, Writer out) {
    json = new JsonWriter(out);
    this.answer = answer;
    graph = answer.graph();
    forest = answer.forest();
  }

  /** Writes the line, and flushes it. */
  public static void write(Answer answer, Writer out) throws IOException {
    new JsonOutput(answer, out).object();
    out.write('\n');
    out.flush();
  }

  private void object() throws IOException {
    json.beginObject().name("status").value(answer.status().name().toLowerCase(Locale.ROOT));
    if (answer instanceof FindAnswer) {
      find((FindAnswer) answer);
    } else {
      branch((BranchAnswer) answer);
    }
    if (answer.failure().isPresent()) {
      ending(0, answer.failure().map(Failure::message).orElse(""), Duration.ZERO);
    }
    json.endObject();
  }

  private void find(FindAnswer found) throws IOException {
    FindResult result = found.result().orElse(null);
    json.name("engine").value((result == null ? found.request().engine() : result.engine()).id());
    json.name("pattern").value(found.request().pattern());
    if (result == null) {
      return;
    }
    if (answer.status() == Status.FOUND) {
      trees();
      copies(found.pattern().orElseThrow());
      if (found.request().copies() > 1) {
        json.name("copies_cut_short").value(result.copiesCutShort());
      }
    }
    if (result.hasRoots()) {
      roots("can_root", result, CanRoot.YES);
      roots("undecided_roots", result, CanRoot.UNDECIDED);
    }
    ending(result.errorBound(), result.reason(), result.solveTime());
  }

  private void branch(BranchAnswer branched) throws IOException {
    json.name("engine").value(branched.request().engine().id());
    BranchResult result = branched.result().orElse(null);
    if (result == null) {
      return;
    }
    SourceComponents sources = result.obstacle().orElse(null);
    if (answer.status() == Status.FOUND) {
      trees();
      json.name("internal").value(forest.internalCount());
      json.name("leaves").value(forest.size() - forest.internalCount());
      json.name("upper_bound").value(result.upperBound());
      json.name("optimal").value(result.isOptimal());
    } else if (sources != null) {
      json.name("source_components").value(sources.count());
      json.name("source_examples").beginArray();
      for (int i = 0; i < Math.min(MOST_EXAMPLES, sources.count()); i++) {
        json.value(graph.id(sources.example(i)));
      }
      json.endArray();
    } else {
      json.name("upper_bound").value(result.upperBound());
    }
    ending(result.errorBound(), result.reason(), result.solveTime());
  }

  private void trees() throws IOException {
    json.name("roots").beginArray();
    for (int i = 0; i < forest.size(); i++) {
      if (forest.parent(i) < 0) {
        json.value(id(i));
      }
    }
    json.endArray().name("arcs").beginArray();
    for (int i = 0; i < forest.size(); i++) {
      if (forest.parent(i) >= 0) {
        json.beginArray().value(id(forest.parent(i))).value(id(i)).endArray();
      }
    }
    json.endArray();
  }

  private void copies(Pattern pattern) throws IOException {
    json.name("copies").beginArray();
    for (int first = 0; first < forest.size(); first += pattern.size()) {
      json.beginObject();
      for (int node = 0; node < pattern.size(); node++) {
        json.name(pattern.name(node)).value(id(first + node));
      }
      json.endObject();
    }
    json.endArray();
  }

  private void roots(String name, FindResult result, CanRoot kind) throws IOException {
    json.name(name).beginArray();
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (result.canRoot(node) == kind) {
        json.value(graph.id(node));
      }
    }
    json.endArray();
  }

  private void ending(double errorBound, String reason, Duration time) throws IOException {
    if (errorBound > 0 || answer.status() == Status.PROBABLY_ABSENT) {
      json.name("error_bound").value(errorBound);
    }
    if (!reason.isEmpty()) {
      json.name("reason").value(reason);
    }
    json.name("graph").beginObject();
    json.name("nodes").value(graph.nodeCount()).name("edges").value(graph.edgeCount()).endObject();
    json.name("solve_ms").value(BigDecimal.valueOf(time.toNanos() / 1000, 3));
  }

  private String id(int member) {
    return graph.id(forest.node(member));
  }
}
