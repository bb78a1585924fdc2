package org.outtree.plugin.drawing.geometry;

import java.util.Arrays;

/**
 * The tidy tree as a band that runs right, turns, runs left and so on, like a winding river.
 *
 * <p>Each level is a straight line across the band: upright in a row, and a spoke from the pivot in
 * a bend. Two successive levels bound a convex cell, which no other cell overlaps, and have their
 * nodes in the same order, so no two edges cross.
 */
final class Folded {
  private static final double[] ROW_FACTORS = {0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.4, 1.7};

  private final Tree tree;
  private final double[] across;

  /** How far each level reaches to the right and to the left of the band's axis. */
  private final double[] right;

  private final double[] left;

  /** The distance between levels in a row. */
  private final double pitch;

  /** The number of edges along a bend. A bare path just steps down to its next row. */
  private final int bendSteps;

  private final double meanBreadth;

  private Folded(Tree tree, double[] radii, double gap) {
    this.tree = tree;
    across = Tidy.places(tree, radii, gap);
    pitch = 2 * Arrays.stream(radii).max().orElse(0) + gap;
    right = tree.largestByLevel(across);
    left = tree.largestByLevel(Arrays.stream(across).map(place -> -place).toArray());
    meanBreadth = (Arrays.stream(right).sum() + Arrays.stream(left).sum()) / tree.levels;
    bendSteps = tree.size == tree.levels ? 1 : (int) Math.min(12, 3 + meanBreadth / pitch);
  }

  /** Lays out circles of these radii, in as many rows as best fill a page of this aspect. */
  static Plan place(Tree tree, double[] radii, double gap, double aspect) {
    Folded folded = new Folded(tree, radii, gap);
    double rowHeight = 1.5 * folded.meanBreadth + 2 * folded.pitch;
    double rows = Math.sqrt(tree.levels * folded.pitch / (rowHeight * aspect));
    Plan best = folded.inRows(1);
    int tried = 1;
    for (double factor : ROW_FACTORS) {
      int count = (int) Math.ceil(rows * factor);
      if (count > tried) {
        tried = count;
        Plan plan = folded.inRows(count);
        // Each bend must earn its keep.
        best = plan.pageHeight(aspect) < 0.95 * best.pageHeight(aspect) ? plan : best;
      }
    }
    return best;
  }

  private Plan inRows(int rows) {
    int inBends = (rows - 1) * (bendSteps - 1);
    int rowLength = Math.max(1, (tree.levels - inBends + rows - 1) / rows);
    int period = rowLength + bendSteps - 1;
    double[] axisX = new double[tree.levels];
    double[] axisY = new double[tree.levels];
    double[] heading = new double[tree.levels];
    double rowY = 0;
    for (int first = 0; first < tree.levels; first += period) {
      boolean rightwards = first / period % 2 == 0;
      double radius = bendRadius(rightwards ? right : left, first - bendSteps, first + 2 * period);
      for (int step = 0; step < period && first + step < tree.levels; step++) {
        double turned = Math.max(0, step - rowLength + 1) * Math.PI / bendSteps;
        double run = Math.min(step, rowLength - 1) * pitch + radius * Math.sin(turned);
        axisX[first + step] = rightwards ? run : (rowLength - 1) * pitch - run;
        axisY[first + step] = rowY + radius * (1 - Math.cos(turned));
        heading[first + step] = rightwards ? turned : Math.PI - turned;
      }
      rowY += 2 * radius;
    }
    Plan plan = new Plan(tree.size);
    for (int node = 0; node < tree.size; node++) {
      int level = tree.depth[node];
      plan.heading[node] = heading[level];
      plan.x[node] = axisX[level] - across[node] * Math.sin(heading[level]);
      plan.y[node] = axisY[level] + across[node] * Math.cos(heading[level]);
    }
    return plan.framed(tree);
  }

  /** Returns the distance from the axis to a pivot that all these levels stay clear of. */
  private double bendRadius(double[] inside, int from, int to) {
    double reach = 0;
    for (int level = Math.max(0, from); level < Math.min(to, tree.levels); level++) {
      reach = Math.max(reach, inside[level]);
    }
    return reach + pitch * Math.max(0.75, 0.5 / Math.sin(Math.PI / (2 * bendSteps)));
  }
}
