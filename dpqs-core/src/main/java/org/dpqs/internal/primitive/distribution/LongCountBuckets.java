package org.dpqs.internal.primitive.distribution;

import static org.dpqs.internal.primitive.element.LongElements.bucket;
import static org.dpqs.internal.primitive.element.LongElements.digit;
import static org.dpqs.internal.primitive.element.LongElements.isLinear;

import org.dpqs.internal.primitive.element.LongLoop;
import org.jspecify.annotations.Nullable;

/**
 * Counts the keys in each bucket. It is written as {@link LongMoveByBucket} is, for its reasons.
 */
class LongCountBuckets extends LongLoop {
  char[] counts = {};
  long min;
  long scale;
  double knee;
  private @Nullable LongCountBuckets uneven;

  void count(long[] a, int from, int to, char[] counts, long min, long scale, double knee) {
    LongCountBuckets loop = this;
    if (knee != 0 || !isLinear(scale)) {
      uneven = uneven != null ? uneven : new Uneven();
      loop = uneven;
    }
    loop.counts = counts;
    loop.min = min;
    loop.scale = scale;
    loop.knee = knee;
    int fours = from + ((to - from) & 3);
    for (int i = from; i < fours; i++) {
      counts[LongBuckets.of(a[i], min, scale, knee)]++;
    }
    loop.over(a, fours, to);
  }

  @Override
  protected int run(long[] a, int from, int to) {
    char[] counts = this.counts;
    long min = this.min;
    long scale = this.scale;
    for (int i = from; i < to; i += 4) {
      int b0 = digit(a[i], min, scale, 0);
      int b1 = digit(a[i + 1], min, scale, 0);
      int b2 = digit(a[i + 2], min, scale, 0);
      int b3 = digit(a[i + 3], min, scale, 0);
      if ((b0 | b1 | b2 | b3) < 0) { // Never so, but it keeps C2 from moving the loads down.
        return i;
      }
      counts[b0]++;
      counts[b1]++;
      counts[b2]++;
      counts[b3]++;
    }
    return to;
  }

  /** Returns the greatest count, rounded down to a power of two. */
  static int countsToOffsets(char[] counts, int buckets) {
    int offset = 0;
    int allBits = 0;
    for (int bucket = 0; bucket < buckets; bucket++) {
      int count = counts[bucket];
      counts[bucket] = (char) offset;
      offset += count;
      allBits |= count;
    }
    return Integer.highestOneBit(allBits);
  }

  /** For buckets that widen. */
  private static final class Uneven extends LongCountBuckets {
    @Override
    protected int run(long[] a, int from, int to) {
      char[] counts = this.counts;
      long min = this.min;
      long scale = this.scale;
      double knee = this.knee;
      for (int i = from; i < to; i++) {
        int bucket =
            knee == 0 ? bucket(a[i], min, scale) : LongBuckets.withKnee(a[i], min, scale, knee);
        counts[bucket]++;
      }
      return to;
    }
  }
}
