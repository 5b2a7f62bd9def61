package org.dpqs.internal.primitive.quicksort;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.count.Split;

/** The driver: dual-pivot quicksort, down to the ranges that the engine takes as leaves. */
public final class LongQuicksort implements LongStep {
  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int to) {
    sort(engine, a, from, to, Split.badSplitAllowance(to - from));
    return true;
  }

  /** Sorts a range, turning to heapsort once it has made {@code allowance} bad splits. */
  public static void sort(LongEngine engine, long[] a, int from, int to, int allowance) {
    if (!engine.tryLeaf(a, from, to)) {
      split(engine, a, from, to, allowance);
    }
  }

  /** The same for a range that is known to be no leaf. */
  public static void split(LongEngine engine, long[] a, int from, int to, int allowance) {
    do {
      if (allowance == 0) {
        LongHeapsort.sort(a, from, to);
        return;
      }
      int sample = LongPivots.sample(engine, a, from, to);
      long p = LongPivots.low(a, from, sample);
      long q = LongPivots.high(a, from, sample);
      if (a[from] == q && engine.kernels.nextDescent(a, from + 1, to) == to) {
        return; // One value fills the sample's lower ranks, and often the whole range.
      }

      @Packed long split = engine.kernels.partition(a, from, to, p, q);
      int mediumStart = Split.mediumStart(split);
      int largeStart = Split.largeStart(split);
      int mediumEnd = p == q ? mediumStart : largeStart; // Duplicates are split off for good.

      int largest =
          Math.max(mediumStart - from, Math.max(mediumEnd - mediumStart, to - largeStart));
      if (Split.isBad(largest, to - from)) {
        allowance--;
      }

      // Recurse into the two smaller parts and loop on the largest, for O(log n) stack.
      int nextFrom = from;
      int nextTo = from;
      for (int part = 0; part < 3; part++) {
        int start = part == 0 ? from : part == 1 ? mediumStart : largeStart;
        int end = part == 0 ? mediumStart : part == 1 ? mediumEnd : to;
        if (end - start == largest && nextFrom == nextTo) {
          nextFrom = start;
          nextTo = end;
        } else {
          sort(engine, a, start, end, allowance);
        }
      }
      from = nextFrom;
      to = nextTo;
    } while (!engine.tryLeaf(a, from, to));
  }
}
