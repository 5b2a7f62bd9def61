package org.dpqs.internal.primitive.runs;

import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongSurvey;

/**
 * Moves the few strays of a short range to their places. It compares ordinals, so it takes special
 * values too.
 *
 * <p>It gains 4 times on up to 128 sorted elements of which one has changed.
 */
public final class LongInsertion {
  /**
   * What a stray costs beside its moves. Less than a mispredicted branch, as many are predicted.
   */
  private static final int STRAY_COST = 6;

  /** So many elements in order are presumed, so that the first strays alone decide nothing. */
  private static final int GRACE = 16;

  /** In a longer range that is mostly one value, splitting that off moves less. */
  private static final int MAX_FLAT = 42;

  /** What inserting the strays may cost, before the plan is faster. */
  private static final int PASSES = 4;

  private LongInsertion() {}

  /** Insertion sort, unless it seems to cost more than some passes. False may have moved some. */
  public static boolean trySort(long[] a, int from, int to) {
    int i = nextDescent(a, from + 1, to);
    if (i < to - 4
        && ((to - from > MAX_FLAT && LongSurvey.hasTie(a, from, to))
            || !LongRuns.isStray(a, from, i))) {
      return false;
    }
    int budget = PASSES * (to - from);
    for (int first = i, cost = 0; i < to; i = nextDescent(a, i, to)) {
      // What is spent is spent: it goes on if the rest would fit the budget at the rate so far.
      if (cost * (to - i) > budget * (i - first + GRACE)) {
        return false;
      }
      boolean early = i - 1 == from || !falls(a[i - 2], a[i]);
      cost += STRAY_COST + (early ? moveUp(a, i - 1, to) : moveDown(a, from, i));
    }
    return true;
  }

  private static boolean falls(long x, long y) {
    return LongElements.ordinal(y) < LongElements.ordinal(x);
  }

  private static int nextDescent(long[] a, int from, int to) {
    int i = from;
    while (i < to && !falls(a[i - 1], a[i])) {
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
