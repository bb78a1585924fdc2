package org.outtree.internal.find;

import org.jspecify.annotations.Nullable;

/** One way to attack a problem, which can be paused so that others get their turn. */
public interface Tactic {
  /**
   * Works for about so many more units. Work beyond that is taken off the next turn.
   *
   * @return the answer, undecided if the tactic gives up for good, or null to be called again
   */
  @Nullable Outcome advance(long units);
}
