package org.outtree.bench.parts;

import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.outtree.run.Monitor;

/** Measures the most memory that a run keeps alive, by collecting garbage at points along it. */
final class LiveHeap {
  private static final int SAMPLES = 40;

  private LiveHeap() {}

  /** Returns the bytes alive now. */
  static long now() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  /**
   * Runs twice: once to count how often the run polls its monitor, then to sample evenly. Returns
   * NaN unless both runs succeed.
   */
  static double peak(Predicate<Monitor> run) {
    AtomicLong polls = new AtomicLong();
    if (!run.test(() -> polls.incrementAndGet() < 0)) {
      return Double.NaN;
    }
    long every = polls.getAndSet(0) / SAMPLES + 1;
    AtomicLong peak = new AtomicLong(now());
    Monitor sampler =
        () -> {
          if (polls.incrementAndGet() % every == 0) {
            peak.accumulateAndGet(now(), Math::max);
          }
          return false;
        };
    return run.test(sampler) ? (double) peak.get() : Double.NaN;
  }
}
