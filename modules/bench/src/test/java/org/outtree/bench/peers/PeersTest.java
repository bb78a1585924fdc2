package org.outtree.bench.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.outtree.bench.cases.Case;
import org.outtree.bench.cases.Cases;
import org.outtree.bench.cases.Generators;
import org.outtree.bench.cases.Network;

/** A comparison is worth something only if the peers answer the same question. */
class PeersTest {
  @TempDir Path folder;

  private List<Case> cases(List<String> fields) throws IOException {
    List<String> lines = fields.stream().map(own -> "{name: c, " + own + "}").toList();
    return Cases.read(Files.write(folder.resolve("cases.jsonl"), lines));
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  void cpSatAgreesWithOutTreeOnEverySpan() throws IOException {
    List<String> fields = new ArrayList<>();
    for (int arcs = 10; arcs <= 34; arcs += 6) {
      Network network = Network.saved(Generators.scaleFree(9, arcs), folder.resolve(arcs + ".csv"));
      String root = ", root: " + network.id(network.busiestNode());
      for (String rest :
          List.of(
              "all",
              "all" + root,
              "forest",
              "any",
              "any" + root,
              "reachable" + root,
              "any, k: 6")) {
        fields.add("job: branch, graph: " + arcs + ".csv, span: " + rest);
      }
    }
    List<Result.Verdict> verdicts = new ArrayList<>();
    for (Case question : cases(fields)) {
      Result theirs = new CpSat().solve(question, 60);
      Result ours = new Ours(folder).solve(question, 60);
      assertThat(theirs.verdict).isEqualTo(ours.verdict);
      assertThat(theirs.contradicts(ours)).as("%s against %s", theirs, ours).isFalse();
      verdicts.add(theirs.verdict);
    }
    assertThat(verdicts).containsOnly(Result.Verdict.YES, Result.Verdict.NO);
  }

  @Test
  void aPeersCopyIsChecked() throws IOException {
    Files.writeString(folder.resolve("g.csv"), "Source,Target,Type\na,b,Undirected\nb,c,\n");
    Case question = cases(List.of("job: find, graph: g.csv, pattern: 'path:3'")).get(0);
    assertThat(Printout.isCopy("(0 -> 0) (1 -> 1) (2 -> 2)", question)).isTrue();
    assertThat(Printout.isCopy("(0 -> 2) (1 -> 1) (2 -> 0)", question)).isFalse();
    assertThat(Printout.isCopy("(0 -> 0) (1 -> 1) (2 -> 0)", question)).isFalse();
    assertThat(Printout.isCopy("(0 -> 0) (1 -> 1)", question)).isFalse();
  }

  @Test
  void aTreeAboveABoundIsAContradictionAndATimeOutIsNot() {
    Result open = new Result(Result.Verdict.UNDECIDED, 1, 1, 5, 7);
    assertThat(open.contradicts(new Result(Result.Verdict.YES, 1, 1, 7, 7))).isFalse();
    assertThat(open.contradicts(new Result(Result.Verdict.YES, 1, 1, 8, 8))).isTrue();
    assertThat(open.contradicts(new Result(Result.Verdict.YES, 1, 1, 4, 4))).isTrue();
    Result no = Result.of(Result.Verdict.NO, 1, 1);
    assertThat(no.contradicts(Result.of(Result.Verdict.YES, 1, 1))).isTrue();
    assertThat(no.contradicts(Result.of(Result.Verdict.UNDECIDED, 1, 1))).isFalse();
  }
}
