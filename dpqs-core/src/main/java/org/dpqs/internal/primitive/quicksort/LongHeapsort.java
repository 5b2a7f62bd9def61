package org.dpqs.internal.primitive.quicksort;

import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongRanges;

/** The fallback that keeps the worst case at O(n log n). */
public final class LongHeapsort {
  private LongHeapsort() {}

  public static void sort(long[] a, int from, int to) {
    int size = to - from;
    for (int node = size / 2 - 1; node >= 0; node--) {
      siftDown(a, from, node, size);
    }
    for (int last = size - 1; last > 0; last--) {
      LongRanges.swap(a, from, from + last);
      siftDown(a, from, 0, last);
    }
  }

  private static void siftDown(long[] a, int base, int node, int size) {
    long x = a[base + node];
    while (node < size / 2) {
      int child = 2 * node + 1;
      if (child + 1 < size) {
        child += LongElements.less(a[base + child], a[base + child + 1]);
      }
      if (a[base + child] <= x) {
        break;
      }
      a[base + node] = a[base + child];
      node = child;
    }
    a[base + node] = x;
  }
}
