package org.outtree.internal.paper.trial;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One thread's means to run the numbered trials of a {@link Series}. A result depends on the number
 * alone, and names the nodes of a {@link Host}.
 */
public interface Trial {
  /** Returns the node that plays each pattern node, if this trial finds a copy. */
  int @Nullable [] findCopy(long index);

  /** Reports each wanted node at which this trial finds the root of a copy. */
  void findRoots(long index, IntPredicate wanted, IntConsumer found);
}
