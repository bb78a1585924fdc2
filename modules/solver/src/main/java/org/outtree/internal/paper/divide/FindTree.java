package org.outtree.internal.paper.divide;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.outtree.internal.paper.split.SplitPlan;
import org.outtree.internal.paper.trial.Host;
import org.outtree.internal.paper.trial.Noise;
import org.outtree.internal.paper.trial.Room;
import org.outtree.internal.paper.trial.Trial;
import org.outtree.internal.run.Meter;
import org.outtree.pattern.Pattern;

/**
 * The paper's find-tree. A trial is 64 rounds of its outermost loop at once: a set of graph nodes
 * is a word for each node, whose bits are the lanes, and lanes never affect each other.
 *
 * <p>A call drops a lane once its result cannot grow, by the superset that {@link Placements}
 * gives. That changes no result. A copy is recovered by replaying the lane that found it.
 */
final class FindTree implements Trial {
  /** The arrays of a word a node that each level of the recursion takes. */
  static final int ARRAYS_PER_LEVEL = 3;

  private static final long ALL_LANES = -1;
  private static final long WHITE_KEY = -2;
  private static final long BLACK_KEY = -3;

  private final Host host;
  private final SplitPlan top;
  private final Coloring coloring;
  private final long seriesKey;
  private final Meter meter;
  private final Placements placements;
  private final long[] everything;
  private final long[] roots;

  /** By level: the free nodes of the part being searched (V_w, then V_b). */
  private final long[][] sides;

  /** By level: where the white part has the splitting vertex (S). */
  private final long[][] joints;

  /** By level: all that the result could come to hold. */
  private final long[][] ceilings;

  private long topRound;

  FindTree(Host host, Pattern pattern, SplitPlan top, Coloring coloring, long key, Room room) {
    this.host = host;
    this.top = top;
    this.coloring = coloring;
    seriesKey = key;
    meter = room.meter();
    placements = new Placements(host, pattern, room);
    everything = room.longs(host.nodeCount());
    Arrays.fill(everything, ALL_LANES);
    roots = room.longs(host.nodeCount());
    sides = levels(top, host, room);
    joints = levels(top, host, room);
    ceilings = levels(top, host, room);
  }

  private static long[][] levels(SplitPlan top, Host host, Room room) {
    long[][] arrays = new long[top.depth()][];
    Arrays.setAll(arrays, level -> room.longs(host.nodeCount()));
    return arrays;
  }

  @Override
  public int @Nullable [] findCopy(long index) {
    long[] lanes = rootLanes(index, node -> true);
    for (int node : host.candidates[0]) {
      if (lanes[node] != 0) {
        int[] copy = new int[host.candidates.length];
        require(recover(top, 0, everything, Long.lowestOneBit(lanes[node]), seriesKey, node, copy));
        return copy;
      }
    }
    return null;
  }

  @Override
  public void findRoots(long index, IntPredicate wanted, IntConsumer found) {
    long[] lanes = rootLanes(index, wanted);
    for (int node : host.candidates[0]) {
      meter.add(8);
      if (lanes[node] != 0 && wanted.test(node)) {
        found.accept(node);
      }
    }
  }

  /** Runs a trial, and returns the lanes in which each wanted candidate is a root. */
  long[] rootLanes(long index, IntPredicate wanted) {
    topRound = index;
    for (int node : host.candidates[0]) {
      meter.add(8);
      roots[node] = wanted.test(node) ? 0 : ALL_LANES;
    }
    search(top, 0, everything, ALL_LANES, seriesKey, roots);
    return roots;
  }

  /** One call of find-tree, which adds the images of the step's target (X_t) to the result. */
  private void search(SplitPlan step, int level, long[] free, long lanes, long key, long[] result) {
    if (placements.compute(step, free, lanes) == 0) {
      return;
    }
    int[] targets = host.candidates[step.piece().target()];
    long[] possible = placements.ofTarget(step);
    meter.add(targets.length);
    if (step.isBase()) {
      for (int node : targets) {
        result[node] |= possible[node];
      }
      return;
    }
    long[] ceiling = ceilings[level];
    for (int node : targets) {
      ceiling[node] = possible[node];
    }
    for (long round = firstRound(level), end = endRound(step, level); round < end; round++) {
      long growing = 0;
      for (int node : targets) {
        growing |= ceiling[node] & ~result[node];
      }
      if (growing == 0) {
        return;
      }
      long roundKey = Noise.word(key, round);
      long joined = searchWhite(step, level, free, growing, round, roundKey);
      if (joined != 0) {
        long[] before = placements.locate(step.splitVertex(), joints[level]);
        long[] black = otherSide(level, free);
        search(step.black(), level + 1, black, joined, Noise.word(roundKey, BLACK_KEY), result);
        placements.locate(step.splitVertex(), before);
      }
    }
  }

  /** Colours the free nodes, searches the white part, and returns the lanes that hold it. */
  private long searchWhite(
      SplitPlan step, int level, long[] free, long lanes, long round, long roundKey) {
    meter.add(3L * free.length);
    coloring.whiten(step, round, roundKey, free, sides[level]);
    long[] joint = joints[level];
    Arrays.fill(joint, 0);
    search(step.white(), level + 1, sides[level], lanes, Noise.word(roundKey, WHITE_KEY), joint);
    long joined = 0;
    for (int node : host.candidates[step.splitVertex()]) {
      joined |= joint[node];
    }
    return joined;
  }

  /**
   * Replays a call in one lane. If the call finds the target at this node, it writes the piece's
   * copy: first the black part, which fixes the splitting vertex, then the white part around it.
   */
  private boolean recover(
      SplitPlan step, int level, long[] free, long lane, long key, int node, int[] copy) {
    if (placements.compute(step, free, lane) == 0 || placements.ofTarget(step)[node] == 0) {
      return false;
    }
    if (step.isBase()) {
      placements.read(step, lane, node, copy);
      return true;
    }
    for (long round = firstRound(level), end = endRound(step, level); round < end; round++) {
      long roundKey = Noise.word(key, round);
      if (searchWhite(step, level, free, lane, round, roundKey) != 0) {
        long[] before = placements.locate(step.splitVertex(), joints[level]);
        long blackKey = Noise.word(roundKey, BLACK_KEY);
        boolean found =
            recover(step.black(), level + 1, otherSide(level, free), lane, blackKey, node, copy);
        placements.locate(step.splitVertex(), before);
        if (found) {
          long[] white = otherSide(level, free);
          long whiteKey = Noise.word(roundKey, WHITE_KEY);
          int joint = copy[step.splitVertex()];
          require(recover(step.white(), level + 1, white, lane, whiteKey, joint, copy));
          return true;
        }
      }
    }
    return false;
  }

  /** Turns a level's side from the white free nodes into the black ones, or back. */
  private long[] otherSide(int level, long[] free) {
    long[] side = sides[level];
    for (int node = 0; node < side.length; node++) {
      side[node] ^= free[node];
    }
    return side;
  }

  private long firstRound(int level) {
    return level == 0 ? topRound : 0;
  }

  private long endRound(SplitPlan step, int level) {
    return level == 0 ? topRound + 1 : coloring.rounds(step);
  }

  private static void require(boolean recovered) {
    if (!recovered) {
      throw new IllegalStateException("The replay of find-tree lost its copy");
    }
  }
}
