package org.dpqs.internal.primitive.quicksort;

import org.dpqs.internal.primitive.element.LongKeys;

/** Insertion sort with no branch that depends on the data, for a handful of elements. */
final class LongInsertionSort {
  /** The work is quadratic on every input; the other leaves win from about here. */
  static final int LIMIT = 16;

  private LongInsertionSort() {}

  /** Carries two elements at a time through the sorted prefix, which halves loads and stores. */
  static void sort(long[] a, int from, int to) {
    for (int i = from + ((to - from) & 1); i < to; i += 2) {
      var first = LongKeys.key(a[i]);
      var second = LongKeys.key(a[i + 1]);
      var low = LongKeys.min(first, second);
      var high = LongKeys.max(first, second);
      for (int j = from; j < i; j++) {
        // In this order, each carried value waits on one operation per step, not two.
        var next = LongKeys.key(a[j]);
        var lesser = LongKeys.min(high, next);
        high = LongKeys.max(high, next);
        a[j] = LongKeys.element(LongKeys.min(low, lesser));
        low = LongKeys.max(low, lesser);
      }
      a[i] = LongKeys.element(low);
      a[i + 1] = LongKeys.element(high);
    }
  }
}
