package org.dpqs.internal.primitive;

import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongRangeJob;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;
import org.dpqs.internal.primitive.runs.LongRuns;

/** A whole sort on one thread: use the order that is there, and quicksort the rest. */
public final class LongSort implements LongRangeJob {
  private static final LongRangeJob IN_PLACE =
      new LongRangeJob() { // Not a lambda: the first one in a JVM costs milliseconds.
        @Override
        public void run(long[] a, int from, int to) {
          if (to - from > 1 && LongRuns.makeRun(LongEngine.IN_PLACE, a, from, to) < to) {
            LongQuicksort.sort(LongEngine.IN_PLACE, a, from, to);
          }
        }
      };

  private final LongEngine engine;

  public LongSort(LongEngine engine) {
    this.engine = engine;
  }

  public static void sort(LongEngine engine, long[] a, int from, int to) {
    LongElements.run(new LongSort(engine), a, from, to);
  }

  /** Sorts by comparisons alone and allocates nothing. */
  public static void sortInPlace(long[] a, int from, int to) {
    LongElements.run(IN_PLACE, a, from, to);
  }

  @Override
  public void run(long[] a, int from, int to) {
    if (to - from > 1 && !LongRuns.trySort(engine, this, a, from, to)) {
      LongQuicksort.sort(engine, a, from, to);
    }
  }
}
