package org.outtree.plugin.workspace;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.outtree.find.CanRoot;
import org.outtree.find.FindResult;
import org.outtree.graph.Direction;
import org.outtree.graph.OutForest;
import org.outtree.pattern.Pattern;

/** A result, as far as the columns record it. */
public final class Marking {
  final Question question;
  final OutForest forest;
  final Direction direction;

  /** Gives the position of a member. */
  final IntFunction<String> positions;

  /** Gives the verdict on a node of the snapshot; null if roots were not asked for. */
  final @Nullable IntFunction<CanRoot> roots;

  Marking(
      Question question,
      OutForest forest,
      Direction direction,
      IntFunction<String> positions,
      @Nullable IntFunction<CanRoot> roots) {
    this.question = question;
    this.forest = forest;
    this.direction = direction;
    this.positions = positions;
    this.roots = roots;
  }

  /** Returns the marking for copies of a pattern. */
  public static Marking ofCopies(FindResult result, Pattern pattern, Direction direction) {
    return new Marking(
        Question.FIND,
        result.forest(),
        direction,
        member -> pattern.name(member % pattern.size()),
        result.hasRoots() ? result::canRoot : null);
  }

  /** Returns the marking for a branching. */
  public static Marking ofBranching(OutForest forest, Direction direction) {
    return new Marking(Question.BRANCH, forest, direction, member -> "", null);
  }
}
