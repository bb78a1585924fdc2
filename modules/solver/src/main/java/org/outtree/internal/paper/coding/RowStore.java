package org.outtree.internal.paper.coding;

import java.util.ArrayList;
import java.util.List;
import org.outtree.internal.paper.trial.Room;

/** Numbered rows of {@link ColorSets}, in slabs that are taken as needed and then reused. */
final class RowStore {
  private static final int MOST_SLAB_WORDS = 1 << 14;

  private final int words;
  private final int slabShift;
  private final Room room;
  private final List<long[]> slabs = new ArrayList<>();
  private int size;

  RowStore(int words, long mostRows, Room room) {
    this.words = words;
    this.room = room;
    slabShift = log2(Math.max(1, Math.min(mostRows, MOST_SLAB_WORDS / words)));
  }

  private static int log2(long value) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(value);
  }

  /** Returns the bytes that a store can take beyond its rows. */
  static double slackBytes(int words) {
    return (double) Long.BYTES * Math.max(words, MOST_SLAB_WORDS);
  }

  void clear() {
    size = 0;
  }

  long bytes() {
    return (long) size * words * Long.BYTES;
  }

  /** Stores a copy of a row, and returns its number. */
  int add(long[] row) {
    if (size >>> slabShift == slabs.size()) {
      slabs.add(room.longs(words << slabShift));
    }
    System.arraycopy(row, 0, slab(size), offset(size), words);
    return size++;
  }

  void addTo(int row, long[] union) {
    long[] slab = slab(row);
    int offset = offset(row);
    for (int word = 0; word < union.length; word++) {
      union[word] |= slab[offset + word];
    }
  }

  boolean contains(int row, int set) {
    return ColorSets.contains(slab(row), offset(row), set);
  }

  private long[] slab(int row) {
    return slabs.get(row >>> slabShift);
  }

  private int offset(int row) {
    return (row & ((1 << slabShift) - 1)) * words;
  }
}
