package org.outtree.cli.input;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.outtree.pattern.Pattern;
import org.outtree.pattern.PatternException;
import org.outtree.run.BadInputException;

/** A file of one pattern a line. Empty lines and those that start with # or % are skipped. */
public final class PatternFile {
  private final Origin origin;
  private final Map<Integer, String> lines = new LinkedHashMap<>();

  private PatternFile(Origin origin) {
    this.origin = origin;
  }

  /**
   * Reads and parses every pattern.
   *
   * @throws BadInputException at the first line that is no pattern, or if there is none
   */
  public static PatternFile read(Path path, ReadOptions options, Consumer<String> notes) {
    InputFile file = InputFile.read(path, notes);
    if (file.kind() != InputFile.Kind.TEXT) {
      throw file.origin.error("patterns come in a text file, one a line");
    }
    PatternFile patterns = new PatternFile(file.origin);
    String[] all = TextDecoder.decode(file, options.charset()).split("\n", -1);
    for (int i = 0; i < all.length; i++) {
      String text = Row.trim(all[i], 0, all[i].length());
      if (!text.isEmpty() && !text.startsWith("#") && !text.startsWith("%")) {
        patterns.lines.put(i + 1, all[i]);
      }
    }
    if (patterns.lines.isEmpty()) {
      throw file.origin.error("it holds no pattern");
    }
    patterns.check(pattern -> {});
    return patterns;
  }

  /** Returns the patterns as typed. */
  public List<String> texts() {
    return lines.values().stream().map(String::strip).collect(Collectors.toList());
  }

  /** Runs a check on every pattern, and gives the line of one that fails. */
  public void check(Consumer<Pattern> check) {
    lines.forEach(
        (line, text) -> {
          try {
            check.accept(Pattern.parse(text));
          } catch (PatternException fault) {
            throw origin.error(line, fault.reason() + " (character " + (fault.offset() + 1) + ")");
          } catch (BadInputException fault) {
            throw origin.error(line, String.valueOf(fault.getMessage()));
          }
        });
  }
}
