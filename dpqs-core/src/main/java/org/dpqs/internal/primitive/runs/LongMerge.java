package org.dpqs.internal.primitive.runs;

import org.dpqs.internal.primitive.element.LongElements;

/** Merges two adjacent runs of any length with a buffer of a fixed size. */
public final class LongMerge {
  /** When one run is this many times the other, block moves beat element-wise merging. */
  private static final int LOPSIDED = 12;

  private LongMerge() {}

  public static void merge(long[] a, int from, int mid, int to, long[] buffer) {
    while (from < mid && mid < to && a[mid] < a[mid - 1]) {
      from = firstAbove(a, from, mid, a[mid]);
      to = firstAbove(a, mid, to, LongElements.predecessor(a[mid - 1]));
      int left = mid - from;
      int right = to - mid;
      if (right <= buffer.length && right <= left / LOPSIDED) {
        insertRight(a, from, mid, to, buffer);
        return;
      }
      if (left <= buffer.length && left <= right / LOPSIDED) {
        insertLeft(a, from, mid, to, buffer);
        return;
      }
      if (to - from <= buffer.length) {
        LongBufferedMerge.merge(a, from, mid, to, buffer);
        return;
      }
      // Swapping the elements that are on the wrong side of mid leaves two independent merges. It
      // costs no more than the smaller of them holds, so O(n log n) in all.
      int crossing = crossing(a, from, mid, to);
      swapBlocks(a, mid - crossing, mid, crossing, buffer);
      if (left <= right) {
        merge(a, from, mid - crossing, mid, buffer);
        from = mid;
        mid += crossing;
      } else {
        merge(a, mid, mid + crossing, to, buffer);
        to = mid;
        mid -= crossing;
      }
    }
  }

  /** How many elements of the left run belong at or after {@code mid}. */
  private static int crossing(long[] a, int from, int mid, int to) {
    int low = 0;
    int high = Math.min(mid - from, to - mid);
    while (low < high) {
      int k = (low + high) >>> 1;
      if (a[mid + k] < a[mid - 1 - k]) {
        low = k + 1;
      } else {
        high = k;
      }
    }
    return low;
  }

  private static void swapBlocks(long[] a, int i, int j, int length, long[] buffer) {
    int step = Math.min(buffer.length, 1024); // Stays in the L1 cache.
    for (int done = 0; done < length; done += step) {
      int chunk = Math.min(step, length - done);
      System.arraycopy(a, i + done, buffer, 0, chunk);
      System.arraycopy(a, j + done, a, i + done, chunk);
      System.arraycopy(buffer, 0, a, j + done, chunk);
    }
  }

  /** Merges a much shorter right run, greatest element first. */
  private static void insertRight(long[] a, int from, int mid, int to, long[] buffer) {
    System.arraycopy(a, mid, buffer, 0, to - mid);
    int gap = (mid - from) / (to - mid) + 1;
    int end = mid;
    for (int waiting = to - mid; waiting > 0; waiting--) {
      long x = buffer[waiting - 1];
      int low = end;
      int high;
      do {
        high = low;
        low = Math.max(from, low - gap);
      } while (low > from && x < a[low]);
      int start = firstAbove(a, low, high, x);
      System.arraycopy(a, start, a, start + waiting, end - start);
      a[start + waiting - 1] = x;
      end = start;
    }
  }

  /** Merges a much shorter left run, least element first. */
  private static void insertLeft(long[] a, int from, int mid, int to, long[] buffer) {
    int count = mid - from;
    System.arraycopy(a, from, buffer, 0, count);
    int gap = (to - mid) / count + 1;
    int start = mid;
    for (int waiting = count; waiting > 0; waiting--) {
      long x = buffer[count - waiting];
      int high = start;
      int low;
      do {
        low = high;
        high += Math.min(gap, to - high);
      } while (high < to && a[high - 1] <= x);
      int end = firstAbove(a, low, high, x);
      System.arraycopy(a, start, a, start - waiting, end - start);
      a[end - waiting] = x;
      start = end;
    }
  }

  /** The index of the first element above x in a sorted range, found without branching on x. */
  private static int firstAbove(long[] a, int from, int to, long x) {
    int base = from;
    for (int size = to - from; size > 0; size >>>= 1) {
      int step = size - (size >>> 1);
      base += step & (LongElements.less(x, a[base + step - 1]) - 1);
    }
    return base;
  }
}
