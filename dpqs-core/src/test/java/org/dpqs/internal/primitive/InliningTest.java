package org.dpqs.internal.primitive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.dpqs.internal.primitive.distribution.IntSpreadingLeaf;
import org.dpqs.internal.primitive.distribution.LongSpreadingLeaf;
import org.dpqs.internal.primitive.quicksort.IntQuicksort;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * If C2 may inline the driver or the leaf, one compilation takes seconds and holds up all others.
 */
class InliningTest {
  private static final int C2_INLINE_LIMIT = 325;

  @ParameterizedTest
  @ValueSource(
      classes = {
        IntQuicksort.class,
        IntSpreadingLeaf.class,
        LongQuicksort.class,
        LongSpreadingLeaf.class
      })
  void theMainMethodIsTooBigToInline(Class<?> kernel) throws Exception {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    String file = Path.of(kernel.getResource(kernel.getSimpleName() + ".class").toURI()).toString();
    assertEquals(0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-p", "-c", file));
    assertTrue(
        Pattern.compile("(?m)^ +(\\d+): ")
            .matcher(listing.toString())
            .results()
            .anyMatch(offset -> Integer.parseInt(offset.group(1)) > C2_INLINE_LIMIT));
  }
}
