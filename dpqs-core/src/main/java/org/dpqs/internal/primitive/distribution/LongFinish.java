package org.dpqs.internal.primitive.distribution;

import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongStep;
import org.dpqs.internal.primitive.quicksort.LongSurvey;

/**
 * Finishes keys that have been spread into {@link LongBuckets}: by insertion, or for a crowd by the
 * quicksort. Its hot loop is the search for the next descent, whose calls are short by themselves.
 * The rare branches stay outside of that, so that none makes C2 compile it again.
 */
final class LongFinish implements LongStep {
  /** A bucket of this many keys is sorted by itself. In a smaller one, insertion is cheaper. */
  private static final int CROWD = 8;

  private long min;
  private long scale;
  private double knee;
  private boolean crowds;

  /** This step, in a field whose class the JIT does not know. */
  private final LongStep unknown = this;

  /** Returns false for a short range with a crowd, which is sorted faster whole. */
  boolean tryFinish(
      LongEngine engine,
      long[] a,
      int from,
      int to,
      long min,
      long scale,
      double knee,
      int fullest) {
    this.min = min;
    this.scale = scale;
    this.knee = knee;
    this.crowds = fullest >= CROWD;
    return engine.run(unknown, a, from, to);
  }

  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int to) {
    // Sorting a crowd may come here again.
    long min = this.min;
    long scale = this.scale;
    double knee = this.knee;
    boolean crowds = this.crowds;
    for (int i = from + 1; (i = engine.kernels.nearDescent(a, i, to)) < to; ) {
      if (!crowds || !isInCrowd(a, from, i, to, min, scale, knee)) {
        insert(a, from, i++);
      } else if (to - from >= LongSurvey.MIN_SAMPLED) {
        i = sortCrowd(engine, a, from, i, to, min, scale, knee);
      } else {
        return false;
      }
    }
    return true;
  }

  /** Moves the element at a descent back. Shared with long moves, it would compile worse. */
  private static void insert(long[] a, int from, int index) {
    long x = a[index];
    int slot = index;
    do {
      a[slot] = a[slot - 1];
    } while (--slot > from && x < a[slot - 1]);
    a[slot] = x;
  }

  /** Whether the element at a descent has a long way back, or its bucket a long way to go. */
  private static boolean isInCrowd(
      long[] a, int from, int i, int to, long min, long scale, double knee) {
    return (i - from > CROWD && a[i] < a[i - CROWD])
        || (to - i > CROWD / 2
            && LongBuckets.of(a[i + CROWD / 2], min, scale, knee)
                == LongBuckets.of(a[i], min, scale, knee));
  }

  /** Sorts the bucket around {@code index} and returns its end. */
  private static int sortCrowd(
      LongEngine engine, long[] a, int from, int index, int to, long min, long scale, double knee) {
    int bucket = LongBuckets.of(a[index], min, scale, knee);
    int start = index;
    while (start > from && LongBuckets.of(a[start - 1], min, scale, knee) == bucket) {
      start--;
    }
    int end = index;
    while (end < to && LongBuckets.of(a[end], min, scale, knee) == bucket) {
      end++;
    }
    engine.sortUnordered(a, start, end);
    return end;
  }
}
