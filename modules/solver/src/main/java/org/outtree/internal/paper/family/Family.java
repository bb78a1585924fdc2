package org.outtree.internal.paper.family;

/** A numbered list of colourings of the elements {@code 0..n-1}. Safe to share between threads. */
public interface Family {
  /** Returns the number of colourings. */
  long size();

  /** Returns the colour that one colouring gives to an element. */
  int color(long member, int element);
}
