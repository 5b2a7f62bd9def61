package org.dpqs.internal.primitive.runs;

import org.dpqs.internal.primitive.element.LongRanges;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongStep;

/**
 * Finds the run that a range begins with, which sorts the range if it is the only one. Inlined into
 * the plan instead, its loops took up to 1.4 times as long.
 *
 * <p>Turning a range around gains 2.1 times where it is reversed with 1% swapped.
 */
public final class LongFirstRun implements LongStep {
  private int end;

  /** Where the run of the last range ended. */
  public int end() {
    return end;
  }

  /** Turns a range around first if it falls on the whole. */
  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int to) {
    int size = to - from;
    long middle = a[from + size / 2];
    if (LongRuns.startsDescending(a, from)
        && a[from + size / 4] > middle
        && middle > a[to - size / 4]) {
      LongRanges.reverse(a, from, to); // Strays are found only in rising keys.
    }
    end = LongRuns.makeRun(engine.kernels, a, from, to);
    return end == to;
  }
}
