package org.dpqs.internal.primitive.quicksort;

import org.dpqs.internal.primitive.element.LongElements;

/** Insertion sort with no branch that depends on the data, for a handful of elements. */
final class LongInsertionSort {
  /** The work is quadratic on every input; the other leaves win from about here. */
  static final int LIMIT = 16;

  private LongInsertionSort() {}

  /** Carries two elements at a time through the sorted prefix, which halves loads and stores. */
  static void sort(long[] a, int from, int to) {
    for (int i = from + ((to - from) & 1); i < to; i += 2) {
      var first = LongElements.ordinal(a[i]);
      var second = LongElements.ordinal(a[i + 1]);
      var low = LongElements.min(first, second);
      var high = LongElements.max(first, second);
      for (int j = from; j < i; j++) {
        // In this order, each carried value waits on one operation per step, not two.
        var next = LongElements.ordinal(a[j]);
        var lesser = LongElements.min(high, next);
        high = LongElements.max(high, next);
        a[j] = LongElements.fromOrdinal(LongElements.min(low, lesser));
        low = LongElements.max(low, lesser);
      }
      a[i] = LongElements.fromOrdinal(low);
      a[i + 1] = LongElements.fromOrdinal(high);
    }
  }
}
