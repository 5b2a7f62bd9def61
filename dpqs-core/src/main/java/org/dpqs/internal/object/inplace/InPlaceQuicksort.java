package org.dpqs.internal.object.inplace;

import static org.dpqs.internal.object.common.Compare.compare;

import java.util.Comparator;
import org.dpqs.internal.count.Sample;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.object.common.BinaryInsertion;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.common.ObjectRanges;
import org.dpqs.internal.object.stable.Loops;
import org.jspecify.annotations.Nullable;

/** The driver of the in-place object sort. It allocates nothing. */
public final class InPlaceQuicksort {
  /** Binary insertion makes fewer comparisons than partitioning, but its moves are quadratic. */
  static final int CUTOFF = 16;

  private InPlaceQuicksort() {}

  public static <T extends @Nullable Object> void sort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    Loops.COPIES.addCallee(Compare.callee(a, from, to, c));
    sort(a, from, to, c, Split.badSplitAllowance(to - from));
  }

  /** Sorts a range, turning to heapsort once it has made {@code allowance} bad splits. */
  static <T extends @Nullable Object> void sort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c, int allowance) {
    int size = to - from;
    if (size <= CUTOFF) {
      BinaryInsertion.sortUnstably(a, from, to, c);
      return;
    }
    if (allowance == 0) {
      ObjectHeapsort.sort(a, from, to, c);
      return;
    }
    int sampleSize = Sample.sizeForObjects(size);
    ObjectRanges.gatherSample(a, from, to, sampleSize);
    BinaryInsertion.sortUnstably(a, from, from + sampleSize, c);
    int low = from + Sample.lowPivotRank(sampleSize);
    T p = a[low];
    T q = a[from + Sample.highPivotRank(sampleSize)];

    // A median that the sample holds twice is frequent: as both pivots, it is split off for good.
    boolean equalPivots = p == q || compare(c, p, a[low + 1]) == 0;
    long split =
        equalPivots
            ? InPlacePartition.around(a, from, to, p, c)
            : InPlacePartition.between(a, from, to, p, q, c);
    int mediumStart = Split.mediumStart(split);
    int largeStart = Split.largeStart(split);
    int mediumEnd = equalPivots ? mediumStart : largeStart;

    // A good split shrinks each part by an eighth, so even plain recursion is O(log n) deep.
    for (int part = 0; part < 3; part++) {
      int partFrom = part == 0 ? from : part == 1 ? mediumStart : largeStart;
      int partTo = part == 0 ? mediumStart : part == 1 ? mediumEnd : to;
      int left = Split.isBad(partTo - partFrom, size) ? allowance - 1 : allowance;
      sort(a, partFrom, partTo, c, left);
    }
  }
}
