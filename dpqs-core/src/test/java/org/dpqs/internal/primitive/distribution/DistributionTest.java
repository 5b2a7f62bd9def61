package org.dpqs.internal.primitive.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.dpqs.Again;
import org.dpqs.internal.count.Sample;
import org.dpqs.internal.primitive.Steps;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongStep;
import org.dpqs.patterns.Kind;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

/** The steps that do not compare, each forced, with guards around the range. */
@Again.JvmOn25
class DistributionTest {
  private static final int GUARD = Steps.GUARD;

  private final LongStep spread = new LongSpreadingLeaf();
  private final LongStep tally = new LongTally();
  private final LongStep fewValues = new LongFewValues();
  private final Random random = new Random(1);
  private int leaves;

  /** Counts the ranges that the step hands back. */
  private boolean sorts(LongStep step, long[] keys) {
    leaves = 0;
    LongStep sortAndCount =
        (engine, a, from, to) -> {
          leaves++;
          Arrays.sort(a, from, to);
          return true;
        };
    return Steps.sorts(
        step,
        new LongEngine(new LongKernels(), sortAndCount, sortAndCount).expect(keys.length),
        keys);
  }

  @Test
  void theLeafSplitsOutliersOffAnywhereInTheType() {
    for (int n : new int[] {100, 30_000}) {
      for (long least : new long[] {Long.MIN_VALUE, 0, Long.MAX_VALUE - ((long) n << 20)}) {
        long[] a = LongStream.range(0, n).map(i -> least + ((i * 37 % n) << 20)).toArray();
        a[1] = Long.MIN_VALUE;
        a[2] = Long.MAX_VALUE;
        assertTrue(sorts(spread, a));
        assertTrue(leaves <= 2, "only the outliers are handed back");
      }
    }
  }

  @Test
  void theLeafDeclinesOneCrowdThatHoldsMostKeys() {
    long[] a = Pattern.RANDOM.longs(30_000, 1);
    Arrays.fill(a, 0, 20_000, 7);
    assertFalse(sorts(spread, a));
  }

  @Test
  void theLeafHandsCrowdsBackInsteadOfInsertingThem() {
    assertTrue(sorts(spread, random.longs(30_000).map(x -> x & 0x7F00_0000_00FF_FFFFL).toArray()));
    assertTrue(leaves >= 128, "one nested sort for each of the 128 crowds");
  }

  @Test
  void theLeafWidensItsBucketsForKeysWithATail() {
    for (int n : new int[] {100, 700, 30_000}) {
      assertTrue(sorts(spread, Pattern.LOG_NORMAL.longs(n, 1)));
      assertTrue(leaves <= n / 50, leaves + " crowds");
    }
  }

  @Test
  void twoDigitsLeaveNoCrowdsAmongSmoothKeys() {
    for (int n : new int[] {200, 201, 215, 3_000, LongKernels.MAX_SPREAD}) {
      for (Pattern pattern : List.of(Pattern.RANDOM, Pattern.GAUSSIAN, Pattern.EXPONENTIAL)) {
        assertTrue(sorts(spread, pattern.longs(n, 1)));
        assertTrue(leaves <= n / 1_000, pattern + " " + n + ": " + leaves);
      }
      assertTrue(sorts(spread, random.longs(n, -10L * n, 10L * n).toArray()));
      assertEquals(0, leaves, "a bucket for each value");
    }
  }

  @Test
  void theLeafWritesDenseKeysFromTheirCounts() {
    for (int n = 65; n < 300; n++) {
      for (long least : new long[] {Long.MIN_VALUE, -5, Long.MAX_VALUE - n}) {
        assertTrue(
            sorts(spread, random.longs(n, least, least + 2 + random.nextInt(n - 1)).toArray()));
        assertEquals(0, leaves);
      }
    }
  }

  @Test
  void aCommonValueIsSplitOffWhereverItBelongs() {
    LongStep splitOffZero =
        (engine, a, from, to) -> {
          engine.takeSurvey(new long[100], 0, 100);
          return fewValues.trySort(engine, a, from, to);
        };
    for (int n : new int[] {17, 100, 5_000}) {
      for (int others = 0; others < n; others += 1 + n / 20) {
        for (int bound : new int[] {-1_000, 500, 2_000}) {
          long[] a = new long[n];
          for (int i = 0; i < others; i++) {
            a[i * 7 % n] = random.nextLong(bound - 1_000, bound) | 1;
          }
          assertEquals(others <= n - n / 8, sorts(splitOffZero, a));
        }
      }
    }
  }

  private LongStep knowingTwoValues(long x, long y) {
    return (engine, a, from, to) -> {
      engine.takeSurvey(LongStream.range(0, 100).map(i -> i < 50 ? x : y).toArray(), 0, 100);
      return fewValues.trySort(engine, a, from, to);
    };
  }

  @Test
  void upToEightValuesOfAnySizeAreCountedWithNothingLeftToSort() {
    long[] values = {Long.MAX_VALUE, Long.MIN_VALUE, 0, -1, 1L << 32, 1L << 16, 1, 404};
    for (int count = 2; count <= values.length; count++) {
      for (int n = 600; n < 640; n++) {
        long[] a = random.ints(n, 0, count).mapToLong(i -> values[i]).toArray();
        assertTrue(sorts(knowingTwoValues(values[0], values[1]), a));
        assertEquals(0, leaves, count + " values");
      }
    }
  }

  @Test
  void othersAreKeptWhereverTheyComeAmongFewValues() {
    for (int n : new int[] {65, 256, 257, 2_304, 5_001}) {
      for (int first = 0; first < n; first += 1 + n / 40) {
        for (int others : new int[] {1, 2, 9, n / 10}) {
          long[] a = random.longs(n, -1, 2).map(x -> x * 50).toArray();
          for (int i = 0; i < others; i++) {
            a[(first + i) % n] = random.nextLong(-99, 99);
          }
          assertTrue(sorts(knowingTwoValues(-50, 50), a), n + " " + first + " " + others);
        }
      }
    }
  }

  @Test
  void fewValuesThatGiveWayToOthersLoseNoElement() {
    int sorted = 0;
    for (int few = 256; few < 9_000; few += 300) {
      long[] a = random.longs(9_000, -99, 99).toArray();
      for (int i = 0; i < few; i++) {
        a[i] = 20L * (i % 3);
      }
      LongStep surveyingTheStart =
          (engine, keys, from, to) -> {
            engine.survey.take(keys, from, from + 256, true);
            return fewValues.trySort(engine, keys, from, to);
          };
      sorted += sorts(surveyingTheStart, a) ? 1 : 0;
    }
    assertTrue(0 < sorted && sorted < 30, "it both gives up and goes on: " + sorted);
  }

  @Test
  void theTallyCountsFewValuesAndSortsTheRest() {
    for (Pattern pattern :
        List.of(
            Pattern.DISTINCT_2,
            Pattern.DISTINCT_1024,
            Pattern.PAIRS,
            Pattern.MOSTLY_ZERO,
            Pattern.MOSTLY_THREE)) {
      assertTrue(sorts(tally, pattern.longs(200_000, 1)), pattern.label());
    }
    long[] equalHalves = random.longs(200_000, 0, 100).map(x -> (x << 32) | x).toArray();
    assertTrue(sorts(tally, equalHalves));
    assertFalse(sorts(tally, Pattern.RANDOM.longs(200_000, 1)));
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
    LongStep counts =
        (engine, keys, from, to) -> {
          boolean sorted = tally.trySort(engine, keys, from, to);
          assertEquals(7, keys[to - 1], "it did not get as far as counting");
          return sorted;
        };
    assertFalse(sorts(counts, a));
  }

  @Test
  void theWidePassTakesSmoothKeysAndDeclinesTheOthers() {
    for (Pattern pattern : Pattern.values()) {
      int n = LongWidePass.MIN_SIZE + 777 * pattern.label().length();
      boolean sorted = sorts(new LongWidePass(), pattern.longs(n, 1));
      if (pattern.kind() == Kind.RANDOM) {
        assertTrue(sorted, pattern.label());
      } else if (pattern.kind() == Kind.DOMINANT
          || pattern == Pattern.MAGNITUDES
          || pattern == Pattern.OUTLIERS) {
        assertFalse(sorted, pattern.label());
      }
    }
  }

  @Test
  void theWidePassMakesNoMoreLeavesThanUniformKeysNeed() {
    for (int halfLeaves : new int[] {6, 12, 40}) {
      int n = halfLeaves * LongKernels.MAX_SPREAD / 2;
      List<Integer> sizes = new ArrayList<>();
      LongStep noting =
          (engine, a, from, to) -> {
            sizes.add(to - from);
            Arrays.sort(a, from, to);
            return true;
          };
      LongEngine engine = new LongEngine(new LongKernels(), noting, noting).expect(n);
      assertTrue(Steps.sorts(new LongWidePass(), engine, Pattern.RANDOM.longs(n, 1)));
      assertTrue(sizes.stream().allMatch(size -> size <= LongKernels.MAX_SPREAD), sizes.toString());
      assertTrue(halfLeaves <= sizes.size() && sizes.size() <= 3 * halfLeaves, sizes.toString());
    }
  }

  @Test
  void theWidePassGivesUpIfItsSampleHasMisled() {
    long[] keys = new long[LongWidePass.MIN_SIZE];
    Arrays.setAll(keys, i -> i % 1_000);
    for (int i = 0; i < 512; i++) {
      keys[Sample.index(Steps.GUARD, keys.length / 512, i) - Steps.GUARD] = (long) i << 40;
    }
    assertFalse(sorts(new LongWidePass(), keys));
  }
}
