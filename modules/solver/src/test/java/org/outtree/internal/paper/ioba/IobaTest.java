package org.outtree.internal.paper.ioba;

import org.outtree.branch.BranchEngine;

class IobaTest extends IobaContract {
  @Override
  protected BranchEngine engine() {
    return BranchEngine.IOBA;
  }
}
