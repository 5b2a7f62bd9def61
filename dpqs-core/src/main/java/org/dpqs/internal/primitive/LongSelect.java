package org.dpqs.internal.primitive;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongRangeJob;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongPivots;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;
import org.dpqs.internal.primitive.runs.LongRuns;

/** Quickselect: the quicksort's own steps, following only the part that holds the wanted index. */
public final class LongSelect implements LongRangeJob {
  /** Sorting a leaf beats partitioning on only when the leaf is this small. */
  private static final int MAX_LEAF = 64;

  private final LongEngine engine;
  private final int index;
  private final boolean sortFront;

  private LongSelect(LongEngine engine, int index, boolean sortFront) {
    this.engine = engine;
    this.index = index;
    this.sortFront = sortFront;
  }

  /** Puts the element of rank k at index k, with none greater before it and none less after. */
  public static long select(LongEngine engine, long[] a, int k) {
    LongElements.run(new LongSelect(engine, k, false), a, 0, a.length);
    return a[k];
  }

  /** Puts the k least elements in front, sorted. */
  public static void partialSort(LongEngine engine, long[] a, int k) {
    if (k > 0) {
      LongElements.run(new LongSelect(engine, k - 1, true), a, 0, a.length);
    }
  }

  @Override
  public int skipOrdinary(long[] a, int from, int to) {
    return engine.skipOrdinary(a, from, to);
  }

  @Override
  public void run(long[] a, int from, int to) {
    if (from <= index && index < to && LongRuns.makeRun(engine, a, from, to) < to) {
      select(engine, a, from, to, index, Split.badSplitAllowance(to - from));
    }
    if (sortFront && from < index) {
      new LongSort(engine).run(a, from, Math.min(index, to));
    }
  }

  static void select(LongEngine engine, long[] a, int from, int to, int index, int allowance) {
    while (to - from > MAX_LEAF && allowance > 0) {
      int size = to - from;
      int sample = LongPivots.sample(engine, a, from, to);
      long p = LongPivots.low(a, from, sample);
      long q = LongPivots.high(a, from, sample);
      @Packed long split = engine.partition(a, from, to, p, q);
      if (index < Split.mediumStart(split)) {
        to = Split.mediumStart(split);
      } else if (index >= Split.largeStart(split)) {
        from = Split.largeStart(split);
      } else if (p == q) {
        return;
      } else {
        from = Split.mediumStart(split);
        to = Split.largeStart(split);
      }
      if (Split.isBad(to - from, size)) {
        allowance--;
      }
    }
    LongQuicksort.sort(engine, a, from, to, allowance);
  }
}
