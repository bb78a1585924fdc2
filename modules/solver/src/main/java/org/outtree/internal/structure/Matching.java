package org.outtree.internal.structure;

import java.util.Arrays;
import org.outtree.internal.run.Meter;

/**
 * A maximum bipartite matching of tails to heads, by push-relabel with global relabelling. A head's
 * label is a lower bound on the length of an alternating path from it to a free head.
 */
public final class Matching {
  private static final int MANY_HEADS = 32;

  private final Lists heads;
  private final Lists tails;
  private final Meter meter;
  private final int[] headOf;
  private final int[] tailOf;
  private final int[] label;
  private final int unreachable;
  private int size;

  /** Matches, given each tail's heads and each head's tails. Negative tails are skipped. */
  public Matching(Lists heads, Lists tails, Meter meter) {
    this.heads = heads;
    this.tails = tails;
    this.meter = meter;
    headOf = new int[heads.size()];
    tailOf = new int[tails.size()];
    label = new int[tails.size()];
    unreachable = tails.size();
    Arrays.fill(headOf, -1);
    Arrays.fill(tailOf, -1);
    int[] active = tailsByDegree();
    long[] taken = new long[tailOf.length / 64 + 1];
    int count = 0;
    Prefetcher prefetcher = new Prefetcher(heads);
    for (int i = 0; i < active.length; i++) {
      if (i % Prefetcher.BATCH == 0) {
        prefetcher.read(active, i, Math.min(active.length, i + Prefetcher.BATCH));
      }
      if (!takeFree(active[i], taken)) {
        active[count++] = active[i];
      }
    }
    relabel();
    long interval = (heads.start(heads.size()) + (long) tails.size()) / 4;
    long relabelAt = meter.total() + interval;
    while (count > 0) {
      int displaced = 0;
      for (int i = 0; i < count; i++) {
        if (i % Prefetcher.BATCH == 0) {
          prefetcher.read(active, i, Math.min(count, i + Prefetcher.BATCH));
        }
        int loser = push(active[i]);
        if (loser >= 0) {
          active[displaced++] = loser;
        }
      }
      count = displaced;
      if (count == 0 || meter.total() >= relabelAt) {
        relabel();
        relabelAt = meter.total() + interval;
      }
    }
  }

  public int size() {
    return size;
  }

  /** Returns the head matched to a tail, or -1. */
  public int headOf(int tail) {
    return headOf[tail];
  }

  /** Returns the tail matched to a head, or -1. */
  public int tailOf(int head) {
    return tailOf[head];
  }

  /**
   * Tells whether the tail is in the minimum vertex cover that has the fewest tails. That cover
   * holds one end of each matched pair.
   */
  public boolean coversTail(int tail) {
    return headOf[tail] >= 0 && label[headOf[tail]] < unreachable;
  }

  /** Returns the tails that some maximum matching leaves out. */
  public boolean[] dispensableTails() {
    boolean[] seen = new boolean[headOf.length];
    int[] found = new int[headOf.length];
    int count = 0;
    for (int tail = 0; tail < headOf.length; tail++) {
      if (headOf[tail] < 0) {
        seen[tail] = true;
        found[count++] = tail;
      }
    }
    for (int at = 0; at < count; at++) {
      meter.add(1 + heads.end(found[at]) - heads.start(found[at]));
      for (int i = heads.start(found[at]); i < heads.end(found[at]); i++) {
        int rival = tailOf[heads.item(i)];
        if (!seen[rival]) {
          seen[rival] = true;
          found[count++] = rival;
        }
      }
    }
    return seen;
  }

  /** Gives a tail its lowest head, and returns the tail that loses it, or -1. */
  private int push(int tail) {
    int best = -1;
    int lowest = unreachable;
    int second = unreachable;
    int end = heads.end(tail);
    meter.add(4 + end - heads.start(tail));
    for (int i = heads.start(tail); i < end && second > 0; i++) {
      int head = heads.item(i);
      if (label[head] < lowest) {
        second = lowest;
        lowest = label[head];
        best = head;
      } else {
        second = Math.min(second, label[head]);
      }
    }
    if (best < 0) {
      return -1;
    }
    int loser = tailOf[best];
    if (loser < 0) {
      size++;
    } else {
      headOf[loser] = -1;
    }
    tailOf[best] = tail;
    headOf[tail] = best;
    label[best] = Math.min(unreachable, second + 1);
    return loser;
  }

  /** Sets every label to its true distance. */
  private void relabel() {
    LevelQueue queue = new LevelQueue(tails);
    for (int head = 0; head < label.length; head++) {
      label[head] = unreachable;
      if (tailOf[head] < 0) {
        queue.add(head);
      }
    }
    long[] seen = new long[headOf.length / 64 + 1];
    int[] found = new int[headOf.length];
    int count = 0;
    while (queue.hasNext()) {
      int head = queue.next();
      label[head] = queue.level();
      int end = tails.end(head);
      meter.add(2 + end - tails.start(head));
      for (int i = tails.start(head); i < end; i++) {
        int tail = tails.item(i);
        if (tail >= 0 && (seen[tail >> 6] & (1L << tail)) == 0) {
          seen[tail >> 6] |= 1L << tail;
          found[count++] = tail;
        }
      }
      if (queue.endsLevel()) {
        // Two loops, so that the first one's reads from memory overlap.
        for (int i = 0; i < count; i++) {
          found[i] = headOf[found[i]];
        }
        while (count > 0) {
          if (found[--count] >= 0) {
            queue.add(found[count]);
          }
        }
      }
    }
  }

  /** Returns the tails with the least choice first, which leaves little to repair. */
  private int[] tailsByDegree() {
    int[] next = new int[MANY_HEADS + 2];
    for (int tail = 0; tail < headOf.length; tail++) {
      next[Math.min(MANY_HEADS, heads.end(tail) - heads.start(tail)) + 1]++;
    }
    for (int degree = 0; degree < MANY_HEADS; degree++) {
      next[degree + 1] += next[degree];
    }
    int[] order = new int[headOf.length];
    for (int tail = 0; tail < headOf.length; tail++) {
      order[next[Math.min(MANY_HEADS, heads.end(tail) - heads.start(tail))]++] = tail;
    }
    return order;
  }

  /** Gives a tail the free head that the fewest others want, and tells whether there was one. */
  private boolean takeFree(int tail, long[] taken) {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    int end = heads.end(tail);
    meter.add(4 + end - heads.start(tail));
    for (int i = heads.start(tail); i < end; i++) {
      int head = heads.item(i);
      if ((taken[head >> 6] & (1L << head)) == 0 && tails.end(head) - tails.start(head) < fewest) {
        fewest = tails.end(head) - tails.start(head);
        best = head;
      }
    }
    if (best >= 0) {
      taken[best >> 6] |= 1L << best;
      tailOf[best] = tail;
      headOf[tail] = best;
      size++;
    }
    return best >= 0;
  }
}
