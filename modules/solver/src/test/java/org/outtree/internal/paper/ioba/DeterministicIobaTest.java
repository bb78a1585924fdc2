package org.outtree.internal.paper.ioba;

import org.outtree.branch.BranchEngine;

class DeterministicIobaTest extends IobaContract {
  @Override
  protected BranchEngine engine() {
    return BranchEngine.IOBA_DETERMINISTIC;
  }
}
