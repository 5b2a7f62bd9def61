package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

class MemoryTest {
  private static final String COLD = "forced vector code boxes its vectors until it is compiled";

  /** The least of three runs, since the first loads classes and any may meet a deoptimization. */
  private static <A> long allocation(A input, Consumer<A> sort) {
    long least = Long.MAX_VALUE;
    for (int run = 0; run < 3; run++) {
      @SuppressWarnings("unchecked")
      A a = (A) PrimitiveType.copy(input);
      long[] bytes = new long[1];
      // A new thread has no scratch left from an earlier sort.
      Threads.inPool(1, () -> bytes[0] = Threads.bytesAllocatedBy(() -> sort.accept(a)));
      least = Math.min(least, bytes[0]);
    }
    return least;
  }

  @Test
  @DisabledIfSystemProperty(named = "dpqs.engine", matches = "vector", disabledReason = COLD)
  void primitiveScratchIsBounded() {
    for (PrimitiveType type : PrimitiveType.values()) {
      Consumer<Object> sort = a -> type.call(DualPivot.class, "sort", a);
      for (Pattern pattern : List.of(Pattern.RANDOM, Pattern.RUNS_4, Pattern.SWAPPED)) {
        for (int n : new int[] {100, 32_767, 500_000}) {
          long bytes = allocation(type.generate(pattern, n, 1), sort);
          assertTrue(bytes <= Math.min(512 * 1024, 40L * n), type + " " + n + ": " + bytes);
        }
      }
    }
  }

  @Test
  @DisabledIfSystemProperty(named = "dpqs.engine", matches = "vector", disabledReason = COLD)
  void countQuicksortAllocatesNothing() {
    int n = 50_000;
    assertEquals(0, allocation(Pattern.RANDOM.ints(n, 1), CountQuicksort::sort));
    assertEquals(0, allocation(Pattern.ZIPF.longs(n, 1), CountQuicksort::sort));
    assertEquals(0, allocation(Pattern.RANDOM_BITS.floats(n, 1), CountQuicksort::sort));
    assertEquals(0, allocation(Pattern.RANDOM_BITS.doubles(n, 1), CountQuicksort::sort));
    assertEquals(0, allocation(Item.of(Pattern.ZIPF, n), a -> CountQuicksort.sort(a, Item.BY_KEY)));
  }

  @Test
  void objectsNeedTwelveBytesEachAndSortedOnesNothing() {
    int n = 100_000;
    for (Pattern pattern : Pattern.values()) {
      long bytes = allocation(Item.of(pattern, n), a -> DualPivot.sort(a, Item.BY_KEY));
      long limit = pattern == Pattern.ASCENDING ? 0 : 12L * n + 4096;
      assertTrue(bytes <= limit, pattern + ": " + bytes);
    }
    Integer[] sorted = Arrays.stream(Pattern.ASCENDING.ints(n, 1)).boxed().toArray(Integer[]::new);
    assertEquals(0, allocation(sorted, DualPivot::sort));
  }
}
