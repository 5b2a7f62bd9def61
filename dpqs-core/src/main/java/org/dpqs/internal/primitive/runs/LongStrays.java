package org.dpqs.internal.primitive.runs;

import org.dpqs.internal.primitive.element.LongRangeJob;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongRunStep;
import org.jspecify.annotations.Nullable;

/**
 * Sets the strays of a sorted bulk aside, sorts them and merges them back. Gives up once they come
 * too densely.
 *
 * <p>It gains 2.6 times on a sorted range with 1% swapped.
 */
public final class LongStrays implements LongRunStep {
  /** A stray that is set aside costs about as much as this many elements in order save. */
  private static final int GATHER_COST = 12;

  /** The longest burst of strays that a sorted bulk may hold, as credit. */
  private static final int MAX_CREDIT = 32 * GATHER_COST;

  private final @Nullable LongRangeJob sortStrays;

  /** Without a job for the strays, the engine sorts them. */
  public LongStrays(@Nullable LongRangeJob sortStrays) {
    this.sortStrays = sortStrays;
  }

  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int runEnd, int to) {
    int bulkEnd = gatherBulk(a, from, runEnd, to);
    if (bulkEnd - from < (to - from) / 3) {
      return false;
    }
    if (sortStrays != null) {
      sortStrays.run(a, bulkEnd, to);
    } else {
      engine.sort(a, bulkEnd, to);
    }
    LongMerge.merge(engine, a, from, bulkEnd, to);
    return true;
  }

  /**
   * Grows the sorted prefix [from, end) by skipping strays. Either element of a descent may be the
   * stray, so both go. Returns the new end of the prefix.
   *
   * <pre>
   *   | sorted | strays | unseen |
   *            ^        ^
   *           end       i
   * </pre>
   */
  private static int gatherBulk(long[] a, int from, int end, int to) {
    int credit = Math.min(MAX_CREDIT, end - from + GATHER_COST + ((to - from) >>> 7));
    int i = end;
    while (i < to) {
      int start = i;
      for (long last = a[end > from ? end - 1 : i], x; i < to && last <= (x = a[i]); i++) {
        a[i] = a[end];
        a[end++] = last = x;
      }
      if (i < to) {
        end--;
        credit = Math.min(credit + Math.min(i++ - start, MAX_CREDIT), MAX_CREDIT) - GATHER_COST;
        if (credit < 0) {
          break;
        }
      }
    }
    return end;
  }
}
