package org.outtree.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import org.outtree.bench.cases.Case;
import org.outtree.bench.peers.Result.Verdict;

/** OR-Tools CP-SAT on the {@link BranchModel}. Building the model is not timed. */
public final class CpSat implements Contender {
  public CpSat() {
    Loader.loadNativeLibraries();
  }

  @Override
  public String name() {
    return "CP-SAT";
  }

  @Override
  public Result solve(Case question, int seconds) {
    BranchModel branch = new BranchModel(question);
    CpSolver solver = new CpSolver();
    // With two workers, the defaults keep clauses out of the linear relaxation, and so never see
    // the matching bound. One worker gets the whole relaxation; the other searches neighbourhoods.
    solver
        .getParameters()
        .setNumWorkers(THREADS)
        .setMaxTimeInSeconds(seconds)
        .addSubsolvers("max_lp")
        .setAddLpConstraintsLazily(false)
        .setRootLpIterations(100_000)
        .setCpModelProbingLevel(0)
        .setSymmetryLevel(0);
    CpSolverStatus status = solver.solve(branch.model);
    double millis = solver.wallTime() * 1000;
    switch (status) {
      case INFEASIBLE:
        return Result.of(Verdict.NO, millis, Double.NaN);
      case UNKNOWN:
        return Result.of(Verdict.UNDECIDED, millis, Double.NaN);
      case OPTIMAL:
      case FEASIBLE:
        return new Result(
            status == CpSolverStatus.OPTIMAL ? Verdict.YES : Verdict.UNDECIDED,
            millis,
            Double.NaN,
            (int) solver.value(branch.internalCount),
            question.maximizes()
                ? (int) Math.round(solver.bestObjectiveBound())
                : Integer.MAX_VALUE);
      default:
        return Result.of(Verdict.FAILED, Double.NaN, Double.NaN);
    }
  }
}
