package org.outtree.internal.paper.split;

import java.util.ArrayList;
import java.util.List;
import org.outtree.pattern.Pattern;

/**
 * The subtree of the pattern that one call of find-tree looks for (T in the paper). Its located
 * nodes (L) already have a set of graph nodes each. The others count towards its weight. Sets of
 * pattern nodes are bits of a word.
 */
public final class Piece {
  /** The most nodes that a pattern may have. */
  public static final int MAX_NODES = Long.SIZE;

  private final long[] neighbours;
  private final long nodes;
  private final long located;
  private final int target;

  private Piece(long[] neighbours, long nodes, long located, int target) {
    this.neighbours = neighbours;
    this.nodes = nodes;
    this.located = located & nodes;
    this.target = target;
  }

  /** Returns the whole pattern, with the root as the target. */
  static Piece whole(Pattern pattern) {
    long[] neighbours = new long[pattern.size()];
    for (int node = 1; node < pattern.size(); node++) {
      neighbours[node] |= 1L << pattern.parent(node);
      neighbours[pattern.parent(node)] |= 1L << node;
    }
    return new Piece(neighbours, -1L >>> (MAX_NODES - pattern.size()), 0, 0);
  }

  /** Returns the node whose possible images the call returns (t). */
  public int target() {
    return target;
  }

  public boolean isLocated(int node) {
    return (located >>> node & 1) != 0;
  }

  /** Returns the number of nodes that are not located: w(T). */
  public int weight() {
    return weight(nodes);
  }

  int weight(long subset) {
    return Long.bitCount(subset & ~located);
  }

  long nodes() {
    return nodes;
  }

  /** Returns a node's neighbours within the piece, whatever the direction of the arcs. */
  public long neighbours(int node) {
    return neighbours[node] & nodes;
  }

  /** Returns the nodes by their distance from the target, which comes first. */
  int[] outwards() {
    int[] order = new int[Long.bitCount(nodes)];
    int size = 0;
    order[size++] = target;
    long seen = 1L << target;
    for (int i = 0; i < size; i++) {
      for (long rest = neighbours(order[i]) & ~seen; rest != 0; rest &= rest - 1) {
        order[size++] = Long.numberOfTrailingZeros(rest);
      }
      seen |= neighbours(order[i]);
    }
    return order;
  }

  /** Returns the subtrees that are left when a node is taken out. */
  long[] subtreesAround(int node) {
    long[] subtrees = new long[Long.bitCount(neighbours(node))];
    long starts = neighbours(node);
    for (int i = 0; i < subtrees.length; i++, starts &= starts - 1) {
      long waiting = Long.lowestOneBit(starts);
      while (waiting != 0) {
        int next = Long.numberOfTrailingZeros(waiting);
        subtrees[i] |= 1L << next;
        waiting = (waiting | neighbours(next)) & ~subtrees[i] & ~(1L << node);
      }
    }
    return subtrees;
  }

  /** Returns the nodes around which no subtree has more than half the weight; there is one. */
  List<Integer> centroids() {
    List<Integer> centroids = new ArrayList<>();
    for (long rest = nodes; rest != 0; rest &= rest - 1) {
      int node = Long.numberOfTrailingZeros(rest);
      int heaviest = 0;
      for (long subtree : subtreesAround(node)) {
        heaviest = Math.max(heaviest, weight(subtree));
      }
      if (2 * heaviest <= weight()) {
        centroids.add(node);
      }
    }
    return centroids;
  }

  /** Returns the part of this piece on some nodes, with further nodes located. */
  Piece part(long partNodes, long newlyLocated, int partTarget) {
    return new Piece(neighbours, partNodes, located | newlyLocated, partTarget);
  }
}
