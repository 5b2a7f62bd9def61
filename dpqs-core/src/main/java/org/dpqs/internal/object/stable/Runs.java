package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.object.common.ObjectRanges;
import org.jspecify.annotations.Nullable;

/** Finds a run of objects in place, or extends one. Nothing is lost if the comparator throws. */
final class Runs {
  /** So many elements in a row that land elsewhere end the looks beside the last one. */
  private static final int MAX_TRUST = 3;

  private Runs() {}

  /** Finds the end of the run that starts at {@code from}, and makes the run ascend. */
  static <T extends @Nullable Object> int make(T[] a, int from, int to, Comparator<? super T> c) {
    if (to - from < 2) {
      return to;
    }
    int order = c.compare(a[from + 1], a[from]);
    int end = order < 0 ? from + 1 : ascendingEnd(a, from + 2, to, c);
    boolean descends = order < 0 || (order == 0 && end < to && c.compare(a[end - 1], a[from]) == 0);
    return descends ? reverseDescending(a, from, end, to, c) : end;
  }

  private static <T extends @Nullable Object> int ascendingEnd(
      T[] a, int next, int to, Comparator<? super T> c) {
    for (int i = next; i < to; i++) {
      if (c.compare(a[i], a[i - 1]) < 0) {
        return i;
      }
    }
    return to;
  }

  /** Reverses each group of ties and then the whole run, which leaves the ties in their order. */
  private static <T extends @Nullable Object> int reverseDescending(
      T[] a, int from, int descent, int to, Comparator<? super T> c) {
    reverseTies(a, from, descent);
    int ties = descent;
    int end = descent + 1;
    for (int order; end < to && (order = c.compare(a[end], a[end - 1])) <= 0; end++) {
      if (order < 0) {
        reverseTies(a, ties, end);
        ties = end;
      }
    }
    reverseTies(a, ties, end);
    ObjectRanges.reverse(a, from, end);
    return end;
  }

  private static void reverseTies(@Nullable Object[] a, int from, int to) {
    if (to - from > 1) { // Spares the usual case the set-up of a loop.
      ObjectRanges.reverse(a, from, to);
    }
  }

  /**
   * Extends the run [from, next) to {@code to} by binary insertion. While elements keep landing
   * beside the one before, it looks there first.
   */
  static <T extends @Nullable Object> void extend(
      T[] a, int from, int next, int to, Comparator<? super T> c) {
    int trust = next - from > 3 ? 2 : 0;
    for (int i = next, last = next - 1; i < to; i++) {
      T x = a[i];
      int low = from;
      int high = i;
      int comparisons = 0;
      for (int looks = trust > 0 ? 2 : 0; low < high; comparisons++) {
        int probe =
            comparisons < looks ? Math.max(low, Math.min(high - 1, last)) : (low + high) >>> 1;
        if (c.compare(x, a[probe]) < 0) {
          high = probe;
        } else {
          low = probe + 1;
        }
      }
      if (i - low == 1) {
        a[i] = a[low];
        a[low] = x;
      } else if (low < i) {
        System.arraycopy(a, low, a, low + 1, i - low);
        a[low] = x;
      }
      if (i - from > 3) {
        boolean pays =
            trust > 0
                ? 1 << comparisons <= i - from
                : low == last || low == last + 1 || (low == i && i - last <= 3);
        // A miss wastes two comparisons, and a hit saves about as many.
        trust = pays ? Math.min(MAX_TRUST, trust + 1) : Math.max(-1, trust - 1);
      }
      last = low;
    }
  }
}
