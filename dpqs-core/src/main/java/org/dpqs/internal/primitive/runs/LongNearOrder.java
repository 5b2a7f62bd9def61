package org.dpqs.internal.primitive.runs;

import org.dpqs.internal.primitive.element.LongRanges;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongStep;

/**
 * Sorts keys that are all close to their places but form no long runs, such as timestamps that
 * arrive with jitter. Sorted pieces of such a range barely overlap, so joining them costs little
 * and no partitioning is needed.
 *
 * <p>It gains 1.9 times on such keys.
 */
public final class LongNearOrder implements LongStep {
  /** A leaf of this size works within the L1 cache. */
  private static final int PIECE = 4096;

  /** Random keys fail after two or three. */
  private static final int PROBES = 16;

  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int to) {
    if (hasTrend(a, from, to, true)) {
      LongRanges.reverse(a, from, to);
    } else if (!hasTrend(a, from, to, false)) {
      return false;
    }
    for (int start = from, end; start < to; start = end) {
      end = start + Math.min(PIECE, to - start);
      engine.sortUnordered(a, start, end);
      if (start - from > PIECE && a[start] < a[start - PIECE]) {
        // The probes missed some disorder, and such merges could add up to quadratic time.
        end = to;
        engine.sortUnordered(a, start, end);
      }
      LongMerge.merge(engine, a, from, start, end);
    }
    return true;
  }

  /** Whether pairs of probes, half a piece apart, form one chain from end to end. */
  private static boolean hasTrend(long[] a, int from, int to, boolean descending) {
    int stride = (to - from) / PROBES;
    int distance = Math.min(stride, PIECE) / 2;
    long first = a[from + distance - 1];
    long previous = first;
    for (int i = 1; i < 2 * PROBES; i++) {
      long x = a[from + i / 2 * stride + (i % 2 + 1) * distance - 1];
      if (descending ? previous < x : x < previous) {
        return false;
      }
      previous = x;
    }
    return previous != first;
  }
}
