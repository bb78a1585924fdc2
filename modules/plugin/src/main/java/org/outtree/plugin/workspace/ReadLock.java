package org.outtree.plugin.workspace;

import org.gephi.graph.api.GraphLock;
import org.gephi.graph.api.GraphModel;

/** A hold on a graph's read lock. Its release also frees an iterator that an error cut short. */
final class ReadLock {
  private final GraphLock lock;
  private final int heldBefore;

  ReadLock(GraphModel model) {
    lock = model.getGraph().getLock();
    heldBefore = lock.getReadHoldCount();
    lock.readLock();
  }

  void release() {
    while (lock.getReadHoldCount() > heldBefore) {
      lock.readUnlock();
    }
  }
}
