package org.dpqs.internal.engine;

import org.dpqs.internal.primitive.element.LongElements;

/** The sorts that only integers have. */
public final class LongIntegers {
  private LongIntegers() {}

  /** With their sign bits flipped, unsigned values order as signed ones do. */
  public static void sortUnsigned(long[] a, int from, int to) {
    flipSigns(a, from, to);
    try {
      LongDispatch.sortOrHandOver(a, from, to);
    } finally {
      flipSigns(a, from, to);
    }
  }

  private static void flipSigns(long[] a, int from, int to) {
    for (int i = from; i < to; i++) {
      a[i] ^= Long.MIN_VALUE;
    }
  }

  /** Sorts, closes up the first of each value, and returns their end. */
  public static int sortDistinct(long[] a, int from, int to) {
    LongDispatch.sortOrHandOver(a, from, to);
    int end = Math.min(from, to - 1) + 1;
    while (end < to && a[end] != a[end - 1]) {
      end++;
    }
    for (int i = end; i < to; i++) {
      long x = a[i];
      int isNew = 1 - LongElements.same(x, a[i - 1]);
      a[end] = x;
      end += isNew;
    }
    return end;
  }
}
