package org.outtree.internal.branch.auto;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outtree.graph.Digraph;
import org.outtree.graph.Direction;
import org.outtree.internal.branch.BranchProblem;
import org.outtree.internal.branch.Standing;
import org.outtree.internal.branch.climb.Climber;
import org.outtree.internal.branch.climb.FirstTree;
import org.outtree.internal.branch.proof.Prover;
import org.outtree.internal.run.Meter;
import org.outtree.internal.run.Run;
import org.outtree.internal.run.Stopped;
import org.outtree.internal.run.Workers;
import org.outtree.internal.structure.Lists;
import org.outtree.internal.structure.Matching;

/**
 * Solves a spanning problem: a matching first, then local search and proof side by side. The two
 * work in rounds of counted work and share results only between rounds, so the tree does not depend
 * on the number of threads.
 */
final class SpanningSearch implements Search {
  private static final long FIRST_ROUND = 1 << 16;
  private static final long LONGEST_ROUND = 1 << 24;
  private static final long SETUP_PASSES = 32;

  private final BranchProblem problem;
  private final Standing standing;
  private final Run run;
  private final Matching matching;
  private @Nullable Climber climber;
  private @Nullable Prover prover;

  /** The proof starts once a round of local search closes little of the gap. */
  private boolean proving;

  /** Whether local search has reached its target, which ends the proof at once. */
  private volatile boolean arrived;

  private int taught = -1;
  private long round = FIRST_ROUND;

  /** Matches tails to heads, which gives the standing a bound and a tree. */
  SpanningSearch(BranchProblem problem, Standing standing, Run run) {
    this.problem = problem;
    this.standing = standing;
    this.run = run;
    Digraph graph = problem.graph;
    Meter meter = run.meter();
    if (IntStream.range(0, graph.nodeCount()).allMatch(v -> problem.isUndirectedAt(v, meter))) {
      standing.offer(FirstTree.undirected(problem, meter));
    }
    Lists tails = Lists.successors(graph.oriented(Direction.REVERSE));
    matching = new Matching(Lists.successors(graph), tails, meter);
    standing.bound(matching.size());
    standing.offer(FirstTree.along(problem, matching, meter));
  }

  Matching matching() {
    return matching;
  }

  @Override
  public void advance(int need, int enough) {
    int[] start = Objects.requireNonNull(standing.parents());
    int value = standing.internal();
    int target = Math.min(enough, standing.upperBound());
    // Setting up the proof cannot be sliced, so local search gets as long a round beside it.
    long size = (long) problem.graph.nodeCount() + problem.graph.arcCount();
    long climbing = proving && prover == null ? Math.max(round, SETUP_PASSES * size) : round;
    try {
      Workers.forEach(
          run.settings().threads(),
          proving ? 2 : 1,
          (worker, task) -> {
            if (task == 0) {
              climb(start, value, target, climbing);
            } else {
              prove(start, value, Math.max(need, value + 1));
            }
          });
    } catch (Stopped stopped) {
      if (!arrived) {
        throw stopped;
      }
    } finally {
      // How far the proof got when local search arrived depends on timing, so it does not count.
      if (prover != null && !arrived) {
        standing.bound(prover.upperBound());
      }
    }
    if (prover != null && !arrived && prover.value() > standing.internal()) {
      standing.offer(prover.tree());
    }
    proving |= standing.internal() - value <= (target - value) / 8;
    round = Math.min(LONGEST_ROUND, round + round / 2);
  }

  private void climb(int[] start, int value, int target, long units) {
    if (climber == null || climber.value() < value) {
      climber = new Climber(problem, start, run.random(value), run.meter());
    }
    for (long left = units; left > 0 && climber.value() < target; left -= LONGEST_ROUND) {
      int before = climber.value();
      climber.work(target, Math.min(left, LONGEST_ROUND));
      if (climber.value() > before) {
        standing.offer(climber.tree());
      }
    }
    arrived = climber.value() >= target;
  }

  private void prove(int[] start, int value, int need) {
    if (prover == null) {
      prover = new Prover(problem, run.until(() -> arrived).meter());
    }
    if (value > taught && value > prover.value()) {
      taught = value;
      prover.learn(start);
    }
    prover.work(need, round);
    if (prover.isOutOfMemory()) {
      standing.note("The proof would outgrow Java's memory, so the bound stopped improving.");
    }
  }
}
