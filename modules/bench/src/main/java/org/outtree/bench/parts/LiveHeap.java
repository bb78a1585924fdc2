package org.outtree.bench.parts;

import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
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

  /** Runs twice: once to count how often the run polls its monitor, then to sample evenly. */
  static long peak(Consumer<Monitor> run) {
    AtomicLong polls = new AtomicLong();
    run.accept(() -> polls.incrementAndGet() < 0);
    long every = polls.getAndSet(0) / SAMPLES + 1;
    AtomicLong peak = new AtomicLong(now());
    run.accept(
        () -> {
          if (polls.incrementAndGet() % every == 0) {
            peak.accumulateAndGet(now(), Math::max);
          }
          return false;
        });
    return peak.get();
  }
}
