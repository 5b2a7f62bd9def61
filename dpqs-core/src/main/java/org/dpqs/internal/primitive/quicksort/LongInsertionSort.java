package org.dpqs.internal.primitive.quicksort;

/** Plain insertion sort of a few elements. Its calls are short, so it needs no chunks. */
public final class LongInsertionSort {
  private LongInsertionSort() {}

  /** Sorts the elements of a range that lie a multiple of {@code step} from its start. */
  public static void sort(long[] a, int from, int to, int step) {
    for (int i = from; i < to - step; ) {
      i += step;
      long x = a[i];
      int slot = i;
      for (; slot > from && x < a[slot - step]; slot -= step) {
        a[slot] = a[slot - step];
      }
      a[slot] = x;
    }
  }
}
