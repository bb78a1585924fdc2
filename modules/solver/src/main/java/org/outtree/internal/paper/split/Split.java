package org.outtree.internal.paper.split;

/**
 * The paper's tree-Bipartition: a piece cut at a splitting vertex (v*) into a white part, which is
 * searched first and locates that vertex, and a black part, which holds the target.
 */
final class Split {
  /** In place of a splitting vertex that is taken over: the part picks a centroid of its own. */
  static final int FRESH = -1;

  /** Below this balance the heavier part takes over the splitting vertex: α*, about 0.382. */
  static final double LEAST_BALANCE = (3 - Math.sqrt(5)) / 2;

  final int vertex;
  final Piece white;
  final Piece black;

  Split(Piece piece, int vertex, boolean lastOfEquals) {
    this.vertex = vertex;
    long joint = 1L << vertex;
    long whiteNodes = whiteSubtrees(piece, vertex, lastOfEquals) | joint;
    white = piece.part(whiteNodes, 0, vertex);
    black = piece.part((piece.nodes() & ~whiteNodes) | joint, joint, piece.target());
  }

  private static long whiteSubtrees(Piece piece, int vertex, boolean lastOfEquals) {
    long[] subtrees = piece.subtreesAround(vertex);
    int[] weights = new int[subtrees.length];
    int holder = -1;
    for (int i = 0; i < subtrees.length; i++) {
      weights[i] = piece.weight(subtrees[i]);
      if ((subtrees[i] >>> piece.target() & 1) != 0) {
        holder = i;
      }
    }
    // The vertex is white and the subtree with the target is black, so the two make one item: their
    // difference, which stands on the side of the heavier.
    int excess = holder < 0 ? 0 : weights[holder] - piece.weight(1L << vertex);
    if (holder >= 0) {
      weights[holder] = Math.abs(excess);
    }
    long moved = Bipartition.of(weights, lastOfEquals);
    long first = 0;
    long second = 0;
    for (int i = 0; i < subtrees.length; i++) {
      if (i != holder && (moved >>> i & 1) != 0) {
        first |= subtrees[i];
      } else if (i != holder) {
        second |= subtrees[i];
      }
    }
    if (holder < 0) {
      return piece.weight(first) <= piece.weight(second) ? first : second;
    }
    boolean holderInFirst = (moved >>> holder & 1) != 0;
    return holderInFirst == (excess < 0) ? first : second;
  }

  /** Returns the lighter part's share of the weight: α. */
  double balance() {
    return Math.min(white.weight(), black.weight()) / (double) (white.weight() + black.weight());
  }

  /** Returns the splitting vertex that one of the two parts takes over, or {@link #FRESH}. */
  int takenOverBy(Piece part) {
    boolean heavier = 2 * part.weight() > white.weight() + black.weight();
    return heavier && balance() < LEAST_BALANCE ? vertex : FRESH;
  }
}
