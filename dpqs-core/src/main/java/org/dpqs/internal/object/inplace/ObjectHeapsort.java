package org.dpqs.internal.object.inplace;

import static org.dpqs.internal.object.common.Compare.compare;

import java.util.Comparator;
import org.dpqs.internal.object.common.ObjectRanges;
import org.jspecify.annotations.Nullable;

/** The fallback of the in-place sort. It only swaps, so an exception leaves no hole. */
final class ObjectHeapsort {
  private ObjectHeapsort() {}

  static <T extends @Nullable Object> void sort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    int size = to - from;
    for (int node = size / 2 - 1; node >= 0; node--) {
      siftDown(a, from, node, size, c);
    }
    for (int last = size - 1; last > 0; last--) {
      ObjectRanges.swap(a, from, from + last);
      siftDown(a, from, 0, last, c);
    }
  }

  private static <T extends @Nullable Object> void siftDown(
      T[] a, int base, int node, int size, @Nullable Comparator<? super T> c) {
    while (node < size / 2) {
      int child = 2 * node + 1;
      if (child + 1 < size && compare(c, a[base + child], a[base + child + 1]) < 0) {
        child++;
      }
      if (compare(c, a[base + node], a[base + child]) >= 0) {
        return;
      }
      ObjectRanges.swap(a, base + node, base + child);
      node = child;
    }
  }
}
