package org.outtree.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Terminal terminal =
      new Terminal(OutputStream.nullOutputStream(), err, UTF_8, false);

  @Test
  void showsTheShareDoneAndTheTimeOnOneLine() {
    try (ProgressBar bar =
        ProgressBar.open(terminal, "2/3 ", Duration.ofSeconds(60), () -> false)) {
      bar.progress("Sieving", 0.25);
      assertThat(bar.line(Duration.ofSeconds(3)))
          .isEqualTo("2/3 [#####---------------] 3 of 60 s  Sieving");
      bar.progress("x".repeat(200), Double.NaN);
      assertThat(bar.line(Duration.ofSeconds(7))).hasSize(79).containsPattern("\\[ *### *]");
    }
    assertThat(err.size()).isZero();
  }

  @Test
  void aNoteWipesTheBarFirst() {
    terminal.status("bar");
    terminal.note("note");
    assertThat(err.toString(UTF_8)).startsWith("\rbar\r\r   \rnote");
  }
}
