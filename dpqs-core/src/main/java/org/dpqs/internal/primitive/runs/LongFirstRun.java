package org.dpqs.internal.primitive.runs;

import org.dpqs.internal.primitive.element.LongRanges;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongStep;

/** Finds the run that a range begins with, which sorts the range if it is the only one. */
public final class LongFirstRun implements LongStep {
  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int to) {
    int size = to - from;
    long middle = a[from + size / 2];
    if (LongRuns.startsDescending(a, from)
        && a[from + size / 4] > middle
        && middle > a[to - size / 4]) {
      LongRanges.reverse(a, from, to); // Strays are found only in rising keys.
    }
    engine.survey.runEnd = LongRuns.makeRun(engine.kernels, a, from, to);
    return engine.survey.runEnd == to;
  }
}
