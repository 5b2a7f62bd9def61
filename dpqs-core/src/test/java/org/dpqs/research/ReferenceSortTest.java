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
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.dpqs.CountingComparator;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ReferenceSortTest {
  private static final List<ReferenceSort> ALL =
      List.of(
          ReferenceSort.COUNT,
          ReferenceSort.CLAIRVOYANT,
          ReferenceSort.YAROSLAVSKIY,
          ReferenceSort.CLASSIC,
          ReferenceSort.HOARE,
          ReferenceSort.count(3),
          ReferenceSort.count(4),
          ReferenceSort.count(5).withInsertionCutoff(2),
          ReferenceSort.YAROSLAVSKIY.withSample(1, 1, 1),
          ReferenceSort.COUNT.withSample(0, 3, 2),
          ReferenceSort.COUNT.withSample(4, 0, 0),
          ReferenceSort.COUNT.withSample(Integer.MAX_VALUE, 7, Integer.MAX_VALUE),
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
    Experiment.Result all = Experiment.of(sort::sort).allPermutations(n);
    return Rational.of(Math.round(all.mean() * (double) all.trials()), all.trials());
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
    Partitioning count =
        new SampledPivots(
            new StrategyPartitioning((small, medium, large, total) -> small >= large), 0, 0, 0);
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
      Rational byTrees =
          average(
              n,
              keys -> {
                CountedArray a = CountedArray.of(keys);
                new MultiPivotCount(2).partition(a, 0, keys.length - 1);
                return a.cost(1).comparisons();
              });
      assertEquals(measured, byTrees, "the cheapest tree over two pivots is Count's");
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
    assertEquals(new SortCost(9, 0, 10, 2, 5, 1), cost);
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
        new SortCost(6, 0, 6, 0, 9, 0),
        ReferenceSort.COUNT.withInsertionCutoff(4).sort(new int[] {4, 3, 2, 1}));
    assertEquals(
        1, ReferenceSort.COUNT.withInsertionCutoff(3).sort(new int[] {4, 3, 2, 1}).partitions());
    assertThrows(IllegalArgumentException.class, () -> ReferenceSort.COUNT.withInsertionCutoff(-1));
  }

  @Test
  void countSwapsWhatTheFormulaSays() {
    for (int n = 4; n <= 8; n++) {
      assertEquals(
          harmonic(n).times(4L * (n + 1), 5).plus(-19L * n, 25).plus(-21, 100),
          average(n, a -> ReferenceSort.COUNT.sort(a).swaps()));
    }
  }

  /** The cost is c n ln n + d n + o(n), so c is the slope of the cost for each key over ln n. */
  private static void assertConstants(ReferenceSort sort, double... expected) {
    double[] slopes = new double[4];
    for (int n : new int[] {100, 3_200}) {
      double weight = (n == 100 ? -1 : 1) / Math.log(32) / (n + 1);
      int trials = n == 100 ? 3_000 : 400;
      Experiment.of(
              (a, c) -> {
                SortCost cost = sort.sort(a, c);
                slopes[0] += weight * (double) cost.comparisons() / trials;
                slopes[1] += weight * (double) cost.scannedElements() / trials;
                slopes[2] += weight * (double) cost.swaps() / trials;
                slopes[3] += weight * (double) cost.rotations() / trials;
              })
          .random(n, trials, 1);
    }
    for (int i = 0; i < expected.length; i++) {
      assertEquals(
          expected[i], slopes[i], 0.03 * Math.max(1, expected[i]), Arrays.toString(slopes));
    }
  }

  @Test
  @Tag("thorough")
  void eachVariantHasTheConstantsOfItsAnalysis() {
    assertConstants(ReferenceSort.HOARE, 2, 2, 1.0 / 3, 0);
    assertConstants(ReferenceSort.CLASSIC, 2, 3, 1, 0);
    assertConstants(ReferenceSort.YAROSLAVSKIY, 1.9, 1.6, 0.6, 0);
    assertConstants(ReferenceSort.YAROSLAVSKIY.withSample(1, 1, 1), 1.70426, 1.40351, 0.55138);
    assertConstants(ReferenceSort.COUNT, 1.8, 1.6, 0.8, 0.1);
    assertConstants(ReferenceSort.COUNT.withSample(1, 1, 1), 1.62281, 1.40351);
    assertConstants(ReferenceSort.count(3), 133.0 / 78);
    assertConstants(ReferenceSort.count(4), 9536.0 / 5775);
  }

  @Test
  void anEmptySampleAndTwoPivotsChangeNothing() {
    int[] keys = Pattern.RANDOM.ints(2_000, 1);
    SortCost plain = ReferenceSort.COUNT.sort(keys.clone());
    assertEquals(plain, ReferenceSort.count(2).sort(keys.clone()));
    assertEquals(
        plain, ReferenceSort.COUNT.withSample(2, 2, 2).withSample(0, 0, 0).sort(keys.clone()));
    assertEquals(
        ReferenceSort.COUNT.withSample(1, 2, 0).withInsertionCutoff(9).sort(keys.clone()),
        ReferenceSort.of((small, medium, large, total) -> small >= large)
            .withInsertionCutoff(9)
            .withSample(1, 2, 0)
            .sort(keys.clone()));
    assertTrue(
        Experiment.of(ReferenceSort.CLAIRVOYANT.withSample(1, 1, 1)::sort).allPermutations(8).mean()
            < Experiment.of(ReferenceSort.COUNT.withSample(1, 1, 1)::sort)
                .allPermutations(8)
                .mean());
  }

  @Test
  void onlyCrossingIndicesCopeWithEqualKeys() {
    assertTrue(ReferenceSort.HOARE.sort(new int[2_000]).comparisons() < 50_000);
    assertTrue(ReferenceSort.YAROSLAVSKIY.sort(new int[2_000]).comparisons() < 100_000);
    assertTrue(ReferenceSort.COUNT.sort(new int[2_000]).comparisons() > 900_000);
  }

  @Test
  void namesABadArgument() {
    Map.<String, Executable>of(
            "t2 = -1", () -> ReferenceSort.COUNT.withSample(1, -1, 1),
            "one pivot", () -> ReferenceSort.HOARE.withSample(1, 1, 1),
            "3 pivots", () -> ReferenceSort.count(3).withSample(1, 1, 1),
            "pivots = 1", () -> ReferenceSort.count(1),
            "pivots = 6", () -> ReferenceSort.count(6),
            "n = 41", () -> ExpectedCost.COUNT.distribution(41),
            "n = -1", () -> ExpectedCost.COUNT.exactVariance(-1),
            "n = 15", () -> Experiment.of(Arrays::sort).allPermutations(15),
            "n = -2", () -> Experiment.of(Arrays::sort).adversary(-2),
            "trials = 0", () -> Experiment.of(Arrays::sort).random(5, 0, 1))
        .forEach(
            (text, call) ->
                assertTrue(
                    assertThrows(IllegalArgumentException.class, call).getMessage().contains(text),
                    text));
  }
}
