package org.dpqs.research;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Collections2;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.dpqs.CountingComparator;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

class ReferenceSortTest {
  private static final List<ReferenceSort> ALL =
      List.of(
          ReferenceSort.COUNT,
          ReferenceSort.CLAIRVOYANT,
          ReferenceSort.YAROSLAVSKIY,
          ReferenceSort.CLASSIC,
          ReferenceSort.COUNT.withInsertionCutoff(9),
          ReferenceSort.of((small, medium, large, total) -> medium % 2 == 0));

  private static Rational average(int n, ToLongFunction<int[]> cost) {
    long total = 0;
    for (List<Integer> keys : Collections2.permutations(IntStream.range(0, n).boxed().toList())) {
      total += cost.applyAsLong(Ints.toArray(keys));
    }
    return Rational.of(total, LongMath.factorial(n));
  }

  private static Rational average(int n, ReferenceSort sort) {
    return average(n, a -> sort.sort(a).comparisons());
  }

  private static Rational harmonic(int n) {
    return IntStream.rangeClosed(1, n)
        .mapToObj(m -> Rational.of(1, m))
        .reduce(Rational.ZERO, Rational::plus);
  }

  @Test
  void allPermutationsCostWhatTheTheoremsSay() {
    for (int n = 0; n <= 9; n++) {
      assertEquals(ExpectedCost.COUNT.exactComparisons(n), average(n, ReferenceSort.COUNT));
      assertEquals(
          ExpectedCost.CLAIRVOYANT.exactComparisons(n), average(n, ReferenceSort.CLAIRVOYANT));
    }
  }

  @Test
  void onePartitioningStepCostsWhatTheLemmaSays() {
    Partitioning count = new StrategyPartitioning((small, medium, large, total) -> small >= large);
    for (int n = 2; n <= 8; n++) {
      Rational measured =
          average(
              n,
              keys -> {
                CountedArray a = CountedArray.of(keys);
                count.partition(a, 0, keys.length - 1);
                return a.cost(1).comparisons();
              });
      assertEquals(ExpectedCost.COUNT.exactPartitionComparisons(n), measured);
    }
  }

  @Test
  void theBaselinesCostTheirKnownAverages() {
    for (int n = 4; n <= 8; n++) {
      Rational classic = harmonic(n).times(2L * (n + 1), 1).plus(-4L * n, 1);
      Rational yaroslavskiy =
          harmonic(n + 1).times(19L * (n + 1), 10).plus(-711L * (n + 1), 200).plus(3, 2);
      assertEquals(classic, average(n, ReferenceSort.CLASSIC));
      assertEquals(yaroslavskiy, average(n, ReferenceSort.YAROSLAVSKIY));
    }
  }

  @Test
  void countMakesTheComparisonsOfThePseudocodeInOrder() {
    List<String> log = new ArrayList<>();
    SortCost cost =
        ReferenceSort.COUNT.sort(
            new Integer[] {4, 6, 1, 3, 5, 2},
            (x, y) -> {
              log.add(x + ":" + y);
              return x - y;
            });
    // p = 2, q = 4. The large 6 makes d negative, so 5, 3 and 1 meet q first, from the right.
    assertEquals("2:4 6:2 6:4 3:4 3:2 5:4 1:4 1:2 5:6", String.join(" ", log));
    assertEquals(new SortCost(9, 0, 10, 2), cost);
  }

  @Test
  void everyAlgorithmSortsEveryPatternAndCountsAlikeForObjects() {
    for (ReferenceSort sort : ALL) {
      for (Pattern pattern : Pattern.values()) {
        int[] a = pattern.ints(300, 1);
        int[] expected = IntStream.of(a).sorted().toArray();
        Integer[] boxed = IntStream.of(a).boxed().toArray(Integer[]::new);
        Integer[] natural = boxed.clone();
        CountingComparator<Integer> counter = CountingComparator.natural();
        SortCost cost = sort.sort(a);
        assertEquals(cost, sort.sort(boxed, counter));
        assertEquals(cost, sort.sort(natural, null));
        assertEquals(cost.comparisons(), counter.count());
        assertEquals(sort.equals(ReferenceSort.CLAIRVOYANT), cost.oracleComparisons() > 0);
        assertArrayEquals(expected, a);
        assertArrayEquals(expected, Ints.toArray(Arrays.asList(boxed)));
      }
    }
  }

  @Test
  void theOracleReallyCompares() {
    CountingComparator<Integer> real = CountingComparator.natural();
    Integer[] a = IntStream.of(Pattern.RANDOM.ints(500, 1)).boxed().toArray(Integer[]::new);
    SortCost cost = ReferenceSort.CLAIRVOYANT.sort(a, real.reversed());
    assertEquals(cost.comparisons() + cost.oracleComparisons(), real.count());
  }

  @Test
  void sortedInputIsQuadraticButNeedsNoStack() {
    int n = 6_000;
    for (ReferenceSort sort : ALL.subList(0, 4)) {
      SortCost cost =
          CompletableFuture.supplyAsync(
                  () -> sort.sort(IntStream.range(0, n).toArray()),
                  task -> new Thread(null, task, "small-stack", 160 * 1024).start())
              .join();
      assertTrue(cost.comparisons() > n * n / 5);
    }
  }

  @Test
  void theCutoffIsASize() {
    assertEquals(
        new SortCost(6, 0, 6, 0),
        ReferenceSort.COUNT.withInsertionCutoff(4).sort(new int[] {4, 3, 2, 1}));
    assertEquals(
        1, ReferenceSort.COUNT.withInsertionCutoff(3).sort(new int[] {4, 3, 2, 1}).partitions());
    assertThrows(IllegalArgumentException.class, () -> ReferenceSort.COUNT.withInsertionCutoff(-1));
  }
}
