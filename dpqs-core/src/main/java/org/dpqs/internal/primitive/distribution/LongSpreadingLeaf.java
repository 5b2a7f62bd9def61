package org.dpqs.internal.primitive.distribution;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongNetworks;
import org.dpqs.internal.primitive.quicksort.LongStep;
import org.dpqs.internal.primitive.quicksort.LongSurvey;
import org.jspecify.annotations.Nullable;

/**
 * Insertion sort for thousands of elements. Counting passes first spread them into buckets by their
 * leading bits, so that few have far to travel. Keys with a smooth distribution get dozens of
 * buckets each, by one pass for each of two digits. One pass of {@link LongBuckets}, with one or
 * two buckets each, is faster for keys that are dense, that repeat or that have a heavy tail, and
 * where vectors put neighbours in order.
 *
 * <p>Outliers are split off first. Clustered keys still crowd into few buckets. If one would take
 * most of the range, the leaf declines; a smaller crowd is handed back to the quicksort. So the
 * work here is linear, and each nested sort is a constant fraction smaller.
 *
 * <p>It gains 2.6 times on random keys, and splitting off outliers gains 1.5 to 2 times on 700 to
 * 10,000 keys of which 2% are far off.
 */
public final class LongSpreadingLeaf implements LongStep {
  /** Two networks and a merge sort a smaller range faster. */
  public static final int MIN_SIZE = 2 * LongNetworks.LIMIT + 1;

  /**
   * Three quarters of a sample of uniform keys fall within this share of their span once in 20,000
   * times.
   */
  private static final int CLUSTER_WIDTH = 16;

  /** A tail of up to this many times the middle of the sample is left to a knee. */
  private static final int MAX_TAIL = 16_384;

  /** Keeps the counts at 128 KiB; more measured no faster. */
  private static final int MAX_BUCKETS = 65_536;

  /** Below this size, the counters of two digits cost more than they save. */
  private static final int MIN_FOR_TWO_DIGITS = 200;

  /** For two digits. Fewer leave insertions that are mispredicted; more make the digits long. */
  private static final int FINE_BUCKETS_PER_KEY = 64;

  private final LongFinish finish = new LongFinish();

  // The loops for digits, and those for buckets, are loaded when a range first needs them.
  private @Nullable LongCountDigits countDigits;
  private @Nullable Offsets offsets;
  private @Nullable LongMoveByDigit moveByDigit;
  private @Nullable LongCountBuckets countBuckets;
  private @Nullable LongMoveByBucket moveByBucket;

  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int to) {
    engine.kernels.findExtremes(a, from, to, engine.extremes);
    int start = from;
    int end = to;
    if (to - from >= LongSurvey.MIN_SAMPLED && hasOutliers(engine.survey, engine.extremes)) {
      long low = engine.survey.octile(1);
      long high = engine.survey.octile(6);
      // The outer min and max undo an overflow.
      long p = LongElements.min(low, LongElements.max(engine.extremes[0], low - (high - low)));
      long q = LongElements.max(high, LongElements.min(engine.extremes[1], high + (high - low)));
      @Packed long split = engine.kernels.partition(a, from, to, p, q);
      start = Split.mediumStart(split);
      end = Split.largeStart(split);
      engine.extremes[0] = p;
      engine.extremes[1] = q;
    }
    if (end - start <= (to - from) / 2 || !spread(engine, a, start, end)) {
      return false;
    }
    if (end - start < to - from) {
      engine.sortUnordered(a, from, start);
      engine.sortUnordered(a, end, to);
    }
    return true;
  }

  /** Whether the middle of the sample is about even, and an extreme lies far from it. */
  private static boolean hasOutliers(LongSurvey survey, long[] extremes) {
    double low = survey.octile(1);
    double high = survey.octile(6);
    double width = high - low;
    return (low - extremes[0] > CLUSTER_WIDTH * width || extremes[1] - high > MAX_TAIL * width)
        && Math.min(survey.octile(4) - low, high - survey.octile(3)) > width / 4;
  }

  /** Sorts keys that lie between the engine's extremes. */
  private boolean spread(LongEngine engine, long[] a, int from, int to) {
    LongKernels kernels = engine.kernels;
    boolean sampled = to - from >= LongSurvey.MIN_SAMPLED;
    long min = engine.extremes[0];
    long max = engine.extremes[1];
    if (min == max) {
      return true;
    }
    long[] buffer = engine.buffer();
    long scale = LongElements.scale(a, from, to, min, max, maxBuckets(kernels, to - from));
    boolean exact = LongElements.isExact(scale);
    int buckets = LongElements.bucket(max, min, scale) + 1;
    double knee = 0;
    if (sampled && !exact) {
      if (to - from >= MIN_FOR_TWO_DIGITS
          && kernels.bucketsPerElement > 1
          && engine.survey.isSmooth(min, max)) {
        long fine = LongElements.scale(a, from, to, min, max, fineBuckets(to - from));
        if (LongElements.isLinear(fine)) {
          return spreadByDigits(engine, a, from, to, min, max, fine);
        }
      }
      knee = knee(engine.survey, min, max, scale, buckets);
      if (knee > 0) {
        scale = LongBuckets.scale(min, max, knee, maxBuckets(kernels, to - from));
        buckets = LongBuckets.of(max, min, scale, knee) + 1;
      }
      if (clusters(engine.survey, min, scale, knee, buckets)) {
        return false;
      }
    }
    char[] counts = engine.counts(buckets, maxBuckets(kernels, buffer.length));
    if (moveByBucket == null) {
      countBuckets = new LongCountBuckets();
      moveByBucket = new LongMoveByBucket();
    }
    countBuckets.count(a, from, to, counts, min, scale, knee);

    int fullest = LongCountBuckets.countsToOffsets(counts, buckets);
    if (!exact && fullest > Math.max(LongNetworks.LIMIT, (to - from) / 3)) {
      return false;
    }
    moveByBucket.move(a, from, to, buffer, counts, min, scale, knee);
    if (exact) {
      System.arraycopy(buffer, 0, a, from, to - from);
      return true;
    }
    kernels.orderNeighbours(buffer, a, from, to);
    return finish.tryFinish(engine, a, from, to, min, scale, knee, fullest);
  }

  private boolean spreadByDigits(
      LongEngine engine, long[] a, int from, int to, long min, long max, long scale) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(LongElements.bucket(max, min, scale));
    int[] low = engine.digitCounts(0, bits / 2);
    int[] high = engine.digitCounts(1, bits - bits / 2);
    if (moveByDigit == null) {
      countDigits = new LongCountDigits();
      offsets = new Offsets();
      moveByDigit = new LongMoveByDigit();
    }
    countDigits.count(a, from, to, low, high, min, scale);
    int fullest = Math.min(offsets.replace(low, 0), offsets.replace(high, from));
    if (fullest > (to - from) / 3) {
      return false;
    }
    moveByDigit.move(a, from, to, engine.buffer(), low, min, scale, 0);
    moveByDigit.move(engine.buffer(), 0, to - from, a, high, min, scale, bits / 2);
    return LongElements.isExact(scale)
        || finish.tryFinish(engine, a, from, to, min, scale, 0, fullest);
  }

  private static int maxBuckets(LongKernels kernels, int size) {
    return Math.min(MAX_BUCKETS, size * kernels.bucketsPerElement);
  }

  private static int fineBuckets(int size) {
    return Math.min(1 << (2 * LongEngine.MAX_DIGIT_BITS), size * FINE_BUCKETS_PER_KEY);
  }

  /** A knee for {@link LongBuckets} if the given ones crowd the keys near the least, else 0. */
  private static double knee(LongSurvey survey, long min, long max, long scale, int buckets) {
    double span = LongElements.distance(max, min);
    if (span > 0
        && span < Double.MAX_VALUE / 2
        && LongElements.distance(survey.octile(5), min) < span / 8
        && (LongElements.bucket(survey.octile(5), min, scale) < buckets / 8
            || clusters(survey, min, scale, 0, buckets))) {
      for (int i = 0; i < 8; i++) {
        if (min < survey.octile(i) && survey.octile(i) <= max) {
          return LongElements.distance(survey.octile(i), min);
        }
      }
    }
    return 0;
  }

  /** Whether most keys seem to share a small part of the buckets. */
  private static boolean clusters(
      LongSurvey survey, long min, long scale, double knee, int buckets) {
    int low = LongBuckets.of(survey.octile(1), min, scale, knee);
    return LongBuckets.of(survey.octile(6), min, scale, knee) - low < buckets / CLUSTER_WIDTH;
  }
}
