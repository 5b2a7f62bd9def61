package org.dpqs.internal.primitive;

import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongRangeJob;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongNetworks;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;
import org.dpqs.internal.primitive.runs.LongRuns;
import org.dpqs.internal.primitive.runs.LongShortOrder;

/** A whole sort on one thread: use the order that is there, and quicksort the rest. */
public final class LongSort implements LongRangeJob {
  private final LongEngine engine;

  public LongSort(LongEngine engine) {
    this.engine = engine;
  }

  /** Sorts a range that needs no engine: a tiny one, or a short one that is nearly sorted. */
  public static boolean trySortShort(long[] a, int from, int to) {
    if (to - from <= LongShortOrder.LIMIT && LongShortOrder.trySort(a, from, to)) {
      return true;
    }
    if (to - from > LongEngine.TINY) {
      return false;
    }
    LongNetworks.sort(a, from, to);
    return true;
  }

  public static void sort(LongEngine engine, long[] a, int from, int to) {
    LongElements.run(new LongSort(engine), a, from, to);
  }

  @Override
  public int skipOrdinary(long[] a, int from, int to) {
    return engine.skipOrdinary(a, from, to);
  }

  @Override
  public void run(long[] a, int from, int to) {
    if (to - from <= LongEngine.TINY || !LongRuns.trySort(engine, this, a, from, to)) {
      LongQuicksort.sort(engine, a, from, to);
    }
  }
}
