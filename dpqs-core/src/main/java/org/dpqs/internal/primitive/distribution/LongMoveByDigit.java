package org.dpqs.internal.primitive.distribution;

import static org.dpqs.internal.primitive.element.LongElements.digit;

import org.dpqs.internal.primitive.element.LongLoop;

/** Moves each key to the next place for one digit of its bucket. */
final class LongMoveByDigit extends LongLoop {
  private long[] out = {};
  private int[] next = {};
  private long min;
  private long scale;
  private int bits;

  /** The digit lies above so many bits, and has as many values as there are places. */
  void move(long[] a, int from, int to, long[] out, int[] next, long min, long scale, int bits) {
    this.out = out;
    this.next = next;
    this.min = min;
    this.scale = scale;
    this.bits = bits;
    int fours = from + ((to - from) & 3);
    for (int i = from; i < fours; i++) {
      out[next[digit(a[i], min, scale, bits) & (next.length - 1)]++] = a[i];
    }
    over(a, fours, to);
  }

  @Override
  protected int run(long[] a, int from, int to) {
    long[] out = this.out;
    int[] next = this.next;
    long min = this.min;
    long scale = this.scale;
    int bits = this.bits;
    int mask = next.length - 1;
    for (int i = from; i < to; i += 4) {
      long x0 = a[i];
      long x1 = a[i + 1];
      long x2 = a[i + 2];
      long x3 = a[i + 3];
      out[next[digit(x0, min, scale, bits) & mask]++] = x0;
      out[next[digit(x1, min, scale, bits) & mask]++] = x1;
      out[next[digit(x2, min, scale, bits) & mask]++] = x2;
      out[next[digit(x3, min, scale, bits) & mask]++] = x3;
    }
    return to;
  }
}
