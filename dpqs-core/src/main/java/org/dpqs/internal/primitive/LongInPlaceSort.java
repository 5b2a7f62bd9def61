package org.dpqs.internal.primitive;

import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongRangeJob;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;
import org.dpqs.internal.primitive.runs.LongRuns;

/** A whole sort that only compares and allocates nothing. */
public final class LongInPlaceSort implements LongRangeJob {
  public static final LongInPlaceSort SCALAR = new LongInPlaceSort(LongEngine.IN_PLACE);

  private final LongEngine engine;

  /** The engine must only compare, and have all its scratch already. */
  public LongInPlaceSort(LongEngine engine) {
    this.engine = engine;
  }

  public void sort(long[] a, int from, int to) {
    LongElements.run(this, a, from, to);
  }

  @Override
  public int skipOrdinary(long[] a, int from, int to) {
    return engine.skipOrdinary(a, from, to);
  }

  @Override
  public void run(long[] a, int from, int to) {
    if (to - from > 1 && LongRuns.makeRun(engine, a, from, to) < to) {
      LongQuicksort.sort(engine, a, from, to);
    }
  }
}
