package org.dpqs.internal.primitive.distribution;

import static org.dpqs.internal.primitive.element.LongElements.digit;

/**
 * A counting sort by bucket in two passes, one for each digit of the bucket's number. It affords
 * dozens of equally wide buckets for each key, so that hardly two keys share one.
 *
 * <p>Each digit has an array of counters whose length is a power of two. Masking by that length
 * cuts the digit out and spares the bounds check. The loops are unrolled until C2 does not inline
 * them, which gains a fifth.
 */
final class LongDigits {
  private LongDigits() {}

  /** Counts both digits of each key. */
  static void count(long[] a, int from, int to, int[] low, int[] high, long min, long scale) {
    int bits = Integer.numberOfTrailingZeros(low.length);
    int i = from;
    for (; i < to - 15; i += 16) {
      count(digit(a[i], min, scale, 0), low, high, bits);
      count(digit(a[i + 1], min, scale, 0), low, high, bits);
      count(digit(a[i + 2], min, scale, 0), low, high, bits);
      count(digit(a[i + 3], min, scale, 0), low, high, bits);
      count(digit(a[i + 4], min, scale, 0), low, high, bits);
      count(digit(a[i + 5], min, scale, 0), low, high, bits);
      count(digit(a[i + 6], min, scale, 0), low, high, bits);
      count(digit(a[i + 7], min, scale, 0), low, high, bits);
      count(digit(a[i + 8], min, scale, 0), low, high, bits);
      count(digit(a[i + 9], min, scale, 0), low, high, bits);
      count(digit(a[i + 10], min, scale, 0), low, high, bits);
      count(digit(a[i + 11], min, scale, 0), low, high, bits);
      count(digit(a[i + 12], min, scale, 0), low, high, bits);
      count(digit(a[i + 13], min, scale, 0), low, high, bits);
      count(digit(a[i + 14], min, scale, 0), low, high, bits);
      count(digit(a[i + 15], min, scale, 0), low, high, bits);
    }
    for (; i < to; i++) {
      count(digit(a[i], min, scale, 0), low, high, bits);
    }
  }

  private static void count(int number, int[] low, int[] high, int bits) {
    low[number & (low.length - 1)]++;
    high[(number >>> bits) & (high.length - 1)]++;
  }

  /** Returns the greatest count, rounded down to a power of two. */
  static int countsToOffsets(int[] counts, int offset) {
    int allBits = 0;
    for (int i = 0; i < counts.length; i++) {
      int count = counts[i];
      counts[i] = offset;
      offset += count;
      allBits |= count;
    }
    return Integer.highestOneBit(allBits);
  }

  /** Moves keys to the offsets of the digit that lies above so many bits. */
  static void move(
      long[] a, int from, int to, long[] out, int[] at, long min, long scale, int bits) {
    int i = from;
    for (; i < to - 15; i += 16) {
      put(a[i], out, at, min, scale, bits);
      put(a[i + 1], out, at, min, scale, bits);
      put(a[i + 2], out, at, min, scale, bits);
      put(a[i + 3], out, at, min, scale, bits);
      put(a[i + 4], out, at, min, scale, bits);
      put(a[i + 5], out, at, min, scale, bits);
      put(a[i + 6], out, at, min, scale, bits);
      put(a[i + 7], out, at, min, scale, bits);
      put(a[i + 8], out, at, min, scale, bits);
      put(a[i + 9], out, at, min, scale, bits);
      put(a[i + 10], out, at, min, scale, bits);
      put(a[i + 11], out, at, min, scale, bits);
      put(a[i + 12], out, at, min, scale, bits);
      put(a[i + 13], out, at, min, scale, bits);
      put(a[i + 14], out, at, min, scale, bits);
      put(a[i + 15], out, at, min, scale, bits);
    }
    for (; i < to; i++) {
      put(a[i], out, at, min, scale, bits);
    }
  }

  private static void put(long x, long[] out, int[] at, long min, long scale, int bits) {
    out[at[digit(x, min, scale, bits) & (at.length - 1)]++] = x;
  }
}
