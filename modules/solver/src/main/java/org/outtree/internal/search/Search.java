package org.outtree.internal.search;

import java.util.SplittableRandom;
import org.outtree.graph.Digraph;
import org.outtree.internal.filter.CandidateFilter;
import org.outtree.internal.find.FindProblem;
import org.outtree.internal.find.FindSolver;
import org.outtree.internal.find.Outcome;
import org.outtree.internal.run.Meter;
import org.outtree.internal.run.Run;
import org.outtree.pattern.Pattern;

/** Backtracks over the filtered candidates. */
public final class Search implements FindSolver {
  @Override
  public Outcome find(FindProblem given, double error, SplittableRandom random, Run run) {
    Meter meter = run.meter();
    FindProblem problem = CandidateFilter.narrow(given, meter);
    if (problem == null) {
      return Outcome.absent(CandidateFilter.NOTHING_LEFT);
    }
    Digraph graph = problem.graph();
    Pattern pattern = problem.pattern();
    int[] image = new int[pattern.size()];
    int[] cursor = new int[pattern.size()];
    boolean[] used = new boolean[graph.nodeCount()];
    int depth = 0;
    while (depth < pattern.size()) {
      meter.add(1);
      int end = depth == 0 ? graph.nodeCount() : graph.outEnd(image[pattern.parent(depth)]);
      if (cursor[depth] == end) {
        if (--depth < 0) {
          return Outcome.absent("The search tried every placement of the pattern.");
        }
        used[image[depth]] = false;
        continue;
      }
      int node = depth == 0 ? cursor[0]++ : graph.head(cursor[depth]++);
      if (!used[node] && problem.allows(depth, node)) {
        used[node] = true;
        image[depth++] = node;
        if (depth < pattern.size()) {
          cursor[depth] = graph.outStart(image[pattern.parent(depth)]);
        }
      }
    }
    return Outcome.found(image);
  }
}
