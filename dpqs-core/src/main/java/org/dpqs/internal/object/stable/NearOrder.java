package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.count.Sample;
import org.jspecify.annotations.Nullable;

/** Notices order that has no long runs: jitter, or a trend with outliers. */
final class NearOrder {
  private static final int PAIRS = 24;

  /** Random input shows this many pairs in each direction after about ten comparisons. */
  private static final int MAX_DISSENT = 4;

  private NearOrder() {}

  /**
   * The least distance at which pairs of elements agree on a direction, or the whole length if they
   * never do. Sorted pieces of that length barely overlap, so merging them is cheap.
   */
  static <T extends @Nullable Object> int reach(T[] a, int from, int to, Comparator<? super T> c) {
    int size = to - from;
    int distance = StableSort.MIN_PIECE;
    for (; distance <= size / 2; distance = (int) Math.min(8L * distance, size)) {
      if (agree(a, from, to, distance, c)) {
        return distance;
      }
    }
    return size;
  }

  private static <T extends @Nullable Object> boolean agree(
      T[] a, int from, int to, int distance, Comparator<? super T> c) {
    int stride = (to - from - distance) / PAIRS;
    int ascents = 0;
    int descents = 0;
    for (int pair = 0; pair < PAIRS; pair++) {
      int i = Sample.index(from, stride, pair);
      int order = c.compare(a[i + distance], a[i]);
      ascents += order > 0 ? 1 : 0;
      descents += order < 0 ? 1 : 0;
      if (Math.min(ascents, descents) > MAX_DISSENT) {
        return false;
      }
    }
    return Math.max(ascents, descents) > PAIRS / 2; // Ties are no evidence.
  }
}
