package org.outtree.bench.peers;

import java.io.IOException;
import org.outtree.bench.cases.Case;

/** A solver in the comparison. */
public interface Contender {
  /** The threads that every solver may use. */
  int THREADS = 2;

  String name();

  /** Runs once, within a time limit. */
  Result solve(Case question, int seconds) throws IOException, InterruptedException;
}
