package org.dpqs.internal.primitive.element;

/** Moves that compare nothing. */
public final class LongRanges {
  /** A way to do {@link #swapBlocks}. */
  public interface BlockSwap {
    void swap(long[] a, int i, int j, int length);
  }

  private LongRanges() {}

  public static void swap(long[] a, int i, int j) {
    long x = a[i];
    a[i] = a[j];
    a[j] = x;
  }

  public static void reverse(long[] a, int from, int to) {
    mirror(a, from, to, (to - from) / 2);
  }

  /** Swaps the first {@code count} elements of a range with the last, the outermost together. */
  public static void mirror(long[] a, int from, int to, int count) {
    for (int i = 0; i < count; i++) {
      swap(a, from + i, to - 1 - i);
    }
  }

  /** Swaps two blocks that do not overlap. */
  public static void swapBlocks(long[] a, int i, int j, int length) {
    for (int k = 0; k < length; k++) {
      swap(a, i + k, j + k);
    }
  }
}
