package org.dpqs.internal.primitive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** If C2 may inline the hottest loops among a caller's variables, they get slower. */
class InliningTest {
  private static final int C2_INLINE_LIMIT = 325;

  @ParameterizedTest
  @CsvSource({
    "quicksort, Partition, growLeftwards",
    "quicksort, Kernels, nextDescent",
    "distribution, Buckets, spread",
    "distribution, Digits, count",
    "distribution, Digits, move"
  })
  void isTooBigToInline(String folder, String name, String method) throws Exception {
    for (String type : List.of("Int", "Long", "Float", "Double")) {
      String file =
          Path.of(getClass().getResource(folder + "/" + type + name + ".class").toURI()).toString();
      StringWriter listing = new StringWriter();
      PrintWriter out = new PrintWriter(listing);
      assertEquals(
          0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-p", "-c", file));
      assertTrue(
          Stream.of(listing.toString().split("\\R\\R", -1))
              .filter(code -> code.lines().findFirst().orElse("").contains(" " + method + "("))
              .flatMap(code -> Pattern.compile("(?m)^ +(\\d+): ").matcher(code).results())
              .anyMatch(offset -> Integer.parseInt(offset.group(1)) > C2_INLINE_LIMIT),
          type);
    }
  }
}
