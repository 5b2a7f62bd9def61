package org.dpqs.internal.primitive.runs;

import org.dpqs.internal.primitive.element.LongRangeJob;
import org.dpqs.internal.primitive.quicksort.LongEngine;

/** Uses order that is already there: long runs, a sorted bulk with some strays, or jitter. */
public final class LongRuns {
  /** Below this size, a search that finds nothing costs too large a share of the sort. */
  private static final int MIN_SEARCH = 2048;

  /** Up to this size, only two runs are worth merging. */
  private static final int MAX_TWO_RUNS = 64;

  private LongRuns() {}

  /**
   * Sorts more than {@link LongEngine#TINY} elements if they are mostly in order, leaving what is
   * not to {@code rest}. Otherwise returns false, soon on random input, with the elements perhaps
   * rearranged.
   */
  public static boolean trySort(LongEngine engine, LongRangeJob rest, long[] a, int from, int to) {
    int size = to - from;
    if (LongShortOrder.startsDescending(a, from)) {
      if (a[from + size / 4] > a[from + size / 2] && a[from + size / 2] > a[to - size / 4]) {
        engine.mirror(a, from, to, size / 2); // The steps below find strays only in rising keys.
      }
    } else if (size < MIN_SEARCH && !LongShortOrder.startsAscending(a, from, to)) {
      return false;
    }
    int runEnd = makeRun(engine, a, from, to);
    if (runEnd == to || size < engine.minMerge()) {
      return runEnd == to;
    }
    if (size <= MAX_TWO_RUNS) {
      if (makeRun(engine, a, runEnd, to) < to) {
        return false;
      }
      LongMerge.merge(a, from, runEnd, to, engine.buffer());
      return true;
    }
    return tryMerging(engine, rest, a, from, runEnd, to);
  }

  private static boolean tryMerging(
      LongEngine engine, LongRangeJob rest, long[] a, int from, int runEnd, int to) {
    int size = to - from;
    boolean common = hasCommonValue(a, from, to);
    if ((!common || runEnd - from > Math.max(MAX_TWO_RUNS, size / 8))
        && LongRunMerge.trySort(engine, a, from, runEnd, to)) {
      return true;
    }
    if (common) {
      return false;
    }
    int bulkEnd = LongStrays.gatherBulk(a, from, runEnd, to);
    if (bulkEnd - from < size / 3) {
      return LongNearOrder.trySort(engine, a, from, to);
    }
    rest.run(a, bulkEnd, to);
    LongMerge.merge(a, from, bulkEnd, to, engine.buffer());
    return true;
  }

  /** Such a value looks like a sorted bulk, but is split off faster than the strays are found. */
  static boolean hasCommonValue(long[] a, int from, int to) {
    int quarter = (to - from) / 4;
    long x = a[from + 2 * quarter];
    return a[from + quarter] == x && a[to - quarter] == x;
  }

  /** Finds the end of the run that starts at {@code from}, and reverses the run if it descends. */
  public static int makeRun(LongEngine engine, long[] a, int from, int to) {
    int end = engine.ascendingEnd(a, from, to);
    if (end == to || a[from] != a[end - 1]) {
      return end;
    }
    int ties = end - from;
    end = engine.descendingEnd(a, end, to);
    // Where the first value meets itself, nothing needs to move.
    engine.mirror(a, from, end, Math.min((end - from) / 2, end - from - ties));
    return end;
  }
}
