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
        long carried = LongKeys.max(low, a[j]);
        a[j] = LongKeys.min(low, a[j]);
        low = LongKeys.min(high, carried);
        high = LongKeys.max(high, carried);
      }
      a[i] = low;
      a[i + 1] = high;
    }
  }
}
