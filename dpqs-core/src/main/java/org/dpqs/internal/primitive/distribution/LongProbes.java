package org.dpqs.internal.primitive.distribution;

import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongNetworks;

/** A few elements of a range, sorted, from which the engine guesses what will pay. */
final class LongProbes {
  /** In a smaller range, a wrong guess costs less than asking does. */
  static final int MIN_SIZE = 65;

  private static final int COUNT = 8;

  /** Six of eight uniform keys fall within this share of their span once in 20,000 times. */
  private static final int CLUSTER_WIDTH = 16;

  private final long[] sorted = new long[COUNT];

  void take(long[] a, int from, int to) {
    int stride = (to - from) / COUNT;
    // An odd step, as an even one would meet the same phase of periodic input again and again.
    int step = (stride - 1) | 1;
    for (int i = 0; i < COUNT; i++) {
      sorted[i] = a[from + stride / 2 + i * step];
    }
    LongNetworks.sort(sorted, 0, COUNT);
  }

  long least() {
    return sorted[0];
  }

  long greatest() {
    return sorted[COUNT - 1];
  }

  /** Whether they hold two values. */
  boolean areTwoValues() {
    int ties = 0;
    for (int i = 1; i < COUNT; i++) {
      ties += LongElements.same(sorted[i - 1], sorted[i]);
    }
    return ties == COUNT - 2;
  }

  /** The most frequent probe. */
  long mode() {
    int best = 0;
    for (int i = 0, count = 1; i + count < COUNT; ) {
      if (sorted[i] == sorted[i + count]) {
        best = i;
        count++;
      } else {
        i++;
      }
    }
    return sorted[best];
  }

  /** Whether a range of this size seems to have a bucket for every value. */
  boolean areDense(int size) {
    var span = LongElements.ordinal(sorted[COUNT - 1]) - LongElements.ordinal(sorted[0]);
    return 0 <= span && span < size;
  }

  boolean haveEqual(int count) {
    int found = 0;
    for (int i = 0; i + count <= COUNT; i++) {
      found += LongElements.same(sorted[i], sorted[i + count - 1]);
    }
    return found > 0;
  }

  /** A knee for {@link LongBuckets} if the given ones crowd the keys near the least, else 0. */
  double knee(long min, long max, long scale, int buckets) {
    double span = LongElements.distance(max, min);
    if (span > 0
        && span < Double.MAX_VALUE / 2
        && LongElements.distance(sorted[5], min) < span / 8
        && (LongElements.bucket(sorted[5], min, scale) < buckets / 8
            || cluster(min, scale, 0, buckets))) {
      for (long x : sorted) {
        if (x != min) {
          return LongElements.distance(x, min);
        }
      }
    }
    return 0;
  }

  /** Whether most keys seem to share a small part of the buckets. */
  boolean cluster(long min, long scale, double knee, int buckets) {
    int low = LongBuckets.of(sorted[1], min, scale, knee);
    return LongBuckets.of(sorted[COUNT - 2], min, scale, knee) - low < buckets / CLUSTER_WIDTH;
  }
}
