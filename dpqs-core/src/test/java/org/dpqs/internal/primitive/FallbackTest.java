package org.dpqs.internal.primitive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.dpqs.Again;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;
import org.dpqs.internal.primitive.quicksort.LongStep;
import org.dpqs.internal.primitive.runs.LongMerge;
import org.dpqs.internal.primitive.runs.LongNearOrder;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

/** The rare paths of the primitive sort, forced. */
@Again.Vectors
class FallbackTest {
  private static long[] sorted(long[] a, int from, int to) {
    long[] expected = a.clone();
    Arrays.sort(expected, from, to);
    return expected;
  }

  @Test
  void heapsortTakesOverAtAnyDepth() {
    for (Pattern pattern : Pattern.values()) {
      for (int n : new int[] {20, 21, 1_000, 5_001}) {
        for (int allowance = 0; allowance < 2; allowance++) {
          long[] a = pattern.longs(n, 1);
          long[] b = a.clone();
          long[] expected = sorted(a, 1, n - 1);
          LongQuicksort.sort(new LongEngine(new LongKernels()), a, 1, n - 1, allowance);
          assertArrayEquals(expected, a);
          LongSelect.select(new LongEngine(new LongKernels()), b, 1, n - 1, n / 2, allowance);
          assertEquals(expected[n / 2], b[n / 2]);
        }
      }
    }
  }

  private static long[] jitter(int n, int direction) {
    Random random = new Random(3);
    return LongStream.range(0, n).map(i -> direction * (i + random.nextInt(200))).toArray();
  }

  @Test
  void nearOrderIsSortedInEitherDirectionAndRandomKeysAreLeftAlone() {
    int n = 100_000;
    for (int direction : new int[] {1, -1}) {
      long[] a = jitter(n, direction);
      long[] expected = sorted(a, 3, n - 3);
      assertTrue(new LongNearOrder().trySort(Steps.engine(n), a, 3, n - 3));
      assertArrayEquals(expected, a);
    }
    long[] a = Pattern.RANDOM.longs(n, 1);
    assertFalse(new LongNearOrder().trySort(Steps.engine(n), a, 0, n));
    assertArrayEquals(Pattern.RANDOM.longs(n, 1), a);
  }

  @Test
  void nearOrderSurvivesDisorderThatItsProbesMiss() {
    int n = 100_000;
    for (long stray : new long[] {Long.MIN_VALUE, Long.MAX_VALUE}) {
      for (int first : new int[] {0, n / 2, n - 2}) {
        long[] a = jitter(n, 1);
        for (int i = first; i < n; i += 50) { // The probes all have odd indices.
          a[i] = stray;
        }
        long[] expected = sorted(a, 0, n);
        assertTrue(new LongNearOrder().trySort(Steps.engine(n), a, 0, n));
        assertArrayEquals(expected, a);
      }
    }
  }

  @Test
  void mergesWithAnyBuffer() {
    Random random = new Random(2);
    for (int trial = 0; trial < 2_000; trial++) {
      int left = random.nextInt(1 << random.nextInt(11));
      int right = random.nextInt(1 << random.nextInt(11));
      long[] a = random.longs(left + right + 2, 0, 1 + random.nextInt(2_000)).toArray();
      for (int i = 0; trial % 2 == 0 && i < a.length; i++) { // The runs take turns in blocks.
        a[i] = (a[i] & ~128) | (i <= left ? 128 : 0);
      }
      Arrays.sort(a, 1, 1 + left);
      Arrays.sort(a, 1 + left, a.length - 1);
      long[] expected = sorted(a, 1, a.length - 1);
      LongMerge.merge(Steps.engine(1 + random.nextInt(300)), a, 1, 1 + left, a.length - 1);
      assertArrayEquals(expected, a);
    }
  }

  /**
   * McIlroy's adversary for primitives. Keys start huge, and each is fixed at the least unused
   * value when it is first sampled, so that every pivot is as bad as can be.
   */
  private static final class Adversary extends LongKernels {
    static final long UNDECIDED = 1L << 40;

    long nextKey;
    long partitioned;

    Adversary() {
      super(1_023, 0, 0, 0, WIDE);
    }

    @Override
    public void sortSmall(long[] a, int from, int to) {
      for (int i = from; i < to; i++) {
        a[i] = a[i] >= UNDECIDED ? nextKey++ : a[i];
      }
      Arrays.sort(a, from, to);
    }

    @Override
    public long partition(long[] a, int from, int to, long p, long q) {
      partitioned += to - from;
      return super.partition(a, from, to, p, q);
    }
  }

  @Test
  void failedStepsTogetherCostABoundedNumberOfPasses() {
    int n = 1_000;
    int[] attempts = {0};
    LongStep failing = (engine, a, from, to) -> ++attempts[0] < 0;
    LongEngine engine = Steps.engine(n);
    for (int i = 0; i < 100; i++) {
      assertFalse(engine.risk(failing, new long[n], 0, n));
    }
    assertEquals(4, attempts[0]);
    engine.earn(2 * n);
    assertTrue(engine.risk((e, a, from, to) -> true, new long[n], 0, n));
  }

  @Test
  void theWorstPivotsEndInHeapsort() {
    int n = 100_000;
    for (boolean select : new boolean[] {false, true}) {
      long[] a =
          LongStream.of(Pattern.PERMUTATION.longs(n, 1))
              .map(x -> x + Adversary.UNDECIDED)
              .toArray();
      Adversary adversary = new Adversary();
      if (select) {
        LongSelect.select(new LongEngine(adversary), a, 0, n, new int[] {n / 2});
      } else {
        new LongEngine(adversary).sort(a, 0, n);
      }
      assertEquals(sorted(a, 0, n)[n / 2], a[n / 2]);
      // Two comparisons for each, and 2 n log2 n for heapsort, stay within 6 n log2 n.
      assertTrue(adversary.partitioned <= 2L * n * 16, "partitioned " + adversary.partitioned);
      assertTrue(adversary.partitioned >= 9L * n, "the pivots were not bad");
    }
  }
}
