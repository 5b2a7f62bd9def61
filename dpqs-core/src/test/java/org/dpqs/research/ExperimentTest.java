package org.dpqs.research;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.dpqs.CountQuicksort;
import org.dpqs.CountingComparator;
import org.dpqs.DualPivot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ExperimentTest {
  private static long replay(BiConsumer<Integer[], Comparator<Integer>> sort, int n) {
    int[] keys = Experiment.of(sort).adversary(n);
    assertArrayEquals(IntStream.range(0, n).toArray(), IntStream.of(keys).sorted().toArray());
    CountingComparator<Integer> counter = CountingComparator.natural();
    sort.accept(IntStream.of(keys).boxed().toArray(Integer[]::new), counter);

    return counter.count();
  }

  @Test
  void allPermutationsAreExact() {
    Experiment.Result result = Experiment.of(ReferenceSort.COUNT::sort).allPermutations(5);
    assertEquals(List.of(120L, 6L, 10L), List.of(result.trials(), result.min(), result.max()));
    assertEquals(ExpectedCost.COUNT.comparisons(5), result.mean(), 1e-12);
    assertEquals(0, result.standardError());
    assertEquals(1, Experiment.of(Arrays::sort).allPermutations(0).trials());
  }

  @Test
  void randomTrialsAreSeededAndEstimateTheTruth() {
    Experiment clairvoyant = Experiment.of(ReferenceSort.CLAIRVOYANT::sort);
    Experiment.Result result = clairvoyant.random(30, 20_000, 1);
    double variance = ExpectedCost.CLAIRVOYANT.exactVariance(30).doubleValue();
    assertEquals(
        ExpectedCost.CLAIRVOYANT.comparisons(30), result.mean(), 3 * result.standardError());
    assertEquals(variance, result.variance(), variance / 20);
    assertEquals(Math.sqrt(variance / 20_000), result.standardError(), 0.003);
    assertEquals(result.toString(), clairvoyant.random(30, 20_000, 1).toString());
    assertNotEquals(result.mean(), clairvoyant.random(30, 20_000, 2).mean());
  }

  @Test
  void saysSoIfTheSortDoesNotSort() {
    for (Experiment broken :
        List.of(
            Experiment.of((a, c) -> {}),
            Experiment.of((a, c) -> Arrays.sort(a, 1, a.length, c)),
            Experiment.of((a, c) -> Arrays.fill(a, 0)),
            Experiment.of((a, c) -> Arrays.fill(a, null)))) {
      for (Executable run :
          List.<Executable>of(
              () -> broken.random(50, 9, 1),
              () -> broken.allPermutations(3),
              () -> broken.adversary(50))) {
        assertTrue(
            assertThrows(IllegalStateException.class, run).getMessage().contains("does not sort"));
      }
    }
  }

  @Test
  void theAdversaryMakesPlainQuicksortsQuadratic() {
    for (ReferenceSort sort :
        List.of(
            ReferenceSort.HOARE,
            ReferenceSort.COUNT,
            ReferenceSort.YAROSLAVSKIY.withSample(1, 1, 1),
            ReferenceSort.count(4))) {
      assertTrue(replay(sort::sort, 3_000) > 3_000 * 3_000 / 20);
    }
  }

  @Test
  void theAdversaryFindsTheWorstCaseOfCount() {
    assertTrue(replay(ReferenceSort.COUNT::sort, 2_000) >= 0.95 * 2_000 * 2_000 / 2);
  }

  @Test
  void theAdversaryIsNeverKinderThanChance() {
    for (BiConsumer<Integer[], Comparator<Integer>> sort :
        List.<BiConsumer<Integer[], Comparator<Integer>>>of(
            Arrays::sort, DualPivot::sort, CountQuicksort::sort)) {
      for (int n : new int[] {0, 1, 10, 50, 300, 2_000, 30_000}) {
        assertTrue(replay(sort, n) >= 0.99 * Experiment.of(sort).random(n, 10, 1).mean(), "" + n);
      }
    }
  }

  @Test
  void theAdversaryGetsPastAScanForRuns() {
    BiConsumer<Integer[], Comparator<Integer>> scanFirst =
        (a, c) -> {
          if (IntStream.range(1, a.length).anyMatch(i -> c.compare(a[i - 1], a[i]) > 0)) {
            ReferenceSort.HOARE.sort(a, c);
          }
        };
    assertTrue(replay(scanFirst, 3_000) > 3_000 * 3_000 / 20);
    assertTrue(replay(Arrays::sort, 50_000) > 5 * 50_000);
    assertTrue(replay(DualPivot::sort, 50_000) > 5 * 50_000);
    assertTrue(replay(CountQuicksort::sort, 50_000) > 25 * 50_000);
  }
}
