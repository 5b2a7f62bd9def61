package org.dpqs.internal.primitive.runs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.dpqs.internal.primitive.distribution.LongScalarEngine;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongNetworks;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

/** The steps that use or make runs, each forced, with guards around the range. */
class RunsTest {
  private static final int GUARD = 3;

  private interface Step {
    boolean trySort(long[] a, int from, int to);
  }

  private final Random random = new Random(1);

  /** Whether the step sorted the keys. If it did not, it must still have kept them all. */
  private boolean sorts(Step step, long[] keys) {
    long[] a = random.longs(keys.length + 2 * GUARD).toArray();
    System.arraycopy(keys, 0, a, GUARD, keys.length);
    long[] expected = a.clone();
    Arrays.sort(expected, GUARD, a.length - GUARD);
    boolean sorted = step.trySort(a, GUARD, a.length - GUARD);
    if (!sorted) {
      Arrays.sort(a, GUARD, a.length - GUARD);
    }
    assertArrayEquals(expected, a);
    return sorted;
  }

  private static LongEngine engine(int size) {
    LongScalarEngine engine = new LongScalarEngine();
    engine.expect(size);
    return engine;
  }

  private static boolean mergeRuns(long[] a, int from, int to) {
    LongEngine engine = engine(to - from);
    return LongRunMerge.trySort(engine, a, from, LongRuns.makeRun(engine, a, from, to), to);
  }

  private static boolean useOrder(long[] a, int from, int to) {
    return LongRuns.trySort(engine(to - from), Arrays::sort, a, from, to);
  }

  /** A network that sorts all zeros and ones sorts everything. */
  @Test
  void theNetworksSortEveryPatternOfBits() {
    Step network =
        (a, from, to) -> {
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
    Step leaf =
        (a, from, to) -> {
          LongMergingLeaf.sort(a, from, to, new long[to - from]);
          return true;
        };
    for (int n = LongNetworks.LIMIT + 1; n <= LongMergingLeaf.LIMIT; n++) {
      for (Pattern pattern : Pattern.values()) {
        sorts(leaf, pattern.longs(n, n));
      }
    }
  }

  @Test
  void aStrayInAShortRangeIsInsertedAndRandomKeysAreNot() {
    for (int n = 9; n <= LongShortOrder.LIMIT; n++) {
      for (int seed = 0; seed < 50; seed++) {
        assertTrue(sorts(LongShortOrder::trySort, Pattern.ONE_CHANGED.longs(n, seed)));
      }
      assertFalse(sorts(LongShortOrder::trySort, Pattern.RANDOM.longs(n + 16, n)));
    }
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
