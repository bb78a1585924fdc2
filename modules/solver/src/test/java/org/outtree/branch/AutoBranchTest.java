package org.outtree.branch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outtree.graph.Digraph;
import org.outtree.graph.Direction;
import org.outtree.run.BadInputException;
import org.outtree.run.Monitor;
import org.outtree.run.Settings;
import org.outtree.run.Status;

class AutoBranchTest extends BranchEngineTest {
  private static final Settings SETTINGS = Settings.defaults();

  @Override
  protected BranchEngine engine() {
    return BranchEngine.AUTO;
  }

  @Override
  protected boolean isExact() {
    return true;
  }

  @Override
  protected int mostNodes() {
    return 9;
  }

  @Override
  protected int sampleCount() {
    return 600;
  }

  @Test
  void anEmptyGraphHasNoTreeAndOneNodeIsOne() {
    BranchQuery query = BranchQuery.of(Span.ALL);
    BranchResult empty = Brancher.branch(Digraph.builder(0).build(), query, SETTINGS);
    assertThat(empty.status()).isEqualTo(Status.ABSENT);
    assertThat(empty.reason()).contains("no nodes");
    BranchResult single = Brancher.branch(Digraph.builder(1).build(), query, SETTINGS);
    assertThat(single.forest().size()).isEqualTo(1);
    assertThat(single.isOptimal()).isTrue();
  }

  @Test
  void namesTheSourceComponentsAndTheSpansThatWork() {
    Digraph graph = Digraph.builder(4).addEdge(0, 1).addArc(1, 2).addArc(3, 2).build();
    BranchResult result = Brancher.branch(graph, BranchQuery.of(Span.ALL), SETTINGS);
    SourceComponents sources = result.obstacle().orElseThrow();
    assertThat(new int[] {sources.count(), sources.example(0), sources.example(1)})
        .containsExactly(2, 0, 3);
    assertThat(result.reason()).contains("2 source components", "forest", "reachable", "any");
  }

  @Test
  void refusesBadQuestions() {
    Digraph graph = Digraph.builder(2).build();
    BranchQuery query = BranchQuery.of(Span.REACHABLE);
    assertThatThrownBy(() -> query.withK(-1)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> Brancher.branch(graph, query, SETTINGS))
        .hasMessageContaining("needs a root");
    assertThatThrownBy(() -> Brancher.branch(graph, query.withRoot(2), SETTINGS))
        .hasMessageContaining("root 2");
  }

  @ParameterizedTest
  @EnumSource(names = {"ALL", "ANY"})
  void copesWithAPathOfAMillionNodes(Span span) {
    int nodes = 1_000_000;
    Digraph.Builder path = Digraph.builder(nodes);
    for (int v = 1; v < nodes; v++) {
      path.addEdge((v - 1 + nodes / 2) % nodes, (v + nodes / 2) % nodes);
    }
    BranchResult result = Brancher.branch(path.build(), BranchQuery.of(span), SETTINGS);
    assertThat(result.forest().internalCount()).isEqualTo(nodes - 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsAPlantedHamiltonianPathWithTheSameTreeOnAnyThreadCount(boolean undirected) {
    BranchQuery query =
        BranchQuery.of(Span.ALL).withDirection(undirected ? Direction.IGNORE : Direction.FORWARD);
    Digraph graph = plantedPath(400);
    BranchResult alone = Brancher.branch(graph, query, SETTINGS.withThreads(1));
    assertThat(alone.forest().internalCount()).isEqualTo(399);
    assertThat(arcs(Brancher.branch(graph, query, SETTINGS.withThreads(3)).forest()))
        .isEqualTo(arcs(alone.forest()));
  }

  @Test
  void aCancelKeepsTheBestTreeButNeverSaysNo() {
    Digraph graph = plantedPath(5000);
    BranchQuery query = BranchQuery.of(Span.ALL).withDirection(Direction.IGNORE);
    BranchResult most = Brancher.branch(graph, query, cancelledOnceSearching());
    assertThat(most.status()).isEqualTo(Status.FOUND);
    assertThat(most.upperBound()).isEqualTo(4999);
    assertThat(most.isOptimal()).isFalse();
    assertThat(most.reason()).contains("cancelled");
    BranchResult asked = Brancher.branch(graph, query.withK(4999), cancelledOnceSearching());
    assertThat(asked.status()).isEqualTo(Status.UNDECIDED);
    assertThat(asked.reason()).contains("cancelled", "best tree so far");
  }

  @Test
  void aTimeOutKeepsTheBestTreeButNeverSaysNo() {
    Digraph graph = plantedPath(1000);
    Settings settings = SETTINGS.withTimeLimit(Duration.ofNanos(1));
    BranchQuery query = BranchQuery.of(Span.ALL).withDirection(Direction.IGNORE);
    assertThat(Brancher.branch(graph, query, settings).forest().size()).isEqualTo(1000);
    BranchResult asked = Brancher.branch(graph, query.withK(999), settings);
    assertThat(asked.status()).isEqualTo(Status.UNDECIDED);
    assertThat(asked.reason()).contains("time limit");
  }

  private static Settings cancelledOnceSearching() {
    AtomicBoolean searching = new AtomicBoolean();
    return SETTINGS.withMonitor(
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return searching.get();
          }

          @Override
          public void progress(String phase, double fraction) {
            searching.set(phase.contains("so far"));
          }
        });
  }

  private static Digraph plantedPath(int nodes) {
    SplittableRandom random = new SplittableRandom(nodes);
    int[] order = random.ints(0, nodes).distinct().limit(nodes).toArray();
    Digraph.Builder builder = Digraph.builder(nodes);
    for (int i = 1; i < nodes; i++) {
      builder.addArc(order[i - 1], order[i]).addArc(random.nextInt(nodes), random.nextInt(nodes));
    }
    return builder.build();
  }
}
