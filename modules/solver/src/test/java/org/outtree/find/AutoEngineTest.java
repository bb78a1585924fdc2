package org.outtree.find;

class AutoEngineTest extends FindEngineContract {
  @Override
  protected FindEngine engine() {
    return FindEngine.AUTO;
  }

  @Override
  protected boolean isExact() {
    return false;
  }

  @Override
  protected int sampleCount() {
    return 3000;
  }
}
