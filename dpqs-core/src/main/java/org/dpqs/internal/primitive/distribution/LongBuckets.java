package org.dpqs.internal.primitive.distribution;

import static org.dpqs.internal.primitive.element.LongElements.bucket;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.Shifts;

/**
 * A counting sort by bucket, and the map from keys to buckets. With a {@code knee} of 0 buckets are
 * equally wide. Otherwise they widen with the distance from the least key once that passes the
 * knee, which suits sizes, latencies and other keys with a tail.
 */
@SuppressWarnings("cast") // Some casts are needed for some of the types only.
final class LongBuckets {
  private LongBuckets() {}

  /** The scale that goes with a knee: the least shift that maps all keys below {@code buckets}. */
  static long scale(long min, long max, double knee, int buckets) {
    return (long) Shifts.below(logarithm(max, min, knee), buckets);
  }

  static int of(long x, long min, long scale, double knee) {
    return knee == 0 ? bucket(x, min, scale) : (int) (logarithm(x, min, knee) >>> (int) scale);
  }

  /** The bits of a positive floating-point number grow as its logarithm does. */
  private static @Packed long logarithm(long x, long min, double knee) {
    return Shifts.bits(LongElements.distance(x, min) + knee) - Shifts.bits(knee);
  }

  // The two loops below are unrolled by hand. Left to C2, they make the sort of a few thousand
  // dense keys take up to a quarter longer.

  static void count(long[] a, int from, int to, char[] counts, long min, long scale, double knee) {
    if (knee != 0) {
      for (int i = from; i < to; i++) {
        counts[of(a[i], min, scale, knee)]++;
      }
      return;
    }
    int i = from;
    for (; i < to - 11; i += 12) {
      counts[bucket(a[i], min, scale)]++;
      counts[bucket(a[i + 1], min, scale)]++;
      counts[bucket(a[i + 2], min, scale)]++;
      counts[bucket(a[i + 3], min, scale)]++;
      counts[bucket(a[i + 4], min, scale)]++;
      counts[bucket(a[i + 5], min, scale)]++;
      counts[bucket(a[i + 6], min, scale)]++;
      counts[bucket(a[i + 7], min, scale)]++;
      counts[bucket(a[i + 8], min, scale)]++;
      counts[bucket(a[i + 9], min, scale)]++;
      counts[bucket(a[i + 10], min, scale)]++;
      counts[bucket(a[i + 11], min, scale)]++;
    }
    for (; i < to; i++) {
      counts[bucket(a[i], min, scale)]++;
    }
  }

  static void spread(
      long[] a,
      int from,
      int to,
      long[] buffer,
      char[] offsets,
      long min,
      long scale,
      double knee) {
    if (knee != 0) {
      for (int i = from; i < to; i++) {
        buffer[offsets[of(a[i], min, scale, knee)]++] = a[i];
      }
      return;
    }
    int i = from;
    // With all slots found before any store, the vector engine sorts a million ints a tenth faster.
    for (; i < to - 7; i += 8) {
      long x0 = a[i];
      long x1 = a[i + 1];
      long x2 = a[i + 2];
      long x3 = a[i + 3];
      long x4 = a[i + 4];
      long x5 = a[i + 5];
      long x6 = a[i + 6];
      long x7 = a[i + 7];
      int slot0 = offsets[bucket(x0, min, scale)]++;
      int slot1 = offsets[bucket(x1, min, scale)]++;
      int slot2 = offsets[bucket(x2, min, scale)]++;
      int slot3 = offsets[bucket(x3, min, scale)]++;
      int slot4 = offsets[bucket(x4, min, scale)]++;
      int slot5 = offsets[bucket(x5, min, scale)]++;
      int slot6 = offsets[bucket(x6, min, scale)]++;
      int slot7 = offsets[bucket(x7, min, scale)]++;
      buffer[slot0] = x0;
      buffer[slot1] = x1;
      buffer[slot2] = x2;
      buffer[slot3] = x3;
      buffer[slot4] = x4;
      buffer[slot5] = x5;
      buffer[slot6] = x6;
      buffer[slot7] = x7;
    }
    for (; i < to; i++) {
      buffer[offsets[bucket(a[i], min, scale)]++] = a[i];
    }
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
}
