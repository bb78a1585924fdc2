package org.outtree.plugin.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.graph.api.types.IntervalStringMap;
import org.gephi.graph.api.types.TimestampStringMap;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outtree.branch.Span;
import org.outtree.plugin.answer.Answer;
import org.outtree.plugin.answer.BranchAnswer;
import org.outtree.plugin.answer.BranchRequest;
import org.outtree.plugin.answer.Failure;
import org.outtree.plugin.answer.FindAnswer;
import org.outtree.plugin.answer.FindRequest;
import org.outtree.plugin.filters.BranchSearchFilter;
import org.outtree.plugin.testing.TestFilters;
import org.outtree.plugin.testing.TestWorkspace;
import org.outtree.run.Monitor;
import org.outtree.run.Settings;
import org.outtree.run.Status;

/** Whatever happens during a run, the user's workspace stays whole and unlocked. */
class WorkspaceSafetyTest {
  private static final String READING = "Reading the graph";
  private static final String SEARCHING = "Searching";
  private static final String WRITING = "Writing the columns";
  private static final FindRequest FROM_A = FindRequest.of("path:3").withRoot("a");
  private static final FindRequest FROM_C = FindRequest.of("path:2").withRoot("c");
  private static final BranchRequest FOREST = BranchRequest.of(Span.FOREST);

  private TestWorkspace workspace;
  private Map<String, Object> before;

  @BeforeEach
  void markEarlierResults() {
    workspace = TestWorkspace.of("a>b b>c c>d e");
    workspace.find(FROM_C);
    workspace.branch(BranchRequest.of(Span.REACHABLE).withRoot("c"));
    before = workspace.contents();
  }

  /** Returns settings that do something once, when a run reaches a phase. */
  private static Settings at(String phase, Runnable action) {
    AtomicBoolean done = new AtomicBoolean();
    return Settings.defaults()
        .withMonitor(
            new Monitor() {
              @Override
              public boolean isCancelled() {
                return false;
              }

              @Override
              public void progress(String now, double fraction) {
                if (now.equals(phase) && !done.getAndSet(true)) {
                  action.run();
                }
              }
            });
  }

  private void assertUntouched(Answer answer, Failure.Kind kind) {
    assertThat(answer.failure().map(Failure::kind)).contains(kind);
    assertThat(answer.status()).isEqualTo(Status.UNDECIDED);
    assertThat(workspace.contents()).isEqualTo(before);
    workspace.assertUnlocked();
  }

  @ParameterizedTest
  @ValueSource(strings = {READING, SEARCHING, WRITING})
  void cancelKeepsTheEarlierResult(String phase) {
    OutTreeSearch search = new OutTreeSearch(FROM_A);
    search.setRequest(FROM_A.withSettings(at(phase, search::cancel)));
    search.execute(workspace.model());
    assertUntouched(search.answer(), Failure.Kind.CANCELLED);

    InternalOutBranching branching = new InternalOutBranching(FOREST);
    branching.setRequest(FOREST.withSettings(at(phase, branching::cancel)));
    branching.execute(workspace.model());
    assertUntouched(branching.answer(), Failure.Kind.CANCELLED);
  }

  @Test
  void cancelBeforeTheStartCountsOnce() {
    OutTreeSearch search = new OutTreeSearch(FROM_A);
    search.cancel();
    search.execute(workspace.model());
    assertUntouched(search.answer(), Failure.Kind.CANCELLED);

    search.execute(workspace.model());
    assertThat(search.answer().status()).isEqualTo(Status.FOUND);
  }

  @Test
  void timeOutKeepsTheEarlierResult() {
    Settings instant = Settings.defaults().withTimeLimit(Duration.ofNanos(1));
    FindAnswer answer = workspace.find(FROM_A.withSettings(instant));

    assertThat(answer.status()).isEqualTo(Status.UNDECIDED);
    assertThat(workspace.contents()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {READING, SEARCHING, WRITING})
  void faultOrLackOfMemoryKeepsTheEarlierResult(String phase) {
    Runnable fault =
        () -> {
          throw new IllegalStateException("broken");
        };
    Runnable noMemory =
        () -> {
          throw new OutOfMemoryError();
        };
    assertUntouched(workspace.find(FROM_A.withSettings(at(phase, fault))), Failure.Kind.FAULT);
    assertUntouched(
        workspace.branch(FOREST.withSettings(at(phase, noMemory))), Failure.Kind.OUT_OF_MEMORY);
  }

  @Test
  void failedRunsCarryTheEarlierReportAlong() {
    StatisticsController controller = TestWorkspace.service(StatisticsController.class);
    workspace.find("marker -> b");
    workspace.find("first ->");
    workspace.find("second ->");

    assertThat(controller.getModel().getReport(OutTreeSearch.class))
        .containsSubsequence("second", "last result before", "marker")
        .containsOnlyOnce("last result before")
        .doesNotContain("first -");
  }

  @Test
  void noLockIsHeldDuringTheSearch() {
    List<String> checked = new ArrayList<>();
    Runnable check =
        () -> {
          workspace.assertUnlocked();
          checked.add("unlocked");
        };
    workspace.find(FROM_A.withSettings(at(SEARCHING, check)));
    workspace.branch(FOREST.withSettings(at(SEARCHING, check)));
    assertThat(checked).hasSize(2);
  }

  @Test
  void anEditOutsideTheTreeIsNoted() {
    Runnable edit =
        () -> {
          workspace.graph().removeNode(workspace.node("e"));
          workspace.add("new>a");
        };
    FindAnswer answer = workspace.find(FROM_A.withAllRoots(true).withSettings(at(SEARCHING, edit)));

    assertThat(answer.notes()).singleElement().asString().contains("edited");
    assertThat(workspace.marked("outtree_member")).containsExactly("a", "b", "c", "a>b", "b>c");
    assertThat(workspace.nodeCells("outtree_can_root")).containsOnlyKeys("a", "b", "c", "d");
  }

  @ParameterizedTest
  @ValueSource(strings = {"node", "edge", "replaced", "everything"})
  void deletingPartOfTheTreeMarksNothing(String what) {
    Runnable edit =
        () -> {
          switch (what) {
            case "edge" -> workspace.graph().removeEdge(workspace.edge("a>b"));
            case "everything" -> workspace.graph().clear();
            default -> workspace.graph().removeNode(workspace.node("b"));
          }
          // The same ids and store ids come back, on other objects.
          workspace.add(what.equals("replaced") ? "a>b b>c" : "");
          before = workspace.contents();
        };
    FindAnswer answer = workspace.find(FROM_A.withSettings(at(SEARCHING, edit)));
    assertUntouched(answer, Failure.Kind.GRAPH_CHANGED);
  }

  @Test
  void theFilterMayChangeDuringARun() {
    workspace.showOnly("a", "b");
    GraphView first = workspace.model().getVisibleView();
    Runnable change =
        () -> {
          workspace.showOnly("d", "e");
          workspace.model().destroyView(first);
        };
    BranchAnswer answer = workspace.branch(FOREST.withSettings(at(SEARCHING, change)));

    assertThat(answer.graph().isFiltered()).isTrue();
    assertThat(workspace.marked("branching_member")).containsExactly("a", "b", "a>b");
  }

  @Test
  void columnsMayBeDeletedDuringARun() {
    Runnable delete = () -> workspace.model().getNodeTable().removeColumn("outtree_depth");
    workspace.find(FROM_A.withSettings(at(WRITING, delete)));
    assertThat(workspace.nodeCells("outtree_depth")).isEqualTo(Map.of("a", 0, "b", 1, "c", 2));
  }

  @Test
  void closingTheWorkspaceEndsTheRunAndSparesTheNext() {
    TestWorkspace other = TestWorkspace.beside("a>b b>c");
    Map<String, Object> otherBefore = other.contents();
    TestWorkspace.projects().openWorkspace(workspace.workspace());
    Runnable close = () -> TestWorkspace.projects().deleteWorkspace(workspace.workspace());
    FindAnswer answer = workspace.find(FROM_A.withSettings(at(SEARCHING, close)));

    assertUntouched(answer, Failure.Kind.CANCELLED);
    assertThat(answer.failure().orElseThrow().message()).contains("closed");
    assertThat(other.contents()).isEqualTo(otherBefore);
  }

  @Test
  void switchingTheWorkspaceDoesNotRedirectTheResult() {
    List<TestWorkspace> other = new ArrayList<>();
    workspace.find(FROM_A.withSettings(at(SEARCHING, () -> other.add(TestWorkspace.beside("a")))));

    assertThat(workspace.marked("outtree_member")).contains("a>b");
    assertThat(other.get(0).model().getNodeTable().hasColumn("outtree_member")).isFalse();
  }

  @Test
  void runsAtOnceInOneWorkspaceLeaveOneWholeResultEach() {
    for (int round = 0; round < 20; round++) {
      TestWorkspace shared = TestWorkspace.of("a>b b>c c>d e");
      Phaser together = new Phaser(3);
      Runnable meet = together::arriveAndAwaitAdvance;
      runAtOnce(
          () -> new OutTreeSearch(FROM_A.withSettings(at(WRITING, meet))).execute(shared.model()),
          () -> new OutTreeSearch(FROM_C.withSettings(at(WRITING, meet))).execute(shared.model()),
          () ->
              new InternalOutBranching(FOREST.withSettings(at(WRITING, meet)))
                  .execute(shared.model()));

      assertThat(List.of(shared.marked("outtree_member"), shared.nodeCells("outtree_depth")))
          .isIn(
              List.of(List.of("a", "b", "c", "a>b", "b>c"), Map.of("a", 0, "b", 1, "c", 2)),
              List.of(List.of("c", "d", "c>d"), Map.of("c", 0, "d", 1)));
      assertThat(shared.marked("branching_member")).hasSize(8);
      shared.assertUnlocked();
    }
  }

  @Test
  void runsAtOnceInTwoWorkspacesStayApart() {
    TestWorkspace other = TestWorkspace.beside("a>x x>y");
    Phaser together = new Phaser(2);
    Runnable meet = together::arriveAndAwaitAdvance;
    runAtOnce(
        () ->
            new OutTreeSearch(FROM_A.withSettings(at(SEARCHING, meet))).execute(workspace.model()),
        () -> new OutTreeSearch(FROM_A.withSettings(at(SEARCHING, meet))).execute(other.model()));

    assertThat(workspace.marked("outtree_member")).containsExactly("a", "b", "c", "a>b", "b>c");
    assertThat(other.marked("outtree_member")).containsExactly("a", "x", "y", "a>x", "x>y");
  }

  private static void runAtOnce(Runnable... runs) {
    List<CompletableFuture<Void>> started = new ArrayList<>();
    for (Runnable run : runs) {
      started.add(CompletableFuture.runAsync(run, task -> new Thread(task).start()));
    }
    started.forEach(run -> assertThat(run).succeedsWithin(60, TimeUnit.SECONDS));
  }

  @Test
  void aRunUnderAFilterLeavesNoStaleMarks() {
    workspace.find(FROM_C.withAllRoots(true));
    workspace.showOnly("a", "b");
    workspace.find(FindRequest.of("path:2").withAllRoots(true));

    assertThat(workspace.marked("outtree_member")).containsExactly("a", "b", "a>b");
    for (String field : List.of("tree", "depth", "position", "can_root")) {
      assertThat(workspace.nodeCells("outtree_" + field)).containsOnlyKeys("a", "b");
    }
    assertThat(workspace.nodeCells("outtree_parent")).containsOnlyKeys("b");
    assertThat(workspace.nodeCells("outtree_role")).containsEntry("c", "none");
    assertThat(workspace.edgeCells("outtree_tree")).containsOnlyKeys("a>b");
  }

  @Test
  void aDynamicGraphIsReadAtTheVisibleTime() {
    boolean stamps =
        workspace.model().getConfiguration().getTimeRepresentation()
            == TimeRepresentation.TIMESTAMP;
    Class<?> type = stamps ? TimestampStringMap.class : IntervalStringMap.class;
    Column state = workspace.model().getNodeTable().addColumn("state", type);
    Map.of("a", 1.0, "b", 2.0)
        .forEach(
            (id, time) -> {
              if (stamps) {
                workspace.node(id).addTimestamp(time);
                workspace.node(id).setAttribute(state, "ill", time);
              } else {
                workspace.node(id).addInterval(new Interval(time, time));
                workspace.node(id).setAttribute(state, "ill", new Interval(time, time));
              }
            });
    workspace.showOnly("a", "b", "c", "d");

    for (Map.Entry<Double, String> at : Map.of(1.0, "a>b", 2.0, "b>c").entrySet()) {
      GraphView view = workspace.model().getVisibleView();
      workspace.model().setTimeInterval(view, new Interval(at.getKey(), at.getKey()));
      workspace.find("x{state=ill} -> y");
      assertThat(workspace.edgeCells("outtree_tree")).containsOnlyKeys(at.getValue());
    }
    assertThat(workspace.model().getTimeBounds()).isEqualTo(new Interval(1, 2));
  }

  @Test
  void aTurkishLocaleChangesNothing() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      TestWorkspace turkish = TestWorkspace.of("a>b b>c");
      turkish
          .node("b")
          .setAttribute(turkish.model().getNodeTable().addColumn("KIND", String.class), "I");
      for (String pattern : List.of("x{KIND=I} -> y", "x{kind=I} -> y", "x{ID=b} -> y")) {
        assertThat(turkish.find(pattern).status()).isEqualTo(Status.FOUND);
        assertThat(turkish.nodeCells("outtree_position")).isEqualTo(Map.of("b", "x", "c", "y"));
      }
      turkish.branch(FOREST);
      assertThat(turkish.nodeCells("branching_role")).containsEntry("b", "internal");
      assertThat(
              TestFilters.passing(
                  TestFilters.add(
                      BranchSearchFilter.Builder.class, "direction", "ignore", "root", "b")))
          .hasSize(5);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void shuffledRowsGiveTheSameOptimum() {
    Random random = new Random(7);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 70; i++) {
      rows.add(random.nextInt(40) + (i % 5 == 0 ? "-" : ">") + random.nextInt(40));
    }
    List<Integer> optima = new ArrayList<>();
    for (int round = 0; round < 6; round++) {
      Collections.shuffle(rows, random);
      BranchAnswer answer = TestWorkspace.of(String.join(" ", rows)).branch(FOREST);
      assertThat(answer.result().orElseThrow().isOptimal()).isTrue();
      optima.add(answer.forest().internalCount());
    }
    assertThat(optima).containsOnly(optima.get(0)).doesNotContain(0);
  }
}
