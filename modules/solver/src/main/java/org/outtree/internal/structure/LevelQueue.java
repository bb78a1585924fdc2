package org.outtree.internal.structure;

import java.util.Arrays;

/**
 * The queue of a breadth-first search, which takes each node once. A wide level comes out in
 * ascending order, so that the search reads a large graph's arrays front to back, and the nodes
 * taken are bits, which fit in a fast cache.
 */
public final class LevelQueue {
  /** A level is sorted if it holds more than one node in this many. */
  private static final int WIDE = 512;

  private final Prefetcher prefetcher;
  private final int[] nodes;
  private final long[] taken;
  private final long[] bits;
  private int size;
  private int next;
  private int levelEnd;
  private int readUntil;
  private int level = -1;

  /** Makes a queue for a search that will read each node's list. */
  public LevelQueue(Lists lists) {
    prefetcher = new Prefetcher(lists);
    int nodeCount = lists.size();
    nodes = new int[nodeCount];
    taken = new long[nodeCount / 64 + 1];
    bits = new long[taken.length];
  }

  /** Tells whether the node was ever added. */
  public boolean has(int node) {
    return (taken[node >> 6] & (1L << node)) != 0;
  }

  /** Adds a node unless it was added before, and tells whether it is new. */
  public boolean add(int node) {
    if (has(node)) {
      return false;
    }
    taken[node >> 6] |= 1L << node;
    nodes[size++] = node;
    return true;
  }

  public boolean hasNext() {
    return next < size;
  }

  public int next() {
    if (next == levelEnd) {
      levelEnd = size;
      level++;
      if (size - next > nodes.length / WIDE) {
        sort(next);
      }
    }
    if (next == readUntil) {
      readUntil = Math.min(levelEnd, next + Prefetcher.BATCH);
      prefetcher.read(nodes, next, readUntil);
    }
    return nodes[next++];
  }

  /** Tells whether the node that came out last ends its level. */
  public boolean endsLevel() {
    return next == levelEnd;
  }

  /** Returns the level of the node that came out last, from 0. */
  public int level() {
    return level;
  }

  /** Returns how many nodes were ever added. */
  public int size() {
    return size;
  }

  /** Returns a node by its place among those that have come out. */
  public int get(int index) {
    return nodes[index];
  }

  /** Returns every node that was added, in ascending order. This ends the queue's use. */
  public int[] toSortedArray() {
    sort(0);
    return Arrays.copyOf(nodes, size);
  }

  private void sort(int from) {
    for (int i = from; i < size; i++) {
      bits[nodes[i] >> 6] |= 1L << nodes[i];
    }
    int at = from;
    for (int word = 0; at < size; word++) {
      for (; bits[word] != 0; bits[word] &= bits[word] - 1) {
        nodes[at++] = 64 * word + Long.numberOfTrailingZeros(bits[word]);
      }
    }
  }
}
