package org.dpqs.internal.primitive.quicksort;

import org.dpqs.internal.primitive.element.LongLoop;

/**
 * Skips elements that are no less than the one before. It has no state. Unrolled, since C2 makes a
 * loop that it has seen end early up to twice as slow.
 */
final class LongAscent extends LongLoop {
  /** Stops fewer than 16 before the first descent, or before the end. */
  int skip(long[] a, int from, int to) {
    return over(a, from, to - ((to - from) & 15));
  }

  @Override
  protected int run(long[] a, int from, int to) {
    for (int i = from; i < to; i += 16) {
      if (a[i] < a[i - 1]
          || a[i + 1] < a[i]
          || a[i + 2] < a[i + 1]
          || a[i + 3] < a[i + 2]
          || a[i + 4] < a[i + 3]
          || a[i + 5] < a[i + 4]
          || a[i + 6] < a[i + 5]
          || a[i + 7] < a[i + 6]
          || a[i + 8] < a[i + 7]
          || a[i + 9] < a[i + 8]
          || a[i + 10] < a[i + 9]
          || a[i + 11] < a[i + 10]
          || a[i + 12] < a[i + 11]
          || a[i + 13] < a[i + 12]
          || a[i + 14] < a[i + 13]
          || a[i + 15] < a[i + 14]) {
        return i;
      }
    }
    return to;
  }
}
