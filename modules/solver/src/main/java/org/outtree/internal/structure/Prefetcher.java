package org.outtree.internal.structure;

/**
 * Reads lists shortly before their turn, so that they are in the cache by then. In this tight loop
 * the waits for memory overlap, which they cannot in a search full of jumps.
 */
final class Prefetcher {
  /** How many lists to read at a time. */
  static final int BATCH = 32;

  private final Lists lists;
  private final int last;

  /** Keeps the compiler from dropping the reads. */
  @SuppressWarnings("unused")
  private int sink;

  Prefetcher(Lists lists) {
    this.lists = lists;
    last = lists.start(lists.size()) - 1;
  }

  /** Reads both ends of the lists named in a stretch of an array. */
  void read(int[] names, int from, int to) {
    int bits = 0;
    for (int i = from; i < to && last >= 0; i++) {
      bits ^= lists.item(Math.min(last, lists.start(names[i])));
      bits ^= lists.item(Math.max(0, lists.end(names[i]) - 1));
    }
    sink = bits;
  }
}
