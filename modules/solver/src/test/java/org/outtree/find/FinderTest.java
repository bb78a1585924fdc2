package org.outtree.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outtree.graph.Digraph;
import org.outtree.graph.Direction;
import org.outtree.pattern.NodeTable;
import org.outtree.pattern.Pattern;
import org.outtree.run.BadInputException;
import org.outtree.run.Monitor;
import org.outtree.run.Settings;
import org.outtree.run.Status;

class FinderTest {
  private static final Settings SETTINGS = Settings.defaults();

  private static FindQuery query(String pattern) {
    return FindQuery.of(Pattern.parse(pattern));
  }

  @Test
  void refusesABadQuestion() {
    Digraph graph = Graphs.path(3);
    assertThatThrownBy(() -> Finder.find(graph, query("path:2").withRoot(3), SETTINGS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("root 3");
    assertThatThrownBy(() -> Finder.find(graph, query("a{x=1} -> b"), SETTINGS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("node table");
    assertThatThrownBy(() -> query("path:2").withCopies(0)).isInstanceOf(BadInputException.class);
  }

  @Test
  void saysWhyThereIsNoCopy() {
    Digraph graph = Graphs.path(6);
    assertThat(Finder.find(graph, query("path:7"), SETTINGS).reason()).contains("7 against 6");
    assertThat(Finder.find(graph, query("a -> b, b -> c, b -> d"), SETTINGS).reason())
        .isEqualTo("Pattern node b has 2 children, but no node of the graph leads to more than 1.");
    assertThat(Finder.find(graph, query("a -> b").withRoot(5), SETTINGS).reason())
        .isEqualTo("Pattern node a has a child, but no node that may play it leads to another.");
  }

  @Test
  void findsAMillionNodePathWithoutRecursion() {
    FindResult result = Finder.find(Graphs.path(1_000_000), query("path:1000000"), SETTINGS);
    assertThat(result.status()).isEqualTo(Status.FOUND);
    assertThat(result.engine()).isEqualTo(FindEngine.SEARCH);
    assertThat(result.forest().node(999_999)).isEqualTo(999_999);
  }

  @Test
  void aPatternTooLargeForTheTablesIsStillRefutedByDepth() {
    FindQuery query = query("path:150000").withRoot(60_000);
    assertThat(Finder.find(Graphs.path(200_000), query, SETTINGS).status())
        .isEqualTo(Status.ABSENT);
  }

  @Test
  void choosesCopiesSoThatMoreFit() {
    for (int seed = 0; seed < 20; seed++) {
      FindQuery query = query("path:3").withDirection(Direction.IGNORE).withCopies(100);
      FindResult result = Finder.find(Graphs.path(30), query, SETTINGS.withSeed(seed));
      assertThat(result.forest().treeCount()).isEqualTo(10);
      assertThat(result.copiesCutShort()).isFalse();
      assertThat(result.reason()).contains("however they are chosen");
    }
  }

  @Test
  void keepsTheCopiesFoundBeforeACancellation() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return cancelled.get();
          }

          @Override
          public void progress(String phase, double fraction) {
            cancelled.compareAndSet(false, fraction > 0.1);
          }
        };
    FindQuery query = query("path:2").withCopies(50_000);
    FindResult result = Finder.find(Graphs.path(100_000), query, SETTINGS.withMonitor(monitor));
    assertThat(result.status()).isEqualTo(Status.FOUND);
    assertThat(result.forest().treeCount()).isBetween(5000, 10_000);
    assertThat(result.copiesCutShort()).isTrue();
    assertThat(result.reason()).contains("cancelled");
  }

  @Test
  void aCancellationEndsTheTestingOfConditions() {
    int nodes = 100_000;
    AtomicInteger reads = new AtomicInteger();
    NodeTable numbers =
        new NodeTable() {
          @Override
          public int nodeCount() {
            return nodes;
          }

          @Override
          public List<String> columns() {
            return List.of("x");
          }

          @Override
          public Object value(String column, int node) {
            reads.incrementAndGet();
            return node;
          }
        };
    Digraph graph = Graphs.path(nodes);
    Settings cancelling = SETTINGS.withMonitor(() -> reads.get() >= 10);
    FindQuery query = query("a{x=1} -> b{x=2}").withNodeTable(numbers).withAllRoots(true);

    FindResult result = Finder.find(graph, query, cancelling);

    assertThat(result.status()).isEqualTo(Status.UNDECIDED);
    assertThat(result.undecidedRootCount()).isEqualTo(nodes);
    assertThat(reads).hasValueLessThan(nodes / 10);
    FindQuery unknown = query("a{x=1} -> b{y=2}").withNodeTable(numbers);
    assertThatThrownBy(() -> Finder.find(graph, unknown, cancelling))
        .hasMessageContaining("no column");
  }

  @Test
  void hardQuestionsGiveTheSameTreeOnAnyThreadCount() {
    SplittableRandom random = new SplittableRandom(3);
    List<Status> statuses = new ArrayList<>();
    for (int size = 26; size <= 36; size += 2) {
      Digraph.Builder builder = Graphs.hubs(8, 300);
      for (int arc = 0; arc < 40; arc++) {
        builder.addArc(random.nextInt(308), random.nextInt(308));
      }
      Digraph graph = builder.build();
      FindResult one = Finder.find(graph, query("path:" + size), SETTINGS.withThreads(1));
      FindResult three = Finder.find(graph, query("path:" + size), SETTINGS.withThreads(3));
      assertThat(three.forest()).usingRecursiveComparison().isEqualTo(one.forest());
      statuses.add(one.status());
    }
    assertThat(statuses).containsOnly(Status.FOUND, Status.ABSENT);
  }

  @Test
  void theSearchAndTheSieveAgreeOnAllRootsOfGraphsTooLargeForBruteForce() {
    SplittableRandom random = new SplittableRandom(4);
    int roots = 0;
    for (int trial = 0; trial < 30; trial++) {
      Digraph.Builder builder = Digraph.builder(400);
      for (int edge = 0; edge < 330; edge++) {
        int from = random.nextInt(400);
        builder.addEdge(from, (from + 1 + random.nextInt(trial % 2 == 0 ? 6 : 399)) % 400);
      }
      int[] parents =
          IntStream.range(0, 12).map(i -> i == 0 ? -1 : random.nextInt(i / 2, i)).toArray();
      FindQuery query = FindQuery.of(Pattern.ofParents(parents)).withAllRoots(true);
      Digraph graph = builder.build();
      FindResult search = Finder.find(graph, query.withEngine(FindEngine.SEARCH), SETTINGS);
      FindResult sieve = Finder.find(graph, query.withEngine(FindEngine.SIEVE), SETTINGS);
      for (int node = 0; node < 400; node++) {
        assertThat(search.canRoot(node)).isEqualTo(sieve.canRoot(node));
      }
      roots += search.rootCount();
    }
    assertThat(roots).isBetween(500, 10_000);
  }
}
