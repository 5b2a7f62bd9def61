package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Budgets of comparisons for what sorts only a part. */
class PartialCountTest {
  private static final List<Pattern> PLAIN =
      List.of(Pattern.RANDOM, Pattern.ASCENDING, Pattern.DESCENDING);

  /** Comparisons per element. */
  private static double count(long[] keys, BiConsumer<Item[], Comparator<Item>> work) {
    CountingComparator<Item> counter = CountingComparator.natural();
    work.accept(Item.of(keys), counter);
    return (double) counter.count() / keys.length;
  }

  private static BiConsumer<Item[], Comparator<Item>> first(long k) {
    return (a, c) ->
        assertEquals(
            Math.min(k, a.length), Sorted.stream(Stream.of(a), c).limit(k).toList().size());
  }

  private static void assertAtMost(double limit, double actual, Object what) {
    assertTrue(actual <= limit, what + ": " + actual + " is above " + limit);
  }

  @Test
  void theFirstFewOfAStreamTakeAboutOnePass() {
    for (int seed = 0; seed < 10; seed++) {
      long[] keys = Pattern.RANDOM.longs(100_000, seed);
      assertAtMost(1.1, count(keys, first(10)), seed);
      assertAtMost(3, count(keys, first(1_000)), seed);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 129, 200, 1_000, 5_000, 17_000, 100_000, 270_000})
  void aStreamReadOneByOneToItsEndTakesAFifthMoreAtMost(int n) {
    double ours = 0;
    double theirs = 0;
    for (int seed = 0; seed <= 20_000 / n; seed++) {
      long[] keys = Pattern.RANDOM.longs(n, seed);
      ours += count(keys, first(n));
      theirs += count(keys, Arrays::sort);
    }
    assertAtMost(1.2, ours / theirs, n);
  }

  @Test
  void descendingInputCostsNoMoreThanAWholeSort() {
    for (Pattern pattern :
        List.of(Pattern.DESCENDING, Pattern.DESCENDING_TIES, Pattern.DESCENDING_SWAPPED)) {
      long[] keys = pattern.longs(20_000, 1);
      double whole = count(keys, Arrays::sort);
      assertAtMost(whole, count(keys, first(10)), pattern);
      assertAtMost(
          whole,
          count(keys, (a, c) -> assertEquals(10, Stream.of(a).collect(Sorted.least(10, c)).size())),
          pattern);
    }
  }

  private static List<BiConsumer<Item[], Comparator<Item>>> selections(int n) {
    List<BiConsumer<Item[], Comparator<Item>>> all = new ArrayList<>();
    for (int k : new int[] {0, 1, 10, n / 30, n / 4, n / 2, n - n / 20, n - 1}) {
      all.add((a, c) -> Selection.select(a, k, c));
      all.add((a, c) -> Selection.partialSort(a, k + 1, c));
    }
    for (int parts : new int[] {4, 10, n / 5, n}) {
      all.add(
          (a, c) ->
              Selection.select(
                  a,
                  IntStream.range(1, parts).map(i -> (int) ((long) i * n / parts)).toArray(),
                  c));
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 64, 99, 200, 1_000, 2_000, 5_000, 20_000})
  void anyRanksTakeAtMostAQuarterMoreThanAWholeSort(int n) {
    for (Pattern pattern : PLAIN) {
      for (int seed = 0; seed < (pattern == Pattern.RANDOM ? 20_000 / n : 1); seed++) {
        long[] keys = pattern.longs(n, seed);
        double whole = count(keys, Arrays::sort);
        for (BiConsumer<Item[], Comparator<Item>> selection : selections(n)) {
          assertAtMost(1.25, count(keys, selection) / whole, pattern + " " + seed);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 200, 1_000, 2_000, 20_000})
  void nearlyAllEqualTakesAtMostThreeEach(int n) {
    for (int seed = 0; seed < 40_000 / n; seed++) {
      int oneIn = 20 << seed % 6;
      long[] keys = new Random(seed).longs(n).map(x -> x % oneIn == 0 ? x : 0).toArray();
      for (BiConsumer<Item[], Comparator<Item>> selection : selections(n)) {
        assertAtMost(3, count(keys, selection), seed);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"200, 3.5", "500, 3.5", "1999, 3.5", "2000, 3.5", "30000, 3.5", "1000000, 1.6"})
  void theMedianTakesFew(int n, double limit) {
    for (int seed = 0; seed <= 40_000 / n; seed++) {
      assertAtMost(
          limit,
          count(Pattern.RANDOM.longs(n, seed), (a, c) -> Selection.select(a, n / 2, c)),
          seed);
    }
  }
}
