package org.dpqs.internal.primitive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dpqs.internal.primitive.element.LongLoop;
import org.junit.jupiter.api.Test;

/** The rules of {@link LongLoop} that can be read from the code. */
class LoopRulesTest {
  private static final int C2_INLINE_LIMIT = 325;

  /** Notes its chunks, and stops at an index. */
  private static final class Chunks extends LongLoop {
    final List<Integer> ends = new ArrayList<>();
    private int stop;

    int walk(int from, int stop, int to) {
      this.stop = stop;
      ends.clear();
      ends.add(from);
      return over(new long[0], from, to);
    }

    @Override
    protected int run(long[] a, int from, int to) {
      assertEquals(ends.get(ends.size() - 1), from);
      ends.add(to);
      return Math.min(stop, to);
    }
  }

  @Test
  void chunksAreMultiplesOf16AndGoOnUntilALoopStops() {
    Chunks loop = new Chunks();
    for (int size : new int[] {0, 1, 64, 65, 5_000, 1_000_000, 5_000}) {
      int from = Integer.MAX_VALUE - size;
      assertEquals(Integer.MAX_VALUE, loop.walk(from, Integer.MAX_VALUE, Integer.MAX_VALUE));
      assertTrue(loop.ends.stream().allMatch(i -> (i - from) % 16 == 0 || i == Integer.MAX_VALUE));
      assertEquals(3 + size / 2, loop.walk(3, 3 + size / 2, 3 + size));
    }
  }

  /** An initializer that runs out of stack leaves its class unusable for good. */
  @Test
  void noClassThatIsLoadedLateHasAnInitializer() {
    Set<String> initialized =
        new ClassFileImporter()
            .importUrl(LongPlan.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                .filter(type -> type.getName().matches(".*\\.primitive\\.(?!vector).*"))
                .filter(type -> type.getStaticInitializer().isPresent())
                .map(type -> type.getSimpleName().replace("Float", "Double"))
                .collect(Collectors.toSet());
    assertEquals(Set.of("Jit", "Kind", "DoubleElements", "DoubleSpecials"), initialized);
  }

  @Test
  void thePassOfThePartitionIsTooBigToInline() throws Exception {
    for (String type : List.of("Int", "Long", "Float", "Double")) {
      String file =
          Path.of(getClass().getResource("quicksort/" + type + "Partition.class").toURI())
              .toString();
      StringWriter listing = new StringWriter();
      PrintWriter out = new PrintWriter(listing);
      assertEquals(
          0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-p", "-c", file));
      assertTrue(
          Stream.of(listing.toString().split("\\R\\R", -1))
              .filter(code -> code.lines().findFirst().orElse("").contains(" growLeftwards("))
              .flatMap(code -> Pattern.compile("(?m)^ +(\\d+): ").matcher(code).results())
              .anyMatch(offset -> Integer.parseInt(offset.group(1)) > C2_INLINE_LIMIT),
          type);
    }
  }
}
