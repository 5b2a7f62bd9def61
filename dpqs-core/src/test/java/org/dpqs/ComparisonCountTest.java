package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import com.google.common.collect.Ordering;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.dpqs.patterns.Grid;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Shape;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Budgets of comparisons, and the comparator that counts them. */
class ComparisonCountTest {
  private static long count(BiConsumer<Item[], Comparator<Item>> sort, Pattern pattern, int n) {
    CountingComparator<Item> counter = CountingComparator.natural();
    sort.accept(Item.of(pattern, n), counter);
    return counter.count();
  }

  /** Our comparisons over those of {@code Arrays.sort}, on the same seeded inputs. */
  private static double overTimSort(Shape shape, int n, int inputs) {
    CountingComparator<Item> ours = CountingComparator.natural();
    CountingComparator<Item> theirs = CountingComparator.natural();
    for (int seed = 0; seed < inputs; seed++) {
      Item[] actual = Item.of(shape.longs(n, seed));
      Item[] expected = actual.clone();
      DualPivot.sort(actual, ours);
      Arrays.sort(expected, theirs);
      assertArrayEquals(expected, actual);
    }
    return (double) ours.count() / (double) theirs.count();
  }

  @ParameterizedTest
  @ValueSource(ints = {1_000, 1_024, 1_500, 4_096, 10_000, 33_000, 250_000, 1_000_000})
  @Tag("thorough")
  void randomKeysTakeAboutAsManyAsWithTimSort(int n) {
    double ratio = overTimSort(Pattern.RANDOM, n, Math.max(1, 200_000 / n));
    assertTrue(ratio <= (n < 4_000 ? 1.01 : 1), "ratio " + ratio);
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

  @ParameterizedTest
  @ValueSource(ints = {32, 33, 45, 64, 65, 100, 200, 400, 700, 2_000, 10_000, 50_000})
  @Tag("thorough")
  void noPatternCostsAQuarterMoreThanWithTimSort(int n) {
    for (Shape shape : Iterables.<Shape>concat(List.of(Pattern.values()), Grid.upTo(n))) {
      double ratio = overTimSort(shape, n, Math.max(1, 10_000 / n));
      assertTrue(ratio <= 1.25, shape.label() + ": " + ratio);
    }
  }

  @Test
  void fewValuesTakeFarFewerThanWithTimSort() {
    for (Pattern pattern : List.of(Pattern.DISTINCT_2, Pattern.DISTINCT_5, Pattern.DISTINCT_16)) {
      assertTrue(overTimSort(pattern, 20_000, 3) <= 0.6, pattern.label());
    }
  }

  @Test
  void selectionTakesLittleMoreThanItMust() {
    int n = 1_000_000;
    assertTrue(count((a, c) -> Selection.partialSort(a, 10, c), Pattern.RANDOM, n) <= 1.05 * n);
    assertTrue(count((a, c) -> Selection.partialSort(a, 200, c), Pattern.DESCENDING, n) <= 1.1 * n);
    assertTrue(count((a, c) -> Selection.select(a, n / 2, c), Pattern.RANDOM, n) <= 1.7 * n);
    assertTrue(count((a, c) -> Selection.select(a, n - 10, c), Pattern.RANDOM, n) <= 1.05 * n);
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
