package org.dpqs.internal.primitive.runs;

import org.dpqs.internal.primitive.element.LongElements;

/**
 * Order in a short range, where fetching an engine or one mispredicted branch is a large share of
 * the time. It compares ordinals, so special values need not be set aside first.
 */
public final class LongShortOrder {
  /** Up to this size, moving a stray to its place beats setting it aside. */
  public static final int LIMIT = 128;

  /**
   * What a stray costs beside its moves. Less than a mispredicted branch, as many are predicted.
   */
  private static final int STRAY_COST = 6;

  private LongShortOrder() {}

  /** Insertion sort, for as long as it is cheap. False leaves the elements perhaps rearranged. */
  public static boolean trySort(long[] a, int from, int to) {
    if (to - from <= 4 || !startsAscending(a, from, to)) {
      return false;
    }
    int i = nextDescent(a, from + 1, to);
    if (i < to - 4
        && (!isStray(a, from, i)
            || (to - from > LIMIT / 3 && LongRuns.hasCommonValue(a, from, to)))) {
      return false;
    }
    for (int credit = 4 * (to - from) + STRAY_COST; i < to; i = nextDescent(a, i, to)) {
      if (credit < STRAY_COST) {
        return false;
      }
      boolean early = i - 1 == from || !falls(a[i - 2], a[i]);
      credit -= STRAY_COST + (early ? moveUp(a, i - 1, to) : moveDown(a, from, i));
    }
    return true;
  }

  /**
   * Whether five elements ascend, or eight with one descent. That takes one branch, which random
   * input takes less than once in a hundred times.
   */
  static boolean startsAscending(long[] a, int from, int to) {
    int descents = descents(a[from], a[from + 1], a[from + 2], a[from + 3], a[from + 4]);
    if (to - from > 8) {
      descents += descents(a[from + 4], a[from + 5], a[from + 6], a[from + 7], a[from + 7]) - 1;
    }
    return descents <= 0;
  }

  static boolean startsDescending(long[] a, int from) {
    return descents(a[from + 4], a[from + 3], a[from + 2], a[from + 1], a[from]) == 0;
  }

  /** Whether the order goes on around the descent at i, with three elements to follow. */
  static boolean isStray(long[] a, int from, int i) {
    return i - from < 3 || !falls(a[i - 3], a[i + 3]);
  }

  private static int descents(long v, long w, long x, long y, long z) {
    return descent(v, w) + descent(w, x) + descent(x, y) + descent(y, z);
  }

  private static int descent(long x, long y) {
    return LongElements.less(LongElements.ordinal(y), LongElements.ordinal(x));
  }

  private static boolean falls(long x, long y) {
    return LongElements.ordinal(y) < LongElements.ordinal(x);
  }

  private static int nextDescent(long[] a, int from, int to) {
    int i = from;
    while (i < to && LongElements.ordinal(a[i - 1]) <= LongElements.ordinal(a[i])) {
      i++;
    }
    return i;
  }

  /** Moves an element past the lesser ones after it, and returns how far. */
  private static int moveUp(long[] a, int index, int to) {
    long x = a[index];
    int slot = index;
    do {
      a[slot] = a[slot + 1];
    } while (++slot < to - 1 && LongElements.ordinal(a[slot + 1]) < LongElements.ordinal(x));
    a[slot] = x;
    return slot - index;
  }

  /** Moves an element past the greater ones before it, and returns how far. */
  private static int moveDown(long[] a, int from, int index) {
    long x = a[index];
    int slot = index;
    do {
      a[slot] = a[slot - 1];
    } while (--slot > from && LongElements.ordinal(x) < LongElements.ordinal(a[slot - 1]));
    a[slot] = x;
    return index - slot;
  }
}
