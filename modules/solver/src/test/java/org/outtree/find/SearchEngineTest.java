package org.outtree.find;

class SearchEngineTest extends FindEngineContract {
  @Override
  protected FindEngine engine() {
    return FindEngine.SEARCH;
  }

  @Override
  protected boolean isExact() {
    return true;
  }

  @Override
  protected int sampleCount() {
    return 3000;
  }
}
