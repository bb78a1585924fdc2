package org.outtree.internal.paper.coding;

import org.outtree.internal.paper.trial.ColoringSolver;
import org.outtree.internal.paper.trial.Method;
import org.outtree.pattern.Pattern;

/**
 * The color-coding engines, after Alon, Yuster and Zwick.
 *
 * <p>The graph's nodes get one of k colours each, and dynamic programming over sets of colours
 * finds a copy whose k nodes all differ in colour. A random colouring suits a given copy with a
 * chance above e^-k. A colouring takes O*(2^k) steps for a path and O*(3^k) for any tree, and up to
 * 2^k bits for each pair of a pattern node and a graph node.
 */
public final class ColorCoding extends ColoringSolver {
  /** Beyond this, a single entry of the table would take more than 2 MB. */
  private static final int LARGEST_PATTERN = 24;

  private ColorCoding(boolean deterministic) {
    super("color-coding", deterministic, LARGEST_PATTERN);
  }

  /** Returns the engine over random colourings, whose "no" has an error bound. */
  public static ColorCoding randomized() {
    return new ColorCoding(false);
  }

  /** Returns the engine over a perfect hash family, whose "no" is proven. */
  public static ColorCoding deterministic() {
    return new ColorCoding(true);
  }

  @Override
  public Method method(Pattern pattern, int nodes, int arcs) {
    return new CodingMethod(pattern, nodes, arcs);
  }
}
