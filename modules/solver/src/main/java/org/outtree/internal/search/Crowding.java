package org.outtree.internal.search;

import java.util.Arrays;
import org.outtree.internal.filter.Cells;
import org.outtree.internal.run.Meter;

/**
 * How often each graph node is used when the pattern is placed at random with repeats allowed, each
 * placement with a weight that falls exponentially with the tolls that it pays. One pass up the
 * pattern and one down give it. It only guides the search: rounding can cost time, not an answer.
 */
final class Crowding {
  /** Added to weights and shares, so that none is 0 or a slow subnormal number. */
  private static final double TINY = 1e-100;

  private final Layers layers;
  private final Cells cells;
  private final Meter meter;
  private final double[] factor;

  /** For each pair, the weight of all placements of its subtree, up to a factor for each cell. */
  private final double[] weight;

  private final double[] fanWeight;

  /** For each pair, how many of the cell's members are on the node, on average. */
  private final double[] share;

  Crowding(Layers layers, int nodeCount, Meter meter) {
    this.layers = layers;
    this.meter = meter;
    cells = layers.cells;
    factor = new double[nodeCount];
    weight = new double[layers.node.length];
    share = new double[layers.node.length];
    fanWeight = new double[layers.fanStart.length];
  }

  /** Returns the weight of a pair's subtree, to compare with others of its cell. */
  double weight(int pair) {
    return weight[pair];
  }

  /** Returns how many of a pair's cell's members are on its node, as of the last {@link #use}. */
  double share(int pair) {
    return share[pair];
  }

  /**
   * Returns the sum of the tolls plus the logarithm of the weight of all placements. That is convex
   * in the tolls, and bounds the logarithm of the number of copies.
   */
  double weigh(double[] tolls) {
    double total = 0;
    for (int node = 0; node < tolls.length; node++) {
      meter.add(tolls[node] == 0 ? 2 : 24);
      factor[node] = tolls[node] == 0 ? 1 : TINY + StrictMath.exp(-tolls[node]);
      total += tolls[node];
    }
    return total + passUp();
  }

  /** Weighs every pair, and returns the logarithm of the weight of all placements. */
  private double passUp() {
    for (int pair = 0; pair < weight.length; pair++) {
      weight[pair] = factor[layers.node[pair]];
    }
    double logarithm = 0;
    for (int cell = cells.count() - 1; cell > 0; cell--) {
      meter.add(layers.work(cell) + 48);
      int parent = cells.parent(cell);
      int shift = layers.fanShift[cell];
      double heaviest = Double.MIN_NORMAL;
      for (int from = layers.firstPair[parent]; from < layers.firstPair[parent + 1]; from++) {
        double sum = 0;
        for (int i = layers.fanStart[shift + from]; i < layers.fanStart[shift + from + 1]; i++) {
          sum += weight[layers.target[i]];
        }
        fanWeight[shift + from] = sum;
        heaviest = sum > heaviest ? sum : heaviest;
      }
      double scale = 1 / heaviest;
      double sum = 0;
      for (int from = layers.firstPair[parent]; from < layers.firstPair[parent + 1]; from++) {
        weight[from] *= TINY + power(fanWeight[shift + from] * scale, cells.siblings(cell));
        sum += weight[from];
      }
      scale = 1 / sum;
      for (int from = layers.firstPair[parent]; from < layers.firstPair[parent + 1]; from++) {
        weight[from] = TINY + weight[from] * scale;
      }
      logarithm += cells.members(cell) * StrictMath.log(heaviest);
      logarithm += cells.members(parent) * StrictMath.log(sum);
    }
    return logarithm;
  }

  /** Fills in each graph node's average use under the tolls last weighed. */
  void use(double[] use) {
    Arrays.fill(use, 0);
    Arrays.fill(share, 0);
    Arrays.fill(share, 0, layers.firstPair[1], 1);
    for (int cell = 0; cell < cells.count(); cell++) {
      meter.add(layers.work(cell));
      int parent = cells.parent(cell);
      int shift = layers.fanShift[cell];
      int first = cell == 0 ? 0 : layers.firstPair[parent];
      for (int from = first; from < layers.firstPair[parent + 1]; from++) {
        double flow = share[from] * cells.siblings(cell) / fanWeight[shift + from];
        for (int i = layers.fanStart[shift + from]; i < layers.fanStart[shift + from + 1]; i++) {
          share[layers.target[i]] += flow;
        }
      }
      for (int pair = layers.firstPair[cell]; pair < layers.firstPair[cell + 1]; pair++) {
        share[pair] = TINY + share[pair] * weight[pair];
        use[layers.node[pair]] += share[pair];
      }
    }
  }

  private static double power(double base, int exponent) {
    double result = (exponent & 1) == 0 ? 1 : base;
    double square = base;
    for (int rest = exponent >> 1; rest > 0; rest >>= 1) {
      square = square < TINY ? 0 : square * square;
      result *= (rest & 1) == 0 ? 1 : square;
    }
    return result;
  }
}
