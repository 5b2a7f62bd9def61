package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.object.common.NaturalOrder;
import org.dpqs.internal.object.common.ObjectRanges;
import org.jspecify.annotations.Nullable;

/** Positions in an array that stand in for its elements. */
final class Positions<T extends @Nullable Object> {
  static final Positions<Object> NONE =
      new Positions<>(new Object[0], 0, new int[0], NaturalOrder.INSTANCE);

  final Comparator<? super T> c;
  final int[] order;
  final int[] spare;
  final T[] a;
  final int base;

  /** See {@link ObjectRanges#touch}. */
  int prefetched;

  Positions(T[] a, int base, int[] order, Comparator<? super T> c) {
    this.a = a;
    this.base = base;
    this.order = order;
    this.spare = new int[order.length];
    this.c = c;
  }

  T element(int position) {
    return a[base + position];
  }

  /**
   * Loads the elements of a range into the cache. Here the misses overlap; between comparisons, a
   * mispredicted branch in the comparator would make each wait for the one before.
   */
  void prefetch(int from, int to) {
    int found = 0;
    for (int i = from; i < to; i++) {
      found += ObjectRanges.touch(element(order[i]));
    }
    prefetched += found;
  }

  /** The fallback: stable, and at most n log2 n comparisons whatever the comparator says. */
  void mergeSort(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int mid = (from + to) >>> 1;
    mergeSort(from, mid);
    mergeSort(mid, to);
    int count = mid - from;
    System.arraycopy(order, from, spare, 0, count);
    for (int left = 0, right = mid, out = from; left < count; out++) {
      boolean takeRight = right < to && c.compare(element(order[right]), element(spare[left])) < 0;
      order[out] = takeRight ? order[right++] : spare[left++];
    }
  }
}
