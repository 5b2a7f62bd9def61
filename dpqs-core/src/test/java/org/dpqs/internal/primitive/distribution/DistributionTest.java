package org.dpqs.internal.primitive.distribution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.dpqs.internal.count.Sample;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

/** The steps that do not compare, each forced, with guards around the range. */
class DistributionTest {
  private static final int GUARD = 3;

  private interface Step {
    boolean trySort(LongScalarEngine engine, long[] a, int from, int to);
  }

  private final Random random = new Random(1);
  private int leaves;

  private boolean spread(LongScalarEngine engine, long[] a, int from, int to) {
    LongProbes probes = new LongProbes();
    probes.take(a, from, to);
    return new LongSpreadingLeaf().trySort(engine, probes, a, from, to);
  }

  /** Whether the step sorted the keys. If it did not, it must still have kept them all. */
  private boolean sorts(Step step, long[] keys) {
    LongScalarEngine engine =
        new LongScalarEngine() {
          @Override
          public boolean tryLeaf(long[] a, int from, int to) {
            leaves++;
            return super.tryLeaf(a, from, to);
          }
        };
    engine.expect(keys.length);
    leaves = 0;
    long[] a = random.longs(keys.length + 2 * GUARD).toArray();
    System.arraycopy(keys, 0, a, GUARD, keys.length);
    long[] expected = a.clone();
    Arrays.sort(expected, GUARD, a.length - GUARD);
    boolean sorted = step.trySort(engine, a, GUARD, a.length - GUARD);
    if (!sorted) {
      Arrays.sort(a, GUARD, a.length - GUARD);
    }
    assertArrayEquals(expected, a);
    return sorted;
  }

  @Test
  void theLeafDeclinesOneCluster() {
    for (int n : new int[] {100, 30_000}) {
      long[] a = Pattern.PERMUTATION.longs(n, 1);
      a[1] = Long.MIN_VALUE;
      a[2] = Long.MAX_VALUE;
      assertFalse(sorts(this::spread, a));
    }
  }

  @Test
  void theLeafHandsCrowdsBackInsteadOfInsertingThem() {
    assertTrue(
        sorts(this::spread, random.longs(30_000).map(x -> x & 0x7F00_0000_00FF_FFFFL).toArray()));
    assertTrue(leaves >= 128, "one nested sort for each of the 128 crowds");
  }

  @Test
  void theLeafWidensItsBucketsForKeysWithATail() {
    for (int n : new int[] {100, 700, 30_000}) {
      assertTrue(sorts(this::spread, Pattern.LOG_NORMAL.longs(n, 1)));
      assertTrue(leaves <= n / 50, leaves + " crowds");
    }
  }

  @Test
  void theLeafWritesDenseKeysFromTheirCounts() {
    for (int n = 65; n < 300; n++) {
      for (long least : new long[] {Long.MIN_VALUE, -5, Long.MAX_VALUE - n}) {
        assertTrue(
            sorts(
                this::spread, random.longs(n, least, least + 2 + random.nextInt(n - 1)).toArray()));
        assertEquals(0, leaves);
      }
    }
  }

  @Test
  void aCommonValueIsSplitOffWhereverItBelongs() {
    Step splitOffZero = (engine, a, from, to) -> LongCommonValue.trySort(engine, a, from, to, 0);
    for (int n : new int[] {17, 100, 5_000}) {
      for (int others = 0; others < n; others += 1 + n / 20) {
        for (int bound : new int[] {-1, 50, 200}) {
          long[] a = new long[n];
          for (int i = 0; i < others; i++) {
            a[i * 7 % n] = random.nextLong(bound - 100, bound) | 1;
          }
          assertEquals(others <= n - n / 8, sorts(splitOffZero, a));
        }
      }
    }
  }

  @Test
  void twoValuesAreCountedAndAThirdIsNoticed() {
    Step two = (engine, a, from, to) -> LongCommonValue.trySortTwo(a, from, to, Long.MIN_VALUE, 0);
    for (int n : new int[] {65, 2_048, 5_001}) {
      long[] a = random.longs(n).map(x -> x & Long.MIN_VALUE).toArray();
      assertTrue(sorts(two, a));
      a[n - 1] = 1;
      assertFalse(sorts(two, a));
    }
  }

  @Test
  void theTallyCountsFewValuesAndSortsTheRest() {
    for (Pattern pattern :
        List.of(Pattern.DISTINCT_2, Pattern.DISTINCT_1024, Pattern.PAIRS, Pattern.MOSTLY_ZERO)) {
      assertTrue(sorts(LongTally::trySort, pattern.longs(200_000, 1)), pattern.label());
    }
    long[] equalHalves = random.longs(200_000, 0, 100).map(x -> (x << 32) | x).toArray();
    assertTrue(sorts(LongTally::trySort, equalHalves));
    assertFalse(sorts(LongTally::trySort, Pattern.RANDOM.longs(200_000, 1)));
  }

  @Test
  void theTallyGivesUpOnASampleThatLied() {
    int n = 200_000;
    long[] a = Pattern.RANDOM.longs(n, 1);
    for (int sample : new int[] {24, 32, 64, 256}) {
      for (int i = 0; i < sample; i++) {
        a[Sample.index(GUARD, n / sample, i) - GUARD] = 7;
      }
    }
    assertFalse(sorts(LongTally::trySort, a));
    assertTrue(leaves > 0, "it did not get as far as counting");
  }
}
