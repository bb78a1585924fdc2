package org.outtree.plugin.filters;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;

class StoredTextTest {
  @Property(tries = 300, seed = "1")
  void anyTextComesBackFromPiecesOfAnySize(
      @ForAll @Chars({'a', '>', '%', '0', '4', '“', '”', '\r', '\0', '$', '\\', '\uD83C', 'é'})
          String text,
      @ForAll @IntRange(min = 1, max = 9) int piece) {
    String stored = StoredText.quote(text);
    StoredText read = new StoredText("before");
    for (int start = 0; start < stored.length(); start += piece) {
      assertThat(read.value()).isEqualTo("before");
      read.accept(stored.substring(start, Math.min(stored.length(), start + piece)));
    }
    assertThat(read.value()).isEqualTo(text);
    assertThat(stored).doesNotContain("\r", "\0", "\uD83C");
  }
}
