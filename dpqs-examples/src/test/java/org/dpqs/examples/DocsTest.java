package org.dpqs.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dpqs.examples.snippets.Columns;
import org.dpqs.examples.snippets.Counting;
import org.dpqs.examples.snippets.Recipes;
import org.dpqs.examples.snippets.Sorting;
import org.junit.jupiter.api.Test;

class DocsTest {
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
    String sources = read("src/main/java/org/dpqs/examples/snippets", ".java");
    List<String> blocks =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(read("..", ".md") + read("../docs", ".md"))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertFalse(blocks.isEmpty());
    blocks.forEach(block -> assertTrue(sources.contains(block), block));
  }

  @Test
  void theSnippetsGiveWhatTheirCommentsSay() {
    PrintStream original = System.out;
    ByteArrayOutputStream captured = new ByteArrayOutputStream();
    System.setOut(new PrintStream(captured, true, UTF_8));
    try {
      Sorting.main(new String[0]);
      Counting.main(new String[0]);
      Columns.main(new String[0]);
      Recipes.main(new String[0]);
    } finally {
      System.setOut(original);
    }
    String text = captured.toString(UTF_8);
    assertTrue(
        text.contains("[1, 3, 5, 9]") && text.contains("[1, 3, 4, 0, 2] 9.2 33.8 3.1"), text);
    assertTrue(
        text.contains("[a, c, b] [1, 2, 0]")
            && text.contains("[-1, 3, 7]")
            && text.contains("[file2, file10]"),
        text);
    assertTrue(text.contains("[a, b] true"), text);
    assertTrue(text.contains("[[2, 3, 0, 1], [2, 3], [1, 3], [4.0, 2.0, 3.0, 1.0]]"), text);
    assertTrue(text.contains("[a, b, c, d] 567"), text);
    assertTrue(text.contains("SortCost[comparisons="), text);
  }
}
