package org.outtree.plugin.report;

import org.outtree.plugin.answer.Answer;
import org.outtree.plugin.answer.BranchAnswer;
import org.outtree.plugin.answer.FindAnswer;
import org.outtree.plugin.report.Html.Medium;

/** Reports on answers: the verdict, its reason, the trees, and the settings that reproduce it. */
public final class Reports {
  private Reports() {}

  /** Returns the verdict in one sentence of plain text. An undecided one says that it is. */
  public static String verdict(Answer answer) {
    return Verdict.of(answer).sentence;
  }

  /**
   * Returns the report for Gephi's report window. Its pictures are temporary files, which last
   * until Java exits and which Gephi saves with the project.
   */
  public static String forGephi(Answer answer) {
    return write(answer, Medium.GEPHI);
  }

  /** Returns the report as a web page in ASCII, which needs no other file. */
  public static String asPage(Answer answer) {
    return write(answer, Medium.PAGE);
  }

  private static String write(Answer answer, Medium medium) {
    String title = Words.get(answer instanceof FindAnswer ? "title.find" : "title.branch");
    Verdict verdict = Verdict.of(answer);
    Html html = new Html(medium, title);
    html.verdict(title, verdict);
    boolean hasObstacle =
        answer instanceof BranchAnswer
            && ((BranchAnswer) answer).result().flatMap(result -> result.obstacle()).isPresent();
    // An obstacle is explained further down, with the nodes' names.
    html.paragraph(hasObstacle ? "" : verdict.reason);
    if (verdict.tone == Verdict.Tone.UNDECIDED) {
      html.paragraph(Words.get("undecided.meaning"));
    }
    if (answer.graph().isFiltered()) {
      html.paragraph(Words.get("filtered"));
    }
    if (!answer.isMarked() && medium == Medium.GEPHI) {
      html.paragraph(Words.get("columns.unchanged"));
    }
    answer.notes().forEach(html::paragraph);
    if (answer instanceof FindAnswer) {
      writeFind(html, (FindAnswer) answer);
    } else {
      writeBranch(html, (BranchAnswer) answer);
    }
    return html.finish();
  }

  private static void writeFind(Html html, FindAnswer answer) {
    answer
        .result()
        .ifPresent(
            result -> FindSection.write(html, answer, result, answer.pattern().orElseThrow()));
    writeNextSteps(html, answer, "outtree_");
    SettingsSection.write(html, answer);
  }

  private static void writeBranch(Html html, BranchAnswer answer) {
    answer.result().ifPresent(result -> BranchSection.write(html, answer, result));
    writeNextSteps(html, answer, "branching_");
    SettingsSection.write(html, answer);
  }

  private static void writeNextSteps(Html html, Answer answer, String prefix) {
    if (html.medium() == Medium.GEPHI && answer.forest().size() > 0) {
      html.heading(Words.get("next.heading"));
      html.paragraph(Words.get("next.steps", prefix));
    }
  }
}
