package org.dpqs.internal.primitive.quicksort;

import org.dpqs.internal.primitive.element.Jit;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongLoop;

/** Finds the least and the greatest element of a range. */
final class LongExtremes extends LongLoop {
  private long least;
  private long greatest;

  void find(long[] a, int from, int to, long[] out) {
    // With both ends in, rising or falling keys seldom take a branch.
    least = LongElements.min(a[from], a[to - 1]);
    greatest = LongElements.max(a[from], a[to - 1]);
    over(a, from, to);
    out[0] = least;
    out[1] = greatest;
  }

  @Override
  protected int run(long[] a, int from, int to) {
    long min = least;
    long max = greatest;
    for (int i = from; i < to; i++) {
      long x = a[i];
      if (Jit.FAST_MIN_MAX) {
        min = Math.min(min, x);
        max = Math.max(max, x);
      } else if (x < min) {
        min = x;
      } else if (x > max) {
        max = x;
      }
    }
    least = min;
    greatest = max;
    return to;
  }
}
