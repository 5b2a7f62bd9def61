package org.dpqs.research;

import java.util.Comparator;
import org.dpqs.CountingComparator;
import org.jspecify.annotations.Nullable;

/** The paper's array A, of ints or of objects, which counts what is done to it. */
abstract class CountedArray {
  private long comparisons;
  private long oracleComparisons;
  private long swaps;
  private long rotations;
  private long scanned;

  /** A[i] &lt; A[j]. */
  final boolean less(int i, int j) {
    comparisons++;
    return compare(i, j, false) < 0;
  }

  /** A[i] &gt; A[j]. */
  final boolean greater(int i, int j) {
    comparisons++;
    return compare(i, j, false) > 0;
  }

  /** Compares A[i] with A[j] on the oracle's account. */
  final int peek(int i, int j) {
    oracleComparisons++;
    return compare(i, j, true);
  }

  final void swap(int i, int j) {
    swaps++;
    exchange(i, j);
  }

  /** A[k] gets A[j], A[j] gets A[i], and A[i] gets the old A[k]. */
  final void rotate3(int k, int j, int i) {
    rotations++;
    swap(k, j);
    swap(j, i);
  }

  /** Scanning indices have taken so many steps. */
  final void scanned(long steps) {
    scanned += steps;
  }

  final SortCost cost(long partitions) {
    return new SortCost(comparisons, oracleComparisons, swaps, partitions, scanned, rotations);
  }

  abstract int compare(int i, int j, boolean oracle);

  abstract void exchange(int i, int j);

  static CountedArray of(int[] a) {
    return new CountedArray() {
      @Override
      int compare(int i, int j, boolean oracle) {
        return Integer.compare(a[i], a[j]);
      }

      @Override
      void exchange(int i, int j) {
        int x = a[i];
        a[i] = a[j];
        a[j] = x;
      }
    };
  }

  static <T extends @Nullable Object> CountedArray of(T[] a, Comparator<? super T> c) {
    Comparator<? super T> uncounted = uncounted(c);
    return new CountedArray() {
      @Override
      int compare(int i, int j, boolean oracle) {
        return oracle ? uncounted.compare(a[i], a[j]) : c.compare(a[i], a[j]);
      }

      @Override
      void exchange(int i, int j) {
        T x = a[i];
        a[i] = a[j];
        a[j] = x;
      }
    };
  }

  private static <T extends @Nullable Object> Comparator<? super T> uncounted(
      Comparator<? super T> c) {
    return c instanceof CountingComparator<? super T> counting ? uncounted(counting.delegate()) : c;
  }
}
