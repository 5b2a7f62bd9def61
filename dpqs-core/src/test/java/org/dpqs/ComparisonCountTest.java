package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Ordering;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

/** Budgets of comparisons, and the comparator that counts them. */
class ComparisonCountTest {
  private static long count(BiConsumer<Item[], Comparator<Item>> sort, Pattern pattern, int n) {
    CountingComparator<Item> counter = CountingComparator.natural();
    sort.accept(Item.of(pattern, n), counter);
    return counter.count();
  }

  @Test
  void aMillionRandomKeysTakeAtMost20Point2Million() {
    long count = count(DualPivot::sort, Pattern.PERMUTATION, 1_000_000);
    assertTrue(count <= 20_200_000, "made " + count);
  }

  @Test
  void oneRunTakesOneComparisonPerNeighbour() {
    for (Pattern pattern : List.of(Pattern.ASCENDING, Pattern.DESCENDING, Pattern.ALL_EQUAL)) {
      for (int n : new int[] {1, 2, 20, 33, 100_000}) {
        assertEquals(n - 1, count(DualPivot::sort, pattern, n));
        assertEquals(n - 1, count(KeySort::argsort, pattern, n));
      }
    }
  }

  @Test
  void sixteenDistinctKeysTakeAtMostSixEach() {
    for (int n : new int[] {1_000, 10_000, 200_000}) {
      assertTrue(count(DualPivot::sort, Pattern.DISTINCT_16, n) <= 6L * n);
      assertTrue(count(CountQuicksort::sort, Pattern.DISTINCT_16, n) <= 6L * n);
    }
  }

  @Test
  void noPatternCostsMuchMoreThanTimSort() {
    for (Pattern pattern : EnumSet.range(Pattern.RANDOM, Pattern.JITTER)) {
      long ours = count(DualPivot::sort, pattern, 100_000);
      long theirs = count(Arrays::sort, pattern, 100_000);
      assertTrue(ours <= 1.2 * theirs, pattern + ": " + ours + " against " + theirs);
    }
  }

  @Test
  void theCounterIsExactUnderAnySort() {
    List<BiConsumer<Item[], Comparator<Item>>> sorts =
        List.of(
            DualPivot::sort,
            Arrays::parallelSort,
            (a, c) -> Threads.inPool(8, () -> DualPivot.parallelSort(a, c)),
            (a, c) -> assertEquals(a.length, Ordering.from(c).sortedCopy(List.of(a)).size()));
    for (BiConsumer<Item[], Comparator<Item>> sort : sorts) {
      AtomicLong calls = new AtomicLong();
      CountingComparator<Item> counter =
          CountingComparator.of(
              (x, y) -> {
                calls.incrementAndGet();
                return x.compareTo(y);
              });
      sort.accept(Item.of(Pattern.RANDOM, 50_000), counter);
      assertTrue(calls.get() > 50_000);
      assertEquals(calls.get(), counter.count());
      counter.reset();
      assertEquals(0, counter.count());
    }
  }

  @Test
  void theCounterKeepsItsDelegate() {
    assertSame(Item.BY_KEY, CountingComparator.of(Item.BY_KEY).delegate());
    assertThrows(NullPointerException.class, () -> CountingComparator.of(null));
  }
}
