package org.dpqs.internal.object.common;

import static org.dpqs.internal.object.common.Compare.compare;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The insertion sort of objects, in place. It moves nothing during a search, so a comparator that
 * throws costs no element.
 */
public final class BinaryInsertion {

  private BinaryInsertion() {}

  /**
   * Inserts the elements of [next, to) into the run [from, next), stably. It only asks whether a
   * later element is less than an earlier one.
   */
  public static <T extends @Nullable Object> void extend(
      T[] a, int from, int next, int to, @Nullable Comparator<? super T> c) {
    insert(a, from, next, to, c, true);
  }

  /** Ends each search at the first tie, which saves comparisons where values repeat. */
  public static <T extends @Nullable Object> void sortUnstably(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    insert(a, from, from + 1, to, c, false);
  }

  private static <T extends @Nullable Object> void insert(
      T[] a, int from, int next, int to, @Nullable Comparator<? super T> c, boolean stable) {
    for (int i = next; i < to; i++) {
      T x = a[i];
      int low = from;
      for (int high = i; low < high; ) {
        int middle = (low + high) >>> 1;
        int order = compare(c, x, a[middle]);
        if (order < 0) {
          high = middle;
        } else {
          low = middle + 1;
          high = stable || order != 0 ? high : low;
        }
      }
      if (i - low > 4) { // For fewer, a loop is faster than the barriers of a bulk copy.
        System.arraycopy(a, low, a, low + 1, i - low);
      } else {
        for (int slot = i; slot > low; slot--) {
          a[slot] = a[slot - 1];
        }
      }
      a[low] = x;
    }
  }
}
