package org.outtree.branch;

import java.util.Locale;

/** The engines for the branch question. */
public enum BranchEngine {
  /** Local search, matching bounds and branch and bound. Exact when given time. */
  AUTO,
  /** The paper's algorithm over randomized divide-and-color, for small k and one tree. */
  IOBA,
  /** The paper's algorithm over deterministic divide-and-color, for tiny k and one tree. */
  IOBA_DETERMINISTIC;

  /** Returns the name that the command line and JSON use, such as {@code ioba-deterministic}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
