package org.dpqs.internal.primitive.runs;

import org.dpqs.internal.primitive.element.LongRanges;
import org.dpqs.internal.primitive.quicksort.LongKernels;

/** Finds the run that a range begins with, which sorts the range if it is the only one. */
public final class LongFirstRun {
  private LongFirstRun() {}

  /** Turns a range around if it falls on the whole, and returns the end of its first run. */
  public static int make(LongKernels kernels, long[] a, int from, int to) {
    int size = to - from;
    long middle = a[from + size / 2];
    if (LongRuns.startsDescending(a, from)
        && a[from + size / 4] > middle
        && middle > a[to - size / 4]) {
      LongRanges.reverse(a, from, to); // Strays are found only in rising keys.
    }
    return LongRuns.makeRun(kernels, a, from, to);
  }
}
