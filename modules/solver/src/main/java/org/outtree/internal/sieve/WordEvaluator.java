package org.outtree.internal.sieve;

import org.outtree.internal.run.Meter;
import org.outtree.internal.sieve.Circuit.Gate;

/**
 * Evaluates blocks of one word, at a cache line for each candidate: for few labels or many nodes.
 */
final class WordEvaluator extends Evaluator<long[]> {
  WordEvaluator(Circuit circuit, Point point, Meter meter) {
    super(circuit, point, meter);
  }

  @Override
  long[] newBuffer() {
    return new long[Field.BITS * plan.widest()];
  }

  @Override
  void fill(long[] values, Gate gate) {
    meter.add(8L * gate.nodes.length);
    for (int i = 0; i < gate.nodes.length; i++) {
      long code = point.wordCode(gate.position, i, sums[gate.nodes[i]]);
      for (int bit = 0; bit < Field.BITS; bit++) {
        values[Field.BITS * i + bit] = Point.slice(code, bit);
      }
    }
  }

  @Override
  void multiply(long[] values, Gate gate, long[] terms, Gate input) {
    int[] start = input.start;
    for (int i = 0; i < gate.nodes.length; i++) {
      meter.add(32 + 2L * (start[i + 1] - start[i]));
      Field.multiplyBySum(values, Field.BITS * i, terms, input.offsets, start[i], start[i + 1]);
    }
  }

  @Override
  void addToTotal(long[] values) {
    for (int i = 0; i < total.length; i++) {
      total[i] ^= values[i];
    }
  }
}
