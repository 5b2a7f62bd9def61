package org.dpqs.internal.primitive.runs;

/** Finds the sorted bulk of a range that has some strays. Gives up once they come too densely. */
final class LongStrays {
  /** A stray that is set aside costs about as much as this many elements in order save. */
  private static final int GATHER_COST = 12;

  /** The longest burst of strays that a sorted bulk may hold, as credit. */
  private static final int MAX_CREDIT = 32 * GATHER_COST;

  private LongStrays() {}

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
  static int gatherBulk(long[] a, int from, int end, int to) {
    int credit = Math.min(MAX_CREDIT, end - from + GATHER_COST + ((to - from) >>> 7));
    for (int i = end; i < to; i++) {
      long x = a[i];
      if (end == from || a[end - 1] <= x) {
        a[i] = a[end];
        a[end++] = x;
        credit++;
      } else {
        end--;
        credit = Math.min(credit, MAX_CREDIT) - GATHER_COST;
        if (credit < 0) {
          break;
        }
      }
    }
    return end;
  }
}
