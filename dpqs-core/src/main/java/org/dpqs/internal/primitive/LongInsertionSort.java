package org.dpqs.internal.primitive;

/** Insertion sort with no branch that depends on the data, for a handful of elements. */
final class LongInsertionSort {
  /** The work is quadratic on every input; the other leaves win from about here. */
  static final int LIMIT = 16;

  private LongInsertionSort() {}

  /** Carries two elements at a time through the sorted prefix, which halves loads and stores. */
  static void sort(long[] a, int from, int to) {
    for (int i = from + ((to - from) & 1); i < to; i += 2) {
      long low = LongKeys.min(a[i], a[i + 1]);
      long high = LongKeys.max(a[i], a[i + 1]);
      for (int j = from; j < i; j++) {
        // In this order, each carried value waits on one operation per step, not two.
        long lesser = LongKeys.min(high, a[j]);
        high = LongKeys.max(high, a[j]);
        a[j] = LongKeys.min(low, lesser);
        low = LongKeys.max(low, lesser);
      }
      a[i] = low;
      a[i + 1] = high;
    }
  }
}
