package org.dpqs.internal.primitive.distribution;

import static org.dpqs.internal.primitive.element.LongElements.bucket;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.Shifts;

/**
 * A counting sort by bucket, and the map from keys to buckets. With a {@code knee} of 0 buckets are
 * equally wide. Otherwise they widen with the distance from the least key once that passes the
 * knee, which suits sizes, latencies and other keys with a tail.
 *
 * <p>The knee gains 1.6 times on such keys.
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

  // The two loops below find the buckets of eight keys before they store anything. Many hosts let
  // no
  // load pass a store whose address is unknown, and there this makes the leaf twice as fast. No
  // bucket is negative: the test only keeps C2 from moving the loads down again.

  static void count(long[] a, int from, int to, char[] counts, long min, long scale, double knee) {
    if (knee != 0) {
      for (int i = from; i < to; i++) {
        counts[of(a[i], min, scale, knee)]++;
      }
      return;
    }
    int i = from;
    for (; i < to - 7; i += 8) {
      int b0 = bucket(a[i], min, scale);
      int b1 = bucket(a[i + 1], min, scale);
      int b2 = bucket(a[i + 2], min, scale);
      int b3 = bucket(a[i + 3], min, scale);
      int b4 = bucket(a[i + 4], min, scale);
      int b5 = bucket(a[i + 5], min, scale);
      int b6 = bucket(a[i + 6], min, scale);
      int b7 = bucket(a[i + 7], min, scale);
      if ((b0 | b1 | b2 | b3 | b4 | b5 | b6 | b7) < 0) {
        break;
      }
      counts[b0]++;
      counts[b1]++;
      counts[b2]++;
      counts[b3]++;
      counts[b4]++;
      counts[b5]++;
      counts[b6]++;
      counts[b7]++;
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
    for (; i < to - 7; i += 8) {
      int b0 = bucket(a[i], min, scale);
      int b1 = bucket(a[i + 1], min, scale);
      int b2 = bucket(a[i + 2], min, scale);
      int b3 = bucket(a[i + 3], min, scale);
      int b4 = bucket(a[i + 4], min, scale);
      int b5 = bucket(a[i + 5], min, scale);
      int b6 = bucket(a[i + 6], min, scale);
      int b7 = bucket(a[i + 7], min, scale);
      if ((b0 | b1 | b2 | b3 | b4 | b5 | b6 | b7) < 0) {
        break;
      }
      int slot0 = offsets[b0]++;
      int slot1 = offsets[b1]++;
      int slot2 = offsets[b2]++;
      int slot3 = offsets[b3]++;
      int slot4 = offsets[b4]++;
      int slot5 = offsets[b5]++;
      int slot6 = offsets[b6]++;
      int slot7 = offsets[b7]++;
      buffer[slot0] = a[i];
      buffer[slot1] = a[i + 1];
      buffer[slot2] = a[i + 2];
      buffer[slot3] = a[i + 3];
      buffer[slot4] = a[i + 4];
      buffer[slot5] = a[i + 5];
      buffer[slot6] = a[i + 6];
      buffer[slot7] = a[i + 7];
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
