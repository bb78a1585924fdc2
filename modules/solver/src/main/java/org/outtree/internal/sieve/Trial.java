package org.outtree.internal.sieve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.outtree.internal.run.Meter;
import org.outtree.internal.run.Run;
import org.outtree.internal.run.Workers;
import org.outtree.internal.sieve.Circuit.Gate;

/**
 * One evaluation of a circuit at a random point, which can be done in parts.
 *
 * <p>Each graph node {@code v} has a random element {@code w(v,j)} for each label {@code j}, and a
 * random coefficient {@code r(p,v)} for each pattern node {@code p}. For a subset of the labels,
 * placing {@code p} on {@code v} is worth {@code r(p,v)} times the sum of {@code w(v,j)} over the
 * subset. Summed over all subsets, a placement is worth its coefficients times the determinant of
 * its nodes' rows of {@code w}, which is 0 if a node repeats. So a nonzero value proves a copy.
 *
 * <p>A word's 64 bits are the subsets of the first six labels, and its number chooses the others.
 * Threads take runs of words; their sums are XORed, so the order does not matter.
 */
final class Trial {
  private static final long UNITS_PER_TASK = 1 << 19;
  private static final int MOST_TASKS = 1 << 16;
  private static final int NODES_PER_CHECK = 1 << 10;
  private static final int CONSTANT = 1 << Plan.LABELS_PER_WORD;

  /** The 64 values of the affine function of six bits that has these 7 coefficients. */
  private static final long[] AFFINE = new long[2 * CONSTANT];

  /** An element with its bit {@code b} moved to the lowest bit of byte {@code b}. */
  private static final long[] SPREAD = new long[Field.SIZE];

  static {
    for (int code = 0; code < AFFINE.length; code++) {
      for (int lane = 0; lane < Long.SIZE; lane++) {
        AFFINE[code] |= (Integer.bitCount(code & (lane | CONSTANT)) & 1L) << lane;
      }
    }
    for (int value = 0; value < Field.SIZE; value++) {
      for (int bit = 0; bit < Field.BITS; bit++) {
        SPREAD[value] |= ((value >> bit) & 1L) << (Byte.SIZE * bit);
      }
    }
  }

  private final Circuit circuit;
  private final Plan plan;
  private final Run run;

  /** For each label beyond the first six, each graph node's element. */
  private final byte[][] elements;

  /** For each pattern node and candidate, its coefficient. */
  private final byte[][] coefficients;

  /** For each pattern node and candidate, the indices into AFFINE of its 8 slices, a byte each. */
  private final long[][] codes;

  private final Worker[] workers;
  private long nextWord;

  Trial(Circuit circuit, int threads, SplittableRandom random, Run run) {
    this.circuit = circuit;
    this.run = run;
    plan = circuit.plan();
    workers = new Worker[threads];
    Meter meter = run.meter();
    int n = plan.problem().graph().nodeCount();
    byte[][] all = new byte[plan.labels()][n];
    for (byte[] row : all) {
      meter.add(n);
      random.nextBytes(row);
    }
    int low = Math.min(all.length, Plan.LABELS_PER_WORD);
    elements = Arrays.copyOfRange(all, low, all.length);
    coefficients = new byte[plan.problem().pattern().size()][];
    codes = new long[coefficients.length][];
    for (int position = 0; position < codes.length; position++) {
      int[] nodes = circuit.gate(position).nodes;
      coefficients[position] = new byte[nodes.length];
      codes[position] = new long[nodes.length];
      random.nextBytes(coefficients[position]);
      for (int i = 0; i < nodes.length && plan.isLabelled(position); i++) {
        meter.add(24);
        for (int label = 0; label < low; label++) {
          int product = times(coefficients[position][i], all[label][nodes[i]]);
          codes[position][i] |= SPREAD[product] << label;
        }
      }
    }
  }

  private static int times(byte a, byte b) {
    return Field.multiply(a & 0xff, b & 0xff);
  }

  boolean isDone() {
    return nextWord == plan.words();
  }

  double fractionDone() {
    return (double) nextWord / plan.words();
  }

  /** Evaluates about so many units' worth of words, at least one, and returns the units done. */
  long advance(long units) {
    long wordsPerTask = Math.max(1, UNITS_PER_TASK / plan.workPerWord());
    long first = nextWord;
    long count = Math.max(1, Math.min(units / plan.workPerWord(), MOST_TASKS * wordsPerTask));
    long end = Math.min(plan.words(), first + count);
    Workers.forEach(
        workers.length,
        (int) ((end - first + wordsPerTask - 1) / wordsPerTask),
        (thread, task) -> {
          if (workers[thread] == null) {
            workers[thread] = new Worker();
          }
          long from = first + task * wordsPerTask;
          for (long word = from; word < Math.min(end, from + wordsPerTask); word++) {
            workers[thread].add(word);
          }
        });
    nextWord = end;
    return (end - first) * plan.workPerWord();
  }

  /** Returns the graph nodes on which a finished trial has proven the focus of some copy. */
  BitSet witnesses() {
    long lanes = plan.labels() >= Plan.LABELS_PER_WORD ? -1 : (1L << (1 << plan.labels())) - 1;
    int[] nodes = circuit.top().nodes;
    BitSet witnesses = new BitSet();
    for (int i = 0; i < Field.BITS * nodes.length; i++) {
      long slice = 0;
      for (Worker worker : workers) {
        slice ^= worker == null ? 0 : worker.total[i];
      }
      if (Long.bitCount(slice & lanes) % 2 == 1) {
        witnesses.set(nodes[i / Field.BITS]);
      }
    }
    return witnesses;
  }

  /** One thread's buffers and sum. */
  private final class Worker {
    private final Meter meter = run.meter();
    private final long[][] spare = new long[circuit.top().buffers][];
    private final long[] total = new long[Field.BITS * circuit.top().nodes.length];

    /** For each graph node, the sum of its elements over the labels in {@code chosen}. */
    private final byte[] sums = new byte[plan.problem().graph().nodeCount()];

    private int spareCount = spare.length;
    private long chosen;

    /** Adds a word to the total. In Gray code, the next word differs in one label. */
    void add(long word) {
      long wanted = word ^ (word >> 1);
      for (long flips = wanted ^ chosen; flips != 0; flips &= flips - 1) {
        byte[] row = elements[Long.numberOfTrailingZeros(flips)];
        for (int node = 0; node < sums.length; node++) {
          sums[node] ^= row[node];
        }
      }
      chosen = wanted;
      meter.add(sums.length / 16);
      long[] values = evaluate(circuit.top());
      for (int i = 0; i < total.length; i++) {
        total[i] ^= values[i];
      }
      spare[spareCount++] = values;
    }

    private long[] evaluate(Gate gate) {
      long[] values = null;
      for (Gate input : gate.inputs) {
        long[] terms = evaluate(input);
        values = values == null ? worth(gate) : values;
        for (int from = 0; from < gate.nodes.length; from += NODES_PER_CHECK) {
          int to = Math.min(gate.nodes.length, from + NODES_PER_CHECK);
          multiply(values, terms, input, from, to);
          meter.add(16L * (to - from) + input.start[to] - input.start[from]);
        }
        spare[spareCount++] = terms;
      }
      return values == null ? worth(gate) : values;
    }

    private void multiply(long[] values, long[] terms, Gate input, int from, int to) {
      int[] start = input.start;
      for (int i = from; i < to; i++) {
        Field.multiplyBySum(values, Field.BITS * i, terms, input.offsets, start[i], start[i + 1]);
      }
    }

    /** Fills a spare buffer with what each candidate of the gate's own pattern node is worth. */
    private long[] worth(Gate gate) {
      if (spare[--spareCount] == null) {
        spare[spareCount] = new long[Field.BITS * plan.widest()];
      }
      long[] values = spare[spareCount];
      byte[] coefficient = coefficients[gate.position];
      long[] code = codes[gate.position];
      boolean labelled = plan.isLabelled(gate.position);
      meter.add(4L * code.length);
      for (int i = 0; i < code.length; i++) {
        int constant = times(coefficient[i], labelled ? sums[gate.nodes[i]] : 1);
        long slices = code[i] | (SPREAD[constant] << Plan.LABELS_PER_WORD);
        for (int bit = 0; bit < Field.BITS; bit++) {
          values[Field.BITS * i + bit] = AFFINE[(int) (slices >>> (Byte.SIZE * bit)) & 0x7f];
        }
      }
      return values;
    }
  }
}
