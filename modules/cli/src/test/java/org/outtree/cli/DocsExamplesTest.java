package org.outtree.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.outtree.find.Finder;

/** Compiles and runs each program in the Java API's page, and expects the output shown below it. */
class DocsExamplesTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)```java\n(.*?public class (\\w+).*?)```\\s*```text\n(.*?)```");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> examples() throws IOException {
    String page = Files.readString(Path.of("../../docs/java-api.md"));
    List<DynamicTest> tests =
        EXAMPLE
            .matcher(page)
            .results()
            .map(
                m ->
                    DynamicTest.dynamicTest(
                        m.group(2), () -> run(m.group(2), m.group(1), m.group(3))))
            .toList();
    assertThat(tests).isNotEmpty().hasSize(page.split("```java").length - 1);
    return tests.stream();
  }

  private void run(String name, String source, String expected) throws Exception {
    String solver =
        Path.of(Finder.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    String classPath =
        source.contains("org.gephi") ? System.getProperty("java.class.path") : solver;
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String[] options = {"--release", "11", "-proc:none", "-cp", classPath, file.toString()};
    int code = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, options);
    assertThat(code).as(messages.toString()).isZero();

    Path log = folder.resolve(name + ".log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/java.net=ALL-UNNAMED",
                "-cp",
                folder + File.pathSeparator + classPath,
                name)
            .directory(Path.of("../..").toFile())
            .redirectError(log.toFile())
            .start();
    String output = new String(process.getInputStream().readAllBytes());
    assertThat(process.waitFor()).as(Files.readString(log)).isZero();
    assertThat(output).isEqualToNormalizingNewlines(expected);
  }
}
