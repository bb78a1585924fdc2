package org.outtree.internal.paper.split;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outtree.pattern.Pattern;

/**
 * The recursion of find-tree. It depends on the pattern alone, so it is planned once: a step is a
 * base case of weight 1, or a splitting vertex with a white and a black step, both of positive
 * weight.
 *
 * <p>The paper leaves open which centroid is taken, and which of two subtrees of equal weight is
 * moved. Up to a weight of 12, every centroid is tried with both ends of such ties, and the plan
 * with the fewest base cases wins. Heavier pieces take the first choice.
 */
public final class SplitPlan {
  private static final int MOST_WEIGHT_TO_COMPARE = 12;
  private static final double ROUNDS_PER_EXPECTED_HIT = 2.51;

  private final Piece piece;
  private final int[] outwards;
  private final int splitVertex;
  private final @Nullable SplitPlan white;
  private final @Nullable SplitPlan black;
  private final double rounds;
  private final double baseCases;

  private SplitPlan(
      Piece piece, int splitVertex, @Nullable SplitPlan white, @Nullable SplitPlan black) {
    this.piece = piece;
    this.splitVertex = splitVertex;
    this.white = white;
    this.black = black;
    outwards = piece.outwards();
    if (white == null || black == null) {
      rounds = 1;
      baseCases = 1;
    } else {
      rounds = Math.ceil(ROUNDS_PER_EXPECTED_HIT / hitChance(whiteShare()));
      baseCases = rounds * (white.baseCases + black.baseCases);
    }
  }

  /** Plans the search for a pattern of at most {@link Piece#MAX_NODES} nodes. */
  public static SplitPlan of(Pattern pattern) {
    return plan(Piece.whole(pattern), Split.FRESH);
  }

  private static SplitPlan plan(Piece piece, int takenOver) {
    if (piece.weight() == 1) {
      return new SplitPlan(piece, Split.FRESH, null, null);
    }
    // A vertex that is taken over can leave one side empty, which would recurse forever.
    boolean usable = takenOver != Split.FRESH && new Split(piece, takenOver, false).balance() > 0;
    return (usable ? List.of(takenOver) : piece.centroids())
        .stream()
            .flatMap(vertex -> choices(piece, vertex))
            .limit(piece.weight() > MOST_WEIGHT_TO_COMPARE ? 1 : Long.MAX_VALUE)
            .map(split -> plan(piece, split))
            .min(Comparator.comparingDouble(SplitPlan::baseCases))
            .orElseThrow();
  }

  private static SplitPlan plan(Piece piece, Split split) {
    return new SplitPlan(
        piece,
        split.vertex,
        plan(split.white, split.takenOverBy(split.white)),
        plan(split.black, split.takenOverBy(split.black)));
  }

  private static Stream<Split> choices(Piece piece, int vertex) {
    Split one = new Split(piece, vertex, false);
    Split other = new Split(piece, vertex, true);
    // With a weight of 3 or less, every split leads to the same number of base cases.
    boolean same = piece.weight() <= 3 || one.white.nodes() == other.white.nodes();
    return same ? Stream.of(one) : Stream.of(one, other);
  }

  public Piece piece() {
    return piece;
  }

  /** Returns the piece's nodes by their distance from its target. Do not change it. */
  public int[] outwards() {
    return outwards;
  }

  public boolean isBase() {
    return white == null;
  }

  public int splitVertex() {
    return splitVertex;
  }

  public SplitPlan white() {
    return Objects.requireNonNull(white);
  }

  public SplitPlan black() {
    return Objects.requireNonNull(black);
  }

  /** Returns the white part's share of the weight, which is the best chance of white. */
  public double whiteShare() {
    return white().piece.weight() / (double) piece.weight();
  }

  /** Returns the chance that a colouring suits a given copy, if nodes are white with this one. */
  public double hitChance(double whiteChance) {
    return Math.pow(whiteChance, white().piece.weight())
        * Math.pow(1 - whiteChance, black().piece.weight());
  }

  /** Returns the paper's number of random colourings for this step. */
  public double rounds() {
    return rounds;
  }

  /** Returns how many base cases one run with the paper's rounds takes, without early exits. */
  public double baseCases() {
    return baseCases;
  }

  /** Returns how many base cases one round of this step takes, given the rounds of those below. */
  public double baseCasesPerRound(ToDoubleFunction<SplitPlan> roundsOf) {
    if (isBase()) {
      return 1;
    }
    double sum = 0;
    for (SplitPlan part : List.of(white(), black())) {
      sum += part.isBase() ? 1 : roundsOf.applyAsDouble(part) * part.baseCasesPerRound(roundsOf);
    }
    return sum;
  }

  /** Returns the number of splits on the longest way down to a base case. */
  public int depth() {
    return isBase() ? 0 : 1 + Math.max(white().depth(), black().depth());
  }
}
