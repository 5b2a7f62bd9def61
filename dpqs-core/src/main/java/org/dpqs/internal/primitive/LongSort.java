package org.dpqs.internal.primitive;

import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongRangeJob;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.runs.LongRuns;

/** Runs an engine on the ordinary values of a range. */
public record LongSort(LongEngine engine, boolean inPlace) implements LongRangeJob {
  public void sort(long[] a, int from, int to) {
    LongElements.run(this, a, from, to);
  }

  @Override
  public int skipOrdinary(long[] a, int from, int to) {
    return engine.kernels.skipOrdinary(a, from, to);
  }

  @Override
  public void run(long[] a, int from, int to) {
    if (!inPlace || (to - from > 1 && LongRuns.makeRun(engine.kernels, a, from, to) < to)) {
      engine.sort(a, from, to);
    }
  }
}
