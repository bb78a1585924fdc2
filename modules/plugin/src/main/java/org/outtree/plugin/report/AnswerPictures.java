package org.outtree.plugin.report;

import java.util.Optional;
import org.outtree.graph.OutForest;
import org.outtree.pattern.Pattern;
import org.outtree.plugin.answer.Answer;
import org.outtree.plugin.answer.BranchAnswer;
import org.outtree.plugin.answer.FindAnswer;
import org.outtree.plugin.drawing.LabelledForest;
import org.outtree.plugin.drawing.Picture;
import org.outtree.plugin.drawing.PlainText;
import org.outtree.plugin.drawing.TreePicture;

/** Pictures of answers. */
public final class AnswerPictures {
  private static final int LONGEST_PATTERN = 100;

  private AnswerPictures() {}

  /** Returns a picture that stands alone: the verdict, and the trees if there are any. */
  public static Picture page(Answer answer) {
    Verdict verdict = Verdict.of(answer);
    String question;
    if (answer instanceof FindAnswer) {
      FindAnswer find = (FindAnswer) answer;
      String pattern = PlainText.shortened(find.request().pattern().strip(), LONGEST_PATTERN);
      question =
          Words.get("caption.find", pattern, Words.get("caption." + find.request().direction()));
    } else {
      BranchAnswer branch = (BranchAnswer) answer;
      question =
          Words.get(
              "caption.branch",
              Words.get("span." + branch.request().span()),
              Words.get("caption." + branch.request().direction()));
    }
    String graph =
        answer.failure().isPresent()
            ? ""
            : Words.get("caption.graph", answer.graph().nodeCount(), answer.graph().edgeCount());
    return TreePicture.page(
        trees(answer), verdict.sentence, String.join(" ", question, graph, verdict.reason));
  }

  /** Returns the trees of an answer that has some, for a report. */
  static Picture inset(Answer answer, int width) {
    return TreePicture.inset(trees(answer), Verdict.of(answer).sentence, width);
  }

  /** Members have their node's label, and in a copy the conditions that they meet. */
  private static LabelledForest trees(Answer answer) {
    OutForest forest = answer.forest();
    Optional<Pattern> pattern =
        answer instanceof FindAnswer ? ((FindAnswer) answer).pattern() : Optional.empty();
    return new LabelledForest(
        forest,
        member -> answer.graph().label(forest.node(member)),
        member -> pattern.map(p -> p.conditions(member % p.size())).orElse(""));
  }
}
