package org.outtree.plugin.report;

import java.util.OptionalInt;
import org.outtree.branch.BranchResult;
import org.outtree.branch.Span;
import org.outtree.find.FindResult;
import org.outtree.graph.OutForest;
import org.outtree.plugin.answer.Answer;
import org.outtree.plugin.answer.BranchAnswer;
import org.outtree.plugin.answer.Failure;
import org.outtree.plugin.answer.FindAnswer;
import org.outtree.run.Status;

/** An answer in one sentence, and the sentences that explain it. */
final class Verdict {
  /** The kinds of verdict. Each has its own word and colours, so that none looks like another. */
  enum Tone {
    FOUND("#1B7A4B", "#E3F4EA"),
    ABSENT("#B3261E", "#FBE7E5"),
    PROBABLY_ABSENT("#B3261E", "#FBE7E5"),
    UNDECIDED("#8A5A00", "#FFF3D1"),
    NOT_RUN("#4B5563", "#EBEEF2");

    final String accent;
    final String background;

    Tone(String accent, String background) {
      this.accent = accent;
      this.background = background;
    }
  }

  final Tone tone;
  final String sentence;

  /** Why there is no tree, or why the run ended early; may be empty. */
  final String reason;

  private Verdict(Tone tone, String sentence, String reason) {
    this.tone = tone;
    this.sentence = sentence;
    this.reason = reason;
  }

  static Verdict of(Answer answer) {
    if (answer.failure().isPresent()) {
      return failed(answer.failure().get());
    }
    return answer instanceof FindAnswer ? find((FindAnswer) answer) : branch((BranchAnswer) answer);
  }

  private static Verdict failed(Failure failure) {
    Failure.Kind kind = failure.kind();
    boolean notRun = kind == Failure.Kind.BAD_INPUT || kind == Failure.Kind.FAULT;
    return new Verdict(
        notRun ? Tone.NOT_RUN : Tone.UNDECIDED, Words.get("failure." + kind), failure.message());
  }

  private static Verdict find(FindAnswer answer) {
    FindResult result = answer.result().orElseThrow();
    OutForest forest = result.forest();
    String sentence;
    if (result.status() != Status.FOUND) {
      String where =
          answer.request().root().map(root -> Words.get("find.at", Words.name(root))).orElse("");
      sentence = Words.get("find." + result.status(), where, Words.chance(result.errorBound()));
    } else if (forest.treeCount() == 1) {
      sentence = Words.get("find.one", Words.name(answer.graph().label(forest.node(0))));
    } else {
      sentence = Words.get("find.several", forest.treeCount());
    }
    return new Verdict(tone(result.status()), sentence, result.reason());
  }

  private static Verdict branch(BranchAnswer answer) {
    BranchResult result = answer.result().orElseThrow();
    OptionalInt k = answer.request().k();
    Span span = answer.request().span();
    String sentence;
    if (result.status() == Status.FOUND) {
      sentence = branching(answer, result);
    } else if (result.obstacle().isPresent()) {
      sentence =
          result.obstacle().get().count() == 1 && answer.request().root().isPresent()
              ? Words.get("branch.wrongRoot", Words.name(answer.request().root().get()))
              : Words.get("branch.noSpanningTree");
    } else {
      String tree = Words.get("branch.tree." + span);
      String root =
          answer.request().root().map(id -> Words.get("branch.from", Words.name(id))).orElse("");
      String key = "branch." + result.status() + (k.isPresent() ? ".k" : "");
      sentence = Words.get(key, tree + root, k.orElse(0), Words.chance(result.errorBound()));
    }
    return new Verdict(tone(result.status()), sentence, result.reason());
  }

  private static String branching(BranchAnswer answer, BranchResult result) {
    OutForest forest = result.forest();
    String quality;
    if (result.isOptimal()) {
      quality = Words.get(result.errorBound() > 0 ? "branch.probablyBest" : "branch.best");
    } else if (answer.request().k().isPresent()) {
      quality = Words.get("branch.enough", answer.request().k().getAsInt());
    } else {
      quality = Words.get("branch.bounded", result.upperBound());
    }
    return Words.get(
        forest.treeCount() == 1 ? "branch.one" : "branch.several",
        forest.size(),
        forest.internalCount(),
        quality,
        Words.name(answer.graph().label(forest.node(0))),
        forest.treeCount());
  }

  private static Tone tone(Status status) {
    return Tone.valueOf(status.name());
  }
}
