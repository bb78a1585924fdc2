package org.outtree.internal.paper.coding;

import java.util.Arrays;
import org.outtree.internal.run.Meter;

/**
 * Operations on families of colour sets. A set of k colours is a number of k bits, and a family is
 * a row of 2^k bits that has the bit of that number set for each member.
 */
final class ColorSets {
  /** The colours that pick the bit within a word. The others pick the word. */
  private static final int LOW_COLORS = 6;

  /** For each set of low colours, the bits of a word whose sets avoid it. */
  private static final long[] AVOIDING = new long[Long.SIZE];

  static {
    for (int set = 0; set < Long.SIZE; set++) {
      for (int other = 0; other < Long.SIZE; other++) {
        AVOIDING[set] |= (set & other) == 0 ? 1L << other : 0;
      }
    }
  }

  private ColorSets() {}

  /** Returns the length of a row for this many colours. */
  static int words(int colors) {
    return 1 << Math.max(0, colors - LOW_COLORS);
  }

  static void add(long[] row, int set) {
    row[set >>> LOW_COLORS] |= 1L << set;
  }

  /** Tells whether the row that starts at an offset holds a set. */
  static boolean contains(long[] rows, int offset, int set) {
    return (rows[offset + (set >>> LOW_COLORS)] >>> set & 1) != 0;
  }

  /** Adds a colour to each set that lacks it, drops the others, and tells whether any is left. */
  static boolean extend(long[] sets, int color, long[] extended) {
    long any = 0;
    if (color < LOW_COLORS) {
      int low = 1 << color;
      long lacking = AVOIDING[low];
      for (int word = 0; word < sets.length; word++) {
        extended[word] = (sets[word] & lacking) << low;
        any |= extended[word];
      }
    } else {
      int high = 1 << (color - LOW_COLORS);
      for (int word = 0; word < sets.length; word++) {
        extended[word] = sets[word ^ high] & -(long) (word >>> (color - LOW_COLORS) & 1);
        any |= extended[word];
      }
    }
    return any != 0;
  }

  /**
   * Writes every union of two disjoint sets, one from each family, and tells whether there is one.
   * It goes through the first family's members, so that should be the smaller one.
   */
  static boolean join(long[] few, long[] many, long[] unions, Meter meter) {
    Arrays.fill(unions, 0);
    meter.add(unions.length);
    long any = 0;
    for (int high = 0; high < few.length; high++) {
      for (long members = few[high]; members != 0; members &= members - 1) {
        int low = Long.numberOfTrailingZeros(members);
        int unused = (few.length - 1) & ~high;
        meter.add(2L << Integer.bitCount(unused));
        // A disjoint union is a sum: it shifts the bit by the low colours, the word by the others.
        int word = 0;
        do {
          long moved = (many[word] & AVOIDING[low]) << low;
          unions[word | high] |= moved;
          any |= moved;
          word = (word - unused) & unused;
        } while (word != 0);
      }
    }
    return any != 0;
  }
}
