package org.outtree.internal.branch.auto;

import org.outtree.internal.branch.BranchProblem;
import org.outtree.internal.branch.BranchSolver;
import org.outtree.internal.branch.Standing;
import org.outtree.internal.run.Run;

/** The default branch engine. It always holds a valid tree and bound, and is exact given time. */
public final class AutoBranch implements BranchSolver {
  @Override
  public void solve(BranchProblem problem, Standing standing, Run run) {
    int need = Math.max(0, problem.k);
    int enough = problem.k == BranchProblem.MAXIMIZE ? Integer.MAX_VALUE : problem.k;
    run.progress("Matching parents to children", Double.NaN);
    Search search =
        problem.spanning
            ? new SpanningSearch(problem, standing, run)
            : new RootSearch(problem, standing, run);
    while (!standing.answers(problem.k)) {
      run.check();
      int internal = Math.max(0, standing.internal());
      run.progress(
          internal + " internal nodes so far, at most " + standing.upperBound() + " possible",
          run.elapsed().toNanos() / (run.elapsed().toNanos() + run.secondsLeft() * 1e9));
      search.advance(need, enough);
    }
  }
}
