package org.outtree.internal.paper.coding;

import org.outtree.find.FindEngine;
import org.outtree.internal.paper.trial.ColoringEngineContract;
import org.outtree.internal.paper.trial.ColoringSolver;

class ColorCodingTest extends ColoringEngineContract {
  @Override
  protected FindEngine engine() {
    return FindEngine.COLOR_CODING;
  }

  @Override
  protected ColoringSolver solver() {
    return ColorCoding.randomized();
  }

  @Override
  protected int largestPattern() {
    return 9;
  }
}
