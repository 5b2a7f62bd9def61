package org.dpqs.internal.primitive.quicksort;

import org.dpqs.internal.count.Sample;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongRanges;

/** Picks the two pivots from a sample, which it sorts at the front of the range. */
public final class LongPivots {
  private LongPivots() {}

  /** Gathers and sorts a sample, and returns its size for {@link #low} and {@link #high}. */
  public static int sample(LongEngine engine, long[] a, int from, int to) {
    int size = sampleSize(to - from);
    gather(a, from, to, size);
    if (size <= engine.kernels.maxSmall) {
      engine.kernels.sortSmall(a, from, from + size);
    } else {
      LongInsertionSort.sort(a, from, from + size, 1);
    }
    return size;
  }

  /** Swaps a sample to the front of a range. */
  public static void gather(long[] a, int from, int to, int size) {
    int stride = (to - from) / size;
    for (int i = 0; i < size; i++) {
      LongRanges.swap(a, from + i, Sample.index(from, stride, i));
    }
  }

  /** Better pivots save a share of every pass, so bigger ranges can pay for bigger samples. */
  private static int sampleSize(int size) {
    return size < 40 ? 3 : size < 384 ? 7 : size < 16_384 ? 15 : 63;
  }

  /** The least medium value. */
  public static long low(long[] a, int from, int sampleSize) {
    return a[from + Sample.lowPivotRank(sampleSize)];
  }

  /**
   * The greatest medium value. It lies just below the sample's pivot, which so counts as large and
   * keeps the medium part from being everything. If it equals {@link #low}, the medium part holds
   * one value and is done.
   */
  public static long high(long[] a, int from, int sampleSize) {
    long q = a[from + Sample.highPivotRank(sampleSize)];
    return q == low(a, from, sampleSize) ? q : LongElements.predecessor(q);
  }
}
