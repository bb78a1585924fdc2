package org.outtree.run;

/** What an answer claims. */
public enum Status {
  /** There is a tree, and the independent checker verified it. */
  FOUND,
  /** No such tree exists: proven. */
  ABSENT,
  /** A randomized engine missed it, with an error bound at or below the one asked for. */
  PROBABLY_ABSENT,
  /** Time or memory ran out, or the run was cancelled. This is not a "no". */
  UNDECIDED
}
