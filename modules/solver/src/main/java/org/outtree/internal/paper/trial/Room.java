package org.outtree.internal.paper.trial;

import org.outtree.internal.run.Meter;

/** One thread's share of the heap. It hands out arrays, and counts clearing them as work. */
public final class Room {
  /** Unwinds an engine that needs more memory than its share. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exceeded() {
      super(null, null, false, false);
    }
  }

  private final Meter meter;
  private long bytesLeft;

  public Room(long bytes, Meter meter) {
    bytesLeft = bytes;
    this.meter = meter;
  }

  public Meter meter() {
    return meter;
  }

  public long[] longs(int length) {
    take((long) Long.BYTES * length);
    return new long[length];
  }

  public int[] ints(int length) {
    take((long) Integer.BYTES * length);
    return new int[length];
  }

  private void take(long bytes) {
    if (bytes > bytesLeft) {
      throw new Exceeded();
    }
    bytesLeft -= bytes;
    meter.add(bytes / Long.BYTES);
  }
}
