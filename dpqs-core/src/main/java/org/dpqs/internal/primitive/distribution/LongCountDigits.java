package org.dpqs.internal.primitive.distribution;

import static org.dpqs.internal.primitive.element.LongElements.digit;

import org.dpqs.internal.primitive.element.LongLoop;

/**
 * Counts both digits of each key's bucket. Each digit has an array of counters whose length is a
 * power of two. Masking by that length cuts the digit out and spares the bounds check.
 */
final class LongCountDigits extends LongLoop {
  private int[] low = {};
  private int[] high = low;
  private long min;
  private long scale;

  void count(long[] a, int from, int to, int[] low, int[] high, long min, long scale) {
    this.low = low;
    this.high = high;
    this.min = min;
    this.scale = scale;
    int fours = from + ((to - from) & 3);
    for (int i = from; i < fours; i++) {
      int bucket = digit(a[i], min, scale, 0);
      low[bucket & (low.length - 1)]++;
      high[bucket >>> Integer.bitCount(low.length - 1)]++;
    }
    over(a, fours, to);
  }

  @Override
  protected int run(long[] a, int from, int to) {
    int[] low = this.low;
    int[] high = this.high;
    long min = this.min;
    long scale = this.scale;
    int lowMask = low.length - 1;
    int highMask = high.length - 1;
    int bits = Integer.bitCount(lowMask);
    for (int i = from; i < to; i += 4) {
      int b0 = digit(a[i], min, scale, 0);
      int b1 = digit(a[i + 1], min, scale, 0);
      int b2 = digit(a[i + 2], min, scale, 0);
      int b3 = digit(a[i + 3], min, scale, 0);
      low[b0 & lowMask]++;
      high[(b0 >>> bits) & highMask]++;
      low[b1 & lowMask]++;
      high[(b1 >>> bits) & highMask]++;
      low[b2 & lowMask]++;
      high[(b2 >>> bits) & highMask]++;
      low[b3 & lowMask]++;
      high[(b3 >>> bits) & highMask]++;
    }
    return to;
  }
}
