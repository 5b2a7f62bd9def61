package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a JVM does before it has sorted much. Each test starts one. */
class YoungJvmTest {
  /** The programs that the tests start. */
  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      if (args[0].equals("comparisons")) {
        System.out.println(comparisons());
        return;
      }
      int n = Integer.parseInt(args[0]);
      DualPivot.sort(Pattern.RANDOM.ints(n, 1));
      DualPivot.sort(new ArrayList<>(List.of(Item.of(Pattern.RANDOM, n))), Item.BY_KEY);
      DualPivot.sort(LongStream.of(Pattern.RANDOM.longs(n, 1)).mapToObj(Long::toString).toArray());
    }
  }

  /** A digest of every pair that a comparator of the user's meets, in order. */
  private static long comparisons() {
    long[] digest = {0};
    Comparator<Item> logging =
        (x, y) -> {
          digest[0] = 31 * (31 * digest[0] + x.id()) + y.id();
          return x.compareTo(y);
        };
    for (int n : new int[] {2, 3, 7, 16, 17, 50, 300, 5_000}) {
      for (Pattern pattern : List.of(Pattern.RANDOM, Pattern.ONE_APPENDED, Pattern.DISTINCT_5)) {
        DualPivot.sort(Item.of(pattern, n), logging);
        DualPivot.sort(new ArrayList<>(List.of(Item.of(pattern, n))), logging);
        DualPivot.sort(
            Item.of(pattern, n),
            Comparator.comparingLong((Item x) -> x.key() >> 62).thenComparing(logging));
      }
    }
    return digest[0];
  }

  @Test
  void theComparisonsDoNotDependOnTheAgeOfTheJvm() throws Exception {
    String young = ChildJvm.run(Child.class, "comparisons").strip();
    assertEquals(young, ChildJvm.run(Child.class, "comparisons", "-Ddpqs.plain=true").strip());
    for (int round = 0; round < 30; round++) { // Enough work for a copy.
      assertEquals(young, Long.toString(comparisons()));
    }
  }

  @ParameterizedTest
  @CsvSource({"10, 14", "50, 21", "20000, 31"})
  void aFirstSortLoadsNoOptionalMachinery(String length, int maxClasses) throws Exception {
    List<String> loaded =
        ChildJvm.run(Child.class, length, "-Xlog:class+load")
            .lines()
            .filter(line -> line.contains(" org.dpqs.internal."))
            .toList();
    assertTrue(!loaded.isEmpty() && loaded.size() <= maxClasses, String.join("\n", loaded));
    assertFalse(
        loaded.stream()
            .anyMatch(line -> line.matches(".*(Copies|Ranking|Plan|Kernels|Platform).*")),
        String.join("\n", loaded));
  }
}
