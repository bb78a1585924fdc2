package org.outtree.internal.paper.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.outtree.internal.run.Meter;
import org.outtree.internal.run.Run;
import org.outtree.internal.run.Stopped;
import org.outtree.run.Settings;

class FamiliesTest {
  private static final double MEMBER_WORK = 1e3;

  private final Meter meter = new Run(Settings.defaults()).meter();

  @ParameterizedTest
  @EnumSource(FamilyKind.class)
  void smallFamiliesServeEverySet(FamilyKind kind) {
    for (int n = 1; n <= 11; n++) {
      for (int k = 1; k <= Math.min(n, 8); k++) {
        for (Blueprint blueprint :
            new Blueprint[] {Blueprint.of(kind, n, k, MEMBER_WORK), Blueprint.greedy(kind, n, k)}) {
          Family family = blueprint.build(meter);
          assertThat((double) family.size()).isLessThanOrEqualTo(blueprint.size());
          assertThat(servesAll(kind, family, n, new int[k], 0)).as("%d of %d", k, n).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UNIVERSAL, 400, 2", "UNIVERSAL, 70, 3", "UNIVERSAL, 40, 4", "UNIVERSAL, 24, 5",
    "PERFECT, 400, 2", "PERFECT, 70, 3", "PERFECT, 45, 4", "PERFECT, 30, 5"
  })
  void familiesUnderASplitterServeEverySet(FamilyKind kind, int n, int k) {
    Family family = Blueprint.of(kind, n, k, MEMBER_WORK).build(meter);
    assertThat(family).isInstanceOf(Splitter.class);
    assertThat(servesAll(kind, family, n, new int[k], 0)).isTrue();
  }

  @ParameterizedTest
  @EnumSource(FamilyKind.class)
  void familiesOnAMillionElementsServeRandomSets(FamilyKind kind) {
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 1; k <= 4; k++) {
      Family family = Blueprint.of(kind, 1_000_000, k, MEMBER_WORK).build(meter);
      for (int i = 0; i < 200; i++) {
        int[] set = random.ints(0, 1_000_000).distinct().limit(k).toArray();
        assertThat(serves(kind, family, set)).isTrue();
      }
    }
  }

  @Test
  void aSplitterWithOnePointTooFewFails() {
    Family small = Blueprint.greedy(FamilyKind.PERFECT, 5, 3).build(meter);
    assertThat(servesAll(FamilyKind.PERFECT, new Splitter(5, 4, small), 25, new int[3], 0))
        .isTrue();
    assertThat(servesAll(FamilyKind.PERFECT, new Splitter(5, 3, small), 25, new int[3], 0))
        .isFalse();
  }

  @ParameterizedTest
  @EnumSource(FamilyKind.class)
  void aFamilyBeyondReachHasNoBlueprint(FamilyKind kind) {
    assertThat(Blueprint.of(kind, 1000, 20, MEMBER_WORK).size()).isInfinite();
  }

  @ParameterizedTest
  @EnumSource(FamilyKind.class)
  void buildingCanBeCancelled(FamilyKind kind) {
    AtomicInteger polls = new AtomicInteger();
    Run run = new Run(Settings.defaults().withMonitor(() -> polls.incrementAndGet() > 100));
    assertThatThrownBy(() -> Blueprint.greedy(kind, 23, 7).build(run.meter()))
        .isInstanceOf(Stopped.class);
  }

  private static boolean servesAll(FamilyKind kind, Family family, int n, int[] set, int chosen) {
    if (chosen == set.length) {
      return serves(kind, family, set);
    }
    return IntStream.range(chosen == 0 ? 0 : set[chosen - 1] + 1, n)
        .allMatch(
            element -> {
              set[chosen] = element;
              return servesAll(kind, family, n, set, chosen + 1);
            });
  }

  private static boolean serves(FamilyKind kind, Family family, int[] set) {
    boolean universal = kind == FamilyKind.UNIVERSAL;
    int all = (1 << set.length) - 1;
    BitSet seen = new BitSet();
    for (long member = 0; member < family.size(); member++) {
      int bits = 0;
      for (int element : set) {
        int color = family.color(member, element);
        bits = universal ? 2 * bits + color : bits | (1 << color);
      }
      seen.set(bits);
      if (universal ? seen.nextClearBit(0) > all : bits == all) {
        return true;
      }
    }
    return false;
  }
}
