package org.outtree.find;

/** Whether some copy of the pattern has its root at a graph node. */
public enum CanRoot {
  /** One has. This is certain. */
  YES,
  /** None has, within the result's error bound. */
  NO,
  /** The run ended first, or all roots were not asked for. This is not a "no". */
  UNDECIDED
}
