package org.outtree.find;

class SieveEngineTest extends FindEngineContract {
  @Override
  protected FindEngine engine() {
    return FindEngine.SIEVE;
  }

  @Override
  protected boolean isExact() {
    return false;
  }

  @Override
  protected int sampleCount() {
    return 1500;
  }
}
