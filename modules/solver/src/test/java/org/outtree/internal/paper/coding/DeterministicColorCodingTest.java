package org.outtree.internal.paper.coding;

import org.outtree.find.FindEngine;
import org.outtree.internal.paper.trial.ColoringEngineContract;
import org.outtree.internal.paper.trial.ColoringSolver;

class DeterministicColorCodingTest extends ColoringEngineContract {
  @Override
  protected FindEngine engine() {
    return FindEngine.COLOR_CODING_DETERMINISTIC;
  }

  @Override
  protected ColoringSolver solver() {
    return ColorCoding.deterministic();
  }

  @Override
  protected int largestPattern() {
    return 8;
  }
}
