package org.dpqs.internal.primitive.runs;

import static org.dpqs.internal.primitive.Steps.sorts;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.dpqs.Again;
import org.dpqs.internal.primitive.LongPlan;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongNetworks;
import org.dpqs.internal.primitive.quicksort.LongStep;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

/** The steps that use or make runs, each forced, with guards around the range. */
@Again.JvmOn25
class RunsTest {
  private static boolean mergeRuns(LongEngine engine, long[] a, int from, int to) {
    int runEnd = LongRuns.makeRun(engine.kernels, a, from, to);
    return new LongRunMerge().trySort(engine, a, from, runEnd, to);
  }

  private static boolean useOrder(LongEngine engine, long[] a, int from, int to) {
    return LongPlan.trySortInOnePass(engine, Arrays::sort, a, from, to);
  }

  /** A network that sorts all zeros and ones sorts everything. */
  @Test
  void theNetworksSortEveryPatternOfBits() {
    LongStep network =
        (engine, a, from, to) -> {
          LongNetworks.sort(a, from, to);
          return true;
        };
    for (int n = 0; n <= LongNetworks.LIMIT; n++) {
      for (int bits = 0; bits < 1 << n; bits++) {
        long pattern = bits;
        sorts(
            network,
            LongStream.range(0, n).map(i -> Long.MAX_VALUE - (pattern >> i & 1)).toArray());
      }
    }
  }

  @Test
  void theMergingLeafSortsEveryLength() {
    LongStep leaf = new LongMergingLeaf();
    for (int n = LongNetworks.LIMIT + 1; n <= LongMergingLeaf.LIMIT; n++) {
      for (Pattern pattern : Pattern.values()) {
        sorts(leaf, pattern.longs(n, n));
      }
    }
  }

  @Test
  void aStrayInAShortRangeIsInsertedAndRandomKeysAreNot() {
    LongStep insertion = (engine, a, from, to) -> LongPlan.trySortShort(a, from, to);
    for (int n = 17; n <= 128; n++) {
      for (int seed = 0; seed < 50; seed++) {
        assertTrue(sorts(insertion, Pattern.ONE_CHANGED.longs(n, seed)));
      }
      assertFalse(sorts(insertion, Pattern.RANDOM.longs(n + 16, n)));
    }
  }

  @Test
  void insertionGoesOnThroughCheapStraysAndStopsAtDearOnes() {
    LongStep insertion = (engine, a, from, to) -> LongInsertion.trySort(a, from, to);
    assertTrue(
        sorts(insertion, LongStream.range(0, 100).map(i -> i % 4 == 3 ? i - 2 : i).toArray()));
    assertFalse(
        sorts(
            insertion, LongStream.range(0, 100).map(i -> i % 2 == 0 && i > 20 ? -i : i).toArray()));
  }

  @Test
  void manyRunsAreMergedOnlyIfFewInterleave() {
    for (int n : new int[] {10_000, 300_000}) {
      for (Pattern pattern :
          List.of(
              Pattern.PAGES_REVERSED, Pattern.PAGES_SHUFFLED, Pattern.RUNS_4, Pattern.ROTATED)) {
        assertTrue(sorts(RunsTest::mergeRuns, pattern.longs(n, 1)), pattern.label());
      }
      assertFalse(sorts(RunsTest::mergeRuns, Pattern.RUNS_64.longs(n, 1)));
      assertFalse(sorts(RunsTest::mergeRuns, Pattern.RANDOM.longs(n, 1)));
    }
    // More runs than are ever listed.
    assertFalse(
        sorts(
            RunsTest::mergeRuns,
            LongStream.range(0, 500_000).map(i -> i % 100 - i / 100 * 100).toArray()));
  }

  @Test
  void fallingKeysAreUsedWithTiesAndWithStrays() {
    for (int n : new int[] {700, 100_000}) {
      assertTrue(sorts(RunsTest::useOrder, Pattern.DESCENDING_TIES.longs(n, 1)));
      assertTrue(sorts(RunsTest::useOrder, Pattern.DESCENDING_SWAPPED.longs(n, 1)));
      assertTrue(
          sorts(
              RunsTest::useOrder, LongStream.range(0, n).map(i -> Math.min(n - i, 16)).toArray()));
    }
  }
}
