package org.dpqs.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class DocsTest {
  private static final String SNIPPETS = "src/main/java/org/dpqs/examples/snippets";
  private static final Pattern CLAIM = Pattern.compile("// (\\w+) = (.*)");

  private static int checks;

  /** The files of a folder with one ending, joined, without indentation. */
  private static String read(String folder, String ending) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      for (Path file : files.filter(f -> f.toString().endsWith(ending)).toList()) {
        Files.readAllLines(file).forEach(line -> text.append(line.strip()).append('\n'));
      }
    }
    return text.toString();
  }

  @Test
  void everyJavaBlockInTheDocsIsCompiledCode() throws IOException {
    String sources = read(SNIPPETS, ".java");
    List<String> blocks =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(read("..", ".md") + read("../docs", ".md"))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertFalse(blocks.isEmpty());
    blocks.forEach(block -> assertTrue(sources.contains(block), block));
  }

  /** Runs each snippet with a check after every line whose comment is "name = values". */
  @Test
  void theSnippetsGiveWhatTheirCommentsSay(@TempDir Path dir) throws Exception {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", dir.toString()));
    List<String> names = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of(SNIPPETS))) {
      for (Path file : files.toList()) {
        String checked =
            CLAIM
                .matcher(Files.readString(file).replaceFirst("package .*;", ""))
                .replaceAll(DocsTest.class.getName() + ".check(\"$1\", $1, \"$2\");");
        arguments.add(Files.writeString(dir.resolve(file.getFileName()), checked).toString());
        names.add(file.getFileName().toString().replace(".java", ""));
      }
    }
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new)));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {dir.toUri().toURL()})) {
      for (String name : names) {
        loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) null);
      }
    }
    assertTrue(checks > 0);
    assertEquals(CLAIM.matcher(read(SNIPPETS, ".java")).results().count(), checks);
  }

  /** Called by the snippets. Fractions are compared to five digits. */
  public static void check(String name, Object actual, String expected) {
    String shown = Arrays.deepToString(new Object[] {actual}).replaceAll("[\\[\\]]", "");
    String rounded =
        Pattern.compile("\\d+\\.\\d+")
            .matcher(shown)
            .replaceAll(
                number ->
                    new BigDecimal(number.group(), new MathContext(5))
                        .stripTrailingZeros()
                        .toPlainString());
    assertEquals(expected, rounded, name);
    checks++;
  }
}
