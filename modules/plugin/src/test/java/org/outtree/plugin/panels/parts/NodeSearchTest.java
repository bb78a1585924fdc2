package org.outtree.plugin.panels.parts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.outtree.plugin.testing.TestWorkspace;
import org.outtree.plugin.workspace.Snapshot;

class NodeSearchTest {
  @Test
  void ranksWholeNamesThenBeginningsThenPartsWhateverCaseAndAccents() {
    TestWorkspace workspace = TestWorkspace.of("1 2 3 koln 5");
    workspace.node("1").setLabel("Neukölln und Köln");
    workspace.node("2").setLabel("KÖLNER Dom");
    workspace.node("3").setLabel("Bonn");
    NodeSearch search = new NodeSearch(Snapshot.of(workspace.graph(), null));

    assertThat(search.matches(" Köln ", 10)).containsExactly(3, 1, 0);
    assertThat(search.matches("koln", 2)).containsExactly(3, 1);
    assertThat(search.matches("3", 10)).containsExactly(2);
    assertThat(search.matches("Essen", 10)).isEmpty();
  }
}
