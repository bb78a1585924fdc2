package org.outtree.internal.paper.trial;

/** Random words that can be had again in any order, so that a trial can be replayed. */
public final class Noise {
  private Noise() {}

  /** Returns one word of the SplitMix64 stream with this seed. It also serves as a further key. */
  public static long word(long key, long index) {
    long word = key + (index + 1) * 0x9e3779b97f4a7c15L;
    word = (word ^ (word >>> 30)) * 0xbf58476d1ce4e5b9L;
    word = (word ^ (word >>> 27)) * 0x94d049bb133111ebL;
    return word ^ (word >>> 31);
  }
}
