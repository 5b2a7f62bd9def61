package org.dpqs.internal.primitive.runs;

import java.util.Arrays;
import org.dpqs.internal.count.Sample;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongRunStep;

/**
 * Sorts a range that is made of long runs, if merging them is cheaper than sorting.
 *
 * <p>It gains 2 times on sorted pages in reverse order.
 */
public final class LongRunMerge implements LongRunStep {
  /** A merge has a fixed cost, which this many elements in order pay for. */
  private static final int RUN_COST = 64;

  /** A stray moves in every merge on its way, so setting it aside is cheaper unless it is rare. */
  private static final int STRAY_COST = 512;

  /** So many runs may be short, whatever the others are. */
  private static final int SHORT_RUNS = 3;

  /** Keeps the list of runs at 16 KiB. */
  private static final int MAX_RUNS = 4096;

  /**
   * Each doubling of the runs that interleave costs a merge by elements; the rest are block moves.
   * A range that needs no partition is sorted in the time of one merge less.
   */
  private static final int MAX_OVERLAP = 8;

  private static final int PROBES = 4;
  private static final int STRETCH = 8;

  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int runEnd, int to) {
    int[] bounds = new int[2 * SHORT_RUNS];
    bounds[0] = from;
    bounds[1] = runEnd;
    int runs = 1;
    for (int cost = 0; bounds[runs] < to; runs++) {
      if (runs >= SHORT_RUNS) {
        cost +=
            bounds[runs] < to - 3 && LongRuns.isStray(a, from, bounds[runs])
                ? STRAY_COST
                : RUN_COST;
      }
      if (cost > bounds[runs] - from || runs == MAX_RUNS) {
        return false;
      }
      if (runs + 1 == bounds.length) {
        bounds = Arrays.copyOf(bounds, Math.min(8 * runs, MAX_RUNS) + 1);
      }
      bounds[runs + 1] = LongRuns.makeRun(engine.kernels, a, bounds[runs], to);
    }
    int overlap = to - from > LongKernels.MAX_SPREAD ? MAX_OVERLAP : MAX_OVERLAP / 2;
    if (runs > overlap && interleave(a, bounds, runs, overlap)) {
      return false;
    }
    merge(engine, a, bounds, 0, runs);
    return true;
  }

  /** Whether the stretches of keys that follow some probes each reach into too many runs. */
  private static boolean interleave(long[] a, int[] bounds, int runs, int overlap) {
    int stride = (bounds[runs] - bounds[0] - STRETCH) / PROBES;
    int allowed = PROBES * overlap;
    for (int probe = 0; probe < PROBES && allowed >= 0; probe++) {
      int index = Sample.index(bounds[0], stride, probe);
      long low = LongElements.min(a[index], a[index + STRETCH]);
      long high = LongElements.max(a[index], a[index + STRETCH]);
      for (int run = 0; run < runs && allowed >= 0; run++) {
        // Leaves out the ends of the run, where a stray would make it seem to span everything.
        int start = bounds[run] + 1;
        int end = bounds[run + 1] - 1;
        if (start < end && a[start] < high && low < a[end - 1]) {
          allowed -= LongElements.less(a[LongMerge.firstAbove(a, start, end, low)], high);
        }
      }
    }
    return allowed < 0;
  }

  /** Splits at the bound nearest the middle, so that a long run takes part in few merges. */
  private static void merge(LongEngine engine, long[] a, int[] bounds, int first, int last) {
    if (last - first > 1) {
      int middle = (bounds[first] + bounds[last]) >>> 1;
      int split = first + 1;
      while (split + 1 < last && bounds[split + 1] - middle < middle - bounds[split]) {
        split++;
      }
      merge(engine, a, bounds, first, split);
      merge(engine, a, bounds, split, last);
      LongMerge.merge(engine, a, bounds[first], bounds[split], bounds[last]);
    }
  }
}
