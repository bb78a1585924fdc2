package org.outtree.internal.run;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Spreads numbered tasks over threads. */
public final class Workers {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          body -> {
            Thread thread = new Thread(body, "OutTree solver");
            thread.setDaemon(true);
            return thread;
          });

  /** One task. Tasks with the same worker number never overlap, so they can share buffers. */
  public interface Task {
    void run(int worker, int index);
  }

  private Workers() {}

  /**
   * Starts the tasks {@code 0..count-1} in order on up to {@code threads} threads, the caller's
   * among them, and waits for them. After a failure no further task starts, and it is rethrown; a
   * real fault takes precedence over {@link Stopped}.
   */
  public static void forEach(int threads, int count, Task task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Semaphore finished = new Semaphore(0);
    int started = 0;
    try {
      while (started + 1 < Math.min(threads, count)) {
        int worker = started + 1;
        POOL.execute(
            () -> {
              work(worker, count, task, next, failure);
              finished.release();
            });
        started++;
      }
      work(0, count, task, next, failure);
    } finally {
      finished.acquireUninterruptibly(started);
    }
    Throwable thrown = failure.get();
    if (thrown instanceof Error) {
      throw (Error) thrown;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  private static void work(
      int worker, int count, Task task, AtomicInteger next, AtomicReference<Throwable> failure) {
    try {
      int index;
      while (failure.get() == null && (index = next.getAndIncrement()) < count) {
        task.run(worker, index);
      }
    } catch (Stopped stopped) {
      failure.compareAndSet(null, stopped);
    } catch (RuntimeException | Error fault) {
      failure.set(fault);
    }
  }
}
