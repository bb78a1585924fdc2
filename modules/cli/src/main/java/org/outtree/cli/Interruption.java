package org.outtree.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;

/** Turns Ctrl-C into a cancel, so that the search still prints "undecided" and exits with 3. */
final class Interruption {
  private static final long PATIENCE_SECONDS = 10;

  private Interruption() {}

  /** Runs work that polls for the interruption and returns an exit code. */
  static int guard(ToIntFunction<BooleanSupplier> work) {
    AtomicBoolean interrupted = new AtomicBoolean();
    CompletableFuture<Integer> code = new CompletableFuture<>();
    Thread hook =
        new Thread(
            () -> {
              interrupted.set(true);
              int late = ExitCode.UNDECIDED;
              Runtime.getRuntime()
                  .halt(code.completeOnTimeout(late, PATIENCE_SECONDS, TimeUnit.SECONDS).join());
            });
    Runtime.getRuntime().addShutdownHook(hook);
    int result = ExitCode.UNDECIDED;
    try {
      result = work.applyAsInt(interrupted::get);
      return result;
    } finally {
      code.complete(result);
      withdraw(hook);
    }
  }

  /** Removes a hook, and tells whether that was in time; if not, the hook ends the process. */
  static boolean withdraw(Thread hook) {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }
}
