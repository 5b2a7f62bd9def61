package org.dpqs.internal.primitive;

import org.dpqs.internal.count.Bracket;
import org.dpqs.internal.count.Packed;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongRangeJob;
import org.dpqs.internal.primitive.element.LongRanges;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongPivots;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;
import org.dpqs.internal.primitive.runs.LongRuns;

/** Selection, by Count partitions whose pivots {@link Bracket} the wanted index. */
public final class LongSelect implements LongRangeJob {
  /** Sorting a leaf beats partitioning on only when the leaf is this small. */
  private static final int MAX_LEAF = 256;

  /** Sorting a sample of this size beats selecting twice in it. */
  private static final int MAX_SORTED_SAMPLE = 1024;

  /** With more ranks than one in so many elements, sorting is faster. */
  private static final int DENSE = 64;

  private final LongEngine engine;
  private final int[] indices;
  private final boolean sortFront;

  private LongSelect(LongEngine engine, int[] indices, boolean sortFront) {
    this.engine = engine;

    this.indices = indices;
    this.sortFront = sortFront;
  }

  /**
   * Puts the right element at each ascending index, with none greater before and none less after.
   */
  public static void select(LongEngine engine, long[] a, int from, int to, int[] indices) {
    LongElements.run(new LongSelect(engine, indices, false), a, from, to);
  }

  /** The elements at the given offsets from {@code from}. */
  public static long[] pick(long[] a, int from, int[] offsets) {
    long[] values = new long[offsets.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = a[from + offsets[i]];
    }
    return values;
  }

  /** Puts the least elements in [from, end), sorted. */
  public static void partialSort(LongEngine engine, long[] a, int from, int to, int end) {
    if (end > from) {
      LongElements.run(new LongSelect(engine, new int[] {end - 1}, true), a, from, to);
    }
  }

  @Override
  public int skipOrdinary(long[] a, int from, int to) {
    return engine.kernels.skipOrdinary(a, from, to);
  }

  @Override
  public void run(long[] a, int from, int to) {
    if (to - from > 1 && LongRuns.makeRun(engine.kernels, a, from, to) < to) {
      selectAll(a, from, to, 0, indices.length, Split.badSplitAllowance(to - from));
      if (sortFront && from < indices[0]) {
        engine.sort(a, from, Math.min(indices[0], to));
      }
    }
  }

  /** Finds those of {@code indices[first, last)} that lie in a range, the middle one first. */
  private void selectAll(long[] a, int from, int to, int first, int last, int allowance) {
    while (first < last && indices[first] < from) {
      first++;
    }
    while (first < last && indices[last - 1] >= to) {
      last--;
    }
    if (first == last) {
      return;
    }
    int ranks = Math.min(last - first, indices[last - 1] - indices[first] + 1);
    boolean leaf = to - from <= LongKernels.MAX_SPREAD; // It sorts in the time of a few selections.
    if (allowance == 0 || (leaf && ranks > 2) || ranks - 1 > (to - from) / DENSE) {
      LongQuicksort.sort(engine, a, from, to, allowance);
      return;
    }
    int next = (first + last) >>> 1;
    int left = select(engine, a, from, to, indices[next], allowance);
    selectAll(a, from, indices[next], first, next, left);
    selectAll(a, indices[next] + 1, to, next + 1, last, left);
  }

  /** Puts one index in place, and returns what is left of the allowance of bad splits. */
  static int select(LongEngine engine, long[] a, int from, int to, int index, int allowance) {
    while (to - from > MAX_LEAF && allowance > 0) {
      int size = to - from;
      int sample = Bracket.sampleSize(size, index - from);
      int low = from + Bracket.lowPivotRank(size, index - from, sample);
      int high = from + Bracket.highPivotRank(size, index - from, sample);
      LongPivots.gather(a, from, to, sample);
      if (sample <= MAX_SORTED_SAMPLE) {
        engine.sortUnordered(a, from, from + sample);
      } else {
        select(engine, a, from, from + sample, high, Split.badSplitAllowance(sample));
        select(engine, a, from, high, low, Split.badSplitAllowance(sample));
      }
      long p = a[low];
      long q = p == a[high] ? p : LongElements.predecessor(a[high]);
      boolean fewBelow = p != q && Bracket.isNearFront(high - from, sample);
      @Packed long split = partition(engine, a, from, to, p, q, fewBelow);
      if (index < Split.mediumStart(split)) {
        to = Split.mediumStart(split);
      } else if (index >= Split.largeStart(split)) {
        from = Split.largeStart(split);
      } else if (p == q) {
        return allowance;
      } else {
        from = Split.mediumStart(split);
        to = Split.largeStart(split);
      }
      allowance -= Split.isBad(to - from, size) ? 1 : 0;
    }
    LongQuicksort.sort(engine, a, from, to, allowance);
    return allowance;
  }

  private static @Packed long partition(
      LongEngine engine, long[] a, int from, int to, long p, long q, boolean fewBelow) {
    return fewBelow
        ? Split.of(from, moveFewLeft(a, from, to, q))
        : engine.kernels.partition(a, from, to, p, q);
  }

  /** Moves the elements up to q to the front, and returns their end. */
  private static int moveFewLeft(long[] a, int from, int to, long q) {
    int end = from;
    for (int i = nextAtMost(a, from, to, q); i < to; i = nextAtMost(a, i + 1, to, q)) {
      LongRanges.swap(a, end++, i);
    }
    return end;
  }

  private static int nextAtMost(long[] a, int from, int to, long q) {
    int i = from;
    while (i < to && a[i] > q) {
      i++;
    }
    return i;
  }
}
