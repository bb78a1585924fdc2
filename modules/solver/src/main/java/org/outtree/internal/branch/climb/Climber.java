package org.outtree.internal.branch.climb;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.outtree.graph.Digraph;
import org.outtree.internal.branch.BranchProblem;
import org.outtree.internal.run.Meter;

/**
 * Local search for a spanning problem, in slices of work that can be resumed.
 *
 * <p>A leaf that adopts a node hands its being a leaf to that node's parent, unless the parent has
 * another child. The search takes turns at steering leaves to such spare children, along shortest
 * alternating paths, and at a random walk over level moves, with a kick when it has stalled.
 */
public final class Climber {
  private static final int FAR = Integer.MAX_VALUE / 2;
  static int WANDER = Integer.getInteger("wander", 8);
  static int STALL = Integer.getInteger("stall", 8);

  private final Digraph graph;
  private final MovableTree tree;
  private final Moves moves;
  private final SplittableRandom random;
  private final Meter meter;

  /** For each node, about how many adoptions it takes to end at a spare child, starting with it. */
  private final int[] distance;

  private final int[] queue;
  private int[] best;
  private int bestValue;
  private int stalled;
  private int valueBeforeKick;

  /** Starts from a forest. The meter is used by whichever thread calls this object. */
  public Climber(BranchProblem problem, int[] parents, SplittableRandom random, Meter meter) {
    graph = problem.graph;
    this.random = random;
    this.meter = meter;
    tree = new MovableTree(graph, parents, meter);
    moves = new Moves(problem, tree, random, meter);
    distance = new int[parents.length];
    queue = new int[parents.length];
    best = parents;
    bestValue = tree.internalCount();
  }

  /** Returns the internal nodes of the best forest so far. */
  public int value() {
    return bestValue;
  }

  /** Returns the best forest so far, as each node's parent. The array never changes. */
  public int[] tree() {
    return best;
  }

  /** Searches until about this much work is done, or the forest has enough internal nodes. */
  public void work(int enough, long units) {
    long until = meter.total() + units;
    while (bestValue < enough && meter.total() < until) {
      int before = tree.internalCount();
      steer(enough);
      if (tree.internalCount() - before <= tree.leafCount() / 256) {
        wander(enough, WANDER * ((long) graph.arcCount() + graph.nodeCount()));
      }
      if (tree.internalCount() > bestValue) {
        best = tree.parents();
        bestValue = tree.internalCount();
      }
      stalled = tree.internalCount() > before ? 0 : stalled + 1;
      if (stalled >= (tree.internalCount() >= bestValue ? 1 : 8) * STALL) {
        stalled = 0;
        for (int tries = 0; tries < 16 && tree.internalCount() >= before; tries++) {
          moves.kick(random.nextInt(graph.nodeCount()));
        }
      }
    }
  }

  private void steer(int enough) {
    measureDistances();
    int count = tree.leafCount();
    for (int i = 0; i < count; i++) {
      int other = random.nextInt(i + 1);
      queue[i] = queue[other];
      queue[other] = tree.leaf(i);
    }
    for (int i = 0; i < count && tree.internalCount() < enough; i++) {
      int leaf = queue[i];
      int patience = 8;
      int nearest = FAR;
      while (patience > 0 && tree.childCount(leaf) == 0) {
        int head = nearestHead(leaf);
        if (head < 0) {
          break;
        }
        patience -= distance[head] < nearest ? 0 : 1;
        nearest = Math.min(nearest, distance[head]);
        distance[head] += 2;
        leaf = moves.extend(leaf, head);
      }
    }
  }

  /** Returns a leaf's out-neighbour of least distance, a random one among equals, or -1. */
  private int nearestHead(int leaf) {
    int degree = graph.outDegree(leaf);
    meter.add(4 + degree);
    int choice = -1;
    int lowest = FAR;
    int offset = degree < 2 ? 0 : random.nextInt(degree);
    for (int i = 0; i < degree; i++) {
      int head = graph.head(graph.outStart(leaf) + (i < offset ? i - offset + degree : i - offset));
      if (distance[head] < lowest && head != tree.parent(leaf)) {
        lowest = distance[head];
        choice = head;
      }
    }
    return choice;
  }

  private void measureDistances() {
    Arrays.fill(distance, FAR);
    int count = 0;
    for (int node = 0; node < distance.length; node++) {
      meter.add(1);
      if (tree.isSpare(node)) {
        distance[node] = 0;
        queue[count++] = node;
      }
    }
    for (int at = 0; at < count; at++) {
      int head = queue[at];
      meter.add(2 + graph.inDegree(head));
      for (int i = graph.inStart(head); i < graph.inEnd(head); i++) {
        int tail = graph.tail(i);
        if (tree.childCount(tail) == 1 && tree.parent(tail) != head) {
          int child = tree.onlyChild(tail);
          if (distance[child] == FAR) {
            distance[child] = distance[head] + 1;
            queue[count++] = child;
          }
        }
      }
    }
  }

  private void wander(int enough, long units) {
    long until = meter.total() + units;
    while (tree.internalCount() < enough && meter.total() < until) {
      meter.add(16);
      int leaf = tree.leaf(random.nextInt(tree.leafCount()));
      int degree = graph.outDegree(leaf);
      int kind = random.nextInt(4);
      if (kind == 0) {
        moves.rehang(random.nextInt(graph.nodeCount()));
      } else if (kind == 1) {
        moves.rehang(leaf);
      } else if (degree > 0) {
        moves.extend(leaf, graph.head(graph.outStart(leaf) + random.nextInt(degree)));
      }
    }
  }
}
