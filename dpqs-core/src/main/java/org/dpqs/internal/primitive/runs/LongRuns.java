package org.dpqs.internal.primitive.runs;

import org.dpqs.internal.primitive.element.LongRangeJob;
import org.dpqs.internal.primitive.element.LongRanges;
import org.dpqs.internal.primitive.quicksort.LongEngine;

/** Uses order that is already there: a few runs, a sorted bulk with some strays, or jitter. */
public final class LongRuns {
  /** Each doubling of the run count costs a merge of everything; past this, quicksort is faster. */
  private static final int MAX_RUNS = 8;

  /** Below this size only a single run is worth looking for. */
  private static final int MIN_MERGE_SIZE = 64;

  /** A stray costs about as much as this many elements in order save. */
  private static final int STRAY_COST = 12;

  /** The longest burst of strays that a sorted bulk may hold, as credit. */
  private static final int MAX_CREDIT = 32 * STRAY_COST;

  private LongRuns() {}

  /**
   * Sorts the range if it is mostly in order, leaving what is not to {@code rest}. Otherwise
   * returns false, soon on random input, with the elements perhaps rearranged.
   */
  public static boolean trySort(LongEngine engine, LongRangeJob rest, long[] a, int from, int to) {
    int size = to - from;
    int runEnd = makeRun(engine, a, from, to);
    if (runEnd == to) {
      return true;
    }
    if (size < MIN_MERGE_SIZE) {
      return false;
    }
    if (runEnd - from >= size / (4 * MAX_RUNS) && tryMergeRuns(engine, a, from, runEnd, to)) {
      return true;
    }
    int bulkEnd = gatherBulk(a, from, runEnd, to);
    if (bulkEnd - from < size / 3) {
      return LongNearOrder.trySort(engine, a, from, to);
    }
    rest.run(a, bulkEnd, to);
    LongMerge.merge(a, from, bulkEnd, to, engine.buffer());
    return true;
  }

  /** Finds the end of the run that starts at {@code from}, and reverses the run if it descends. */
  public static int makeRun(LongEngine engine, long[] a, int from, int to) {
    int end = engine.ascendingEnd(a, from, to);
    if (end == to || a[from] != a[end - 1]) {
      return end;
    }
    while (end < to && a[end] <= a[end - 1]) {
      end++;
    }
    LongRanges.reverse(a, from, end);
    return end;
  }

  private static boolean tryMergeRuns(LongEngine engine, long[] a, int from, int firstEnd, int to) {
    int[] bounds = new int[MAX_RUNS + 1];
    bounds[0] = from;
    bounds[1] = firstEnd;
    int runs = 1;
    for (; bounds[runs] < to; runs++) {
      if (runs == MAX_RUNS) {
        return false;
      }
      bounds[runs + 1] = makeRun(engine, a, bounds[runs], to);
    }
    for (; runs > 1; runs--) {
      int best = 0; // The neighbours that are shortest together.
      for (int i = 1; i + 2 <= runs; i++) {
        if (bounds[i + 2] - bounds[i] < bounds[best + 2] - bounds[best]) {
          best = i;
        }
      }
      LongMerge.merge(a, bounds[best], bounds[best + 1], bounds[best + 2], engine.buffer());
      System.arraycopy(bounds, best + 2, bounds, best + 1, runs - best - 1);
    }
    return true;
  }

  /**
   * Grows the sorted prefix [from, end) by skipping strays, until they come too densely. Either
   * element of a descent may be the stray, so both go. Returns the new end of the prefix.
   *
   * <pre>
   *   | sorted | strays | unseen |
   *            ^        ^
   *           end       i
   * </pre>
   */
  private static int gatherBulk(long[] a, int from, int end, int to) {
    int credit = Math.min(MAX_CREDIT, end - from + STRAY_COST + ((to - from) >>> 7));
    for (int i = end; i < to; i++) {
      long x = a[i];
      if (end == from || a[end - 1] <= x) {
        a[i] = a[end];
        a[end++] = x;
        credit++;
      } else {
        end--;
        credit = Math.min(credit, MAX_CREDIT) - STRAY_COST;
        if (credit < 0) {
          break;
        }
      }
    }
    return end;
  }
}
