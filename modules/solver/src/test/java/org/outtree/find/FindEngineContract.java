package org.outtree.find;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outtree.graph.Digraph;
import org.outtree.pattern.Pattern;
import org.outtree.run.Settings;
import org.outtree.run.Status;

/** What every find engine must do, held against brute force on seeded random questions. */
public abstract class FindEngineContract {
  private static final Settings SETTINGS = Settings.defaults().withThreads(1);
  private static final BitSet NONE = new BitSet();

  protected abstract FindEngine engine();

  /** Tells whether the engine's "no" is always proven. */
  protected abstract boolean isExact();

  protected int largestPattern() {
    return 8;
  }

  protected int mostNodes() {
    return 12;
  }

  /** Returns how many questions the main test asks; the costlier tests ask a part of that. */
  protected int sampleCount() {
    return 400;
  }

  private List<Sample> samples(int first, int count) {
    return IntStream.range(first, first + count)
        .mapToObj(seed -> new Sample(seed, mostNodes(), largestPattern()))
        .toList();
  }

  private FindResult ask(Digraph graph, FindQuery query, Settings settings) {
    FindResult result = Finder.find(graph, query.withEngine(engine()), settings);
    assertThat(result.errorBound()).isBetween(0.0, isExact() ? 0 : settings.errorBound());
    assertThat(result.forest().size() > 0).isEqualTo(result.status() == Status.FOUND);
    if (result.status() != Status.FOUND) {
      assertThat(result.reason()).endsWith(".");
    }
    if (result.status() == Status.PROBABLY_ABSENT) {
      assertThat(result.errorBound()).isPositive();
    }
    if (engine() != FindEngine.AUTO) {
      assertThat(result.engine()).isEqualTo(engine());
    }
    return result;
  }

  private static void assertStatus(Sample sample, FindResult result, boolean exists) {
    if (exists) {
      assertThat(result.status()).as("%s", sample).isEqualTo(Status.FOUND);
      sample.verify(result.forest());
    } else {
      assertThat(result.status()).as("%s", sample).isIn(Status.ABSENT, Status.PROBABLY_ABSENT);
    }
  }

  @Test
  void agreesWithBruteForce() {
    int found = 0;
    for (Sample sample : samples(0, sampleCount())) {
      boolean exists = sample.bruteForce(NONE).exists();
      assertStatus(sample, ask(sample.graph(), sample.query(), SETTINGS), exists);
      found += exists ? 1 : 0;
    }
    assertThat(found)
        .as("both answers are common")
        .isBetween(sampleCount() / 8, sampleCount() * 7 / 8);
  }

  @Test
  void keepsToAFixedRoot() {
    for (Sample sample : samples(1_000_000, sampleCount() / 2)) {
      int root = sample.graph().arcCount() % sample.graph().nodeCount();
      FindResult result =
          ask(sample.graph(), sample.query().withRoot(root).withCopies(2), SETTINGS);
      assertStatus(sample, result, sample.bruteForce(NONE).existsAt(root));
      if (result.status() == Status.FOUND) {
        assertThat(result.forest().treeCount()).isOne();
        assertThat(result.forest().node(0)).isEqualTo(root);
      }
    }
  }

  @Test
  void listsAllRootsWhateverRootIsFixed() {
    for (Sample sample : samples(2_000_000, sampleCount() / 4)) {
      FindQuery query = sample.query().withAllRoots(true);
      boolean fixed = sample.graph().arcCount() % 3 == 0;
      FindResult result = ask(sample.graph(), fixed ? query.withRoot(0) : query, SETTINGS);
      BruteForce reference = sample.bruteForce(NONE);
      assertStatus(sample, result, fixed ? reference.existsAt(0) : reference.exists());
      int count = 0;
      for (int node = 0; node < sample.graph().nodeCount(); node++) {
        CanRoot expected = reference.existsAt(node) ? CanRoot.YES : CanRoot.NO;
        assertThat(result.canRoot(node)).as("%s at %d", sample, node).isEqualTo(expected);
        count += expected == CanRoot.YES ? 1 : 0;
      }
      assertThat(result.rootCount()).isEqualTo(count);
      assertThat(result.undecidedRootCount()).isZero();
    }
  }

  @Test
  void addsDisjointCopiesUntilNoneFits() {
    for (Sample sample : samples(3_000_000, sampleCount() / 2)) {
      FindResult result = ask(sample.graph(), sample.query().withCopies(3), SETTINGS);
      assertStatus(sample, result, sample.bruteForce(NONE).exists());
      BitSet taken = sample.verify(result.forest());
      assertThat(result.copiesCutShort()).isFalse();
      assertThat(result.forest().treeCount()).isLessThanOrEqualTo(3);
      if (result.forest().treeCount() < 3) {
        assertThat(sample.bruteForce(taken).exists()).as("%s", sample).isFalse();
      }
    }
  }

  @Test
  void givesTheSameTreeOnAnyThreadCount() {
    for (Sample sample : samples(4_000_000, sampleCount() / 8)) {
      Settings settings = SETTINGS.withSeed(sample.graph().arcCount());
      FindQuery query = sample.query().withCopies(2);
      assertThat(ask(sample.graph(), query, settings.withThreads(3)).forest())
          .usingRecursiveComparison()
          .isEqualTo(ask(sample.graph(), query, settings).forest());
    }
  }

  @Test
  void aCancelledRunClaimsNothingFalse() {
    int undecided = 0;
    for (Sample sample : samples(5_000_000, sampleCount() / 4)) {
      AtomicInteger polls = new AtomicInteger(sample.graph().arcCount() % 6);
      Settings settings = SETTINGS.withMonitor(() -> polls.decrementAndGet() < 0);
      FindResult result = ask(sample.graph(), sample.query().withAllRoots(true), settings);
      BruteForce reference = sample.bruteForce(NONE);
      assertThat(polls.get()).as("polls after the cancellation").isGreaterThan(-4);
      if (result.status() == Status.UNDECIDED) {
        assertThat(result.reason()).contains("cancelled");
        undecided++;
      } else {
        assertStatus(sample, result, reference.exists());
      }
      for (int node = 0; node < sample.graph().nodeCount(); node++) {
        assertThat(result.canRoot(node))
            .as("%s at %d", sample, node)
            .isIn(CanRoot.UNDECIDED, reference.existsAt(node) ? CanRoot.YES : CanRoot.NO);
      }
    }
    assertThat(undecided).isPositive();
  }

  @Test
  void aTimeOutIsNeverANo() {
    Digraph graph = Digraph.builder(3).addArc(0, 1).build();
    Settings settings = SETTINGS.withTimeLimit(Duration.ofNanos(1));
    FindResult result = ask(graph, FindQuery.of(Pattern.parse("path:3")), settings);
    assertThat(result.status()).isEqualTo(Status.UNDECIDED);
    assertThat(result.reason()).contains("time limit");
  }

  @Test
  void answersOnAnEmptyGraphAndASingleNode() {
    FindQuery point = FindQuery.of(Pattern.ofParents(-1)).withAllRoots(true);
    assertThat(ask(Digraph.builder(0).build(), point, SETTINGS).status()).isEqualTo(Status.ABSENT);
    FindResult single = ask(Digraph.builder(1).addArc(0, 0).build(), point, SETTINGS);
    assertThat(single.status()).isEqualTo(Status.FOUND);
    assertThat(single.canRoot(0)).isEqualTo(CanRoot.YES);
  }
}
