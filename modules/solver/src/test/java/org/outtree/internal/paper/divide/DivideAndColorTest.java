package org.outtree.internal.paper.divide;

import org.outtree.find.FindEngine;
import org.outtree.internal.paper.trial.ColoringEngineContract;
import org.outtree.internal.paper.trial.ColoringSolver;

class DivideAndColorTest extends ColoringEngineContract {
  @Override
  protected FindEngine engine() {
    return FindEngine.DIVIDE_AND_COLOR;
  }

  @Override
  protected ColoringSolver solver() {
    return DivideAndColor.randomized();
  }

  @Override
  protected int largestPattern() {
    return 7;
  }
}
