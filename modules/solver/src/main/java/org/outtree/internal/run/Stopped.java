package org.outtree.internal.run;

/** Unwinds an engine when time is up or the user cancels. The message is a sentence for users. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Stopped(String reason) {
    super(reason, null, false, false);
  }
}
