package org.dpqs.internal.primitive.runs;

import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongRanges;
import org.dpqs.internal.primitive.quicksort.LongKernels;

/** Finds runs. The looks at the start of a range compare ordinals, and so take special values. */
public final class LongRuns {
  private LongRuns() {}

  /** Whether five elements ascend or descend, which random ones do once in 60 times. */
  public static boolean startsMonotone(long[] a, int from) {
    return descents(a[from], a[from + 1], a[from + 2], a[from + 3], a[from + 4]) == 0
        || startsDescending(a, from);
  }

  /**
   * Whether five evenly spaced elements ascend or descend. {@link LongNearOrder} probes further;
   * asking here first spares most random input the loading of that class.
   */
  public static boolean hasTrend(long[] a, int from, int to) {
    int step = (to - from) / 5;
    int i = from + step / 2;
    int falls = descents(a[i], a[i + step], a[i + 2 * step], a[i + 3 * step], a[i + 4 * step]);
    return falls == 0
        || descents(a[i + 4 * step], a[i + 3 * step], a[i + 2 * step], a[i + step], a[i]) == 0;
  }

  static boolean startsDescending(long[] a, int from) {
    return descents(a[from + 4], a[from + 3], a[from + 2], a[from + 1], a[from]) == 0;
  }

  /** Whether five elements ascend, or eight with one descent. */
  public static boolean startsNearlyAscending(long[] a, int from, int to) {
    int descents = descents(a[from], a[from + 1], a[from + 2], a[from + 3], a[from + 4]);
    if (to - from > 8) {
      descents += descents(a[from + 4], a[from + 5], a[from + 6], a[from + 7], a[from + 7]) - 1;
    }
    return descents <= 0;
  }

  /** Whether the order goes on around the descent at i, with three elements to follow. */
  static boolean isStray(long[] a, int from, int i) {
    return i - from < 3 || descent(a[i - 3], a[i + 3]) == 0;
  }

  /** Finds the end of the run that starts at {@code from}, and reverses the run if it descends. */
  public static int makeRun(LongKernels kernels, long[] a, int from, int to) {
    int end = kernels.nextDescent(a, from + 1, to);
    if (end == to || a[from] != a[end - 1]) {
      return end;
    }
    int ties = end - from;
    end = kernels.nextAscent(a, end, to);
    // Where the first value meets itself, nothing needs to move.
    LongRanges.mirror(a, from, end, Math.min((end - from) / 2, end - from - ties));
    return end;
  }

  private static int descents(long v, long w, long x, long y, long z) {
    return descent(v, w) + descent(w, x) + descent(x, y) + descent(y, z);
  }

  private static int descent(long x, long y) {
    return LongElements.less(LongElements.ordinal(y), LongElements.ordinal(x));
  }
}
