package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.count.Sample;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.object.common.Gather;
import org.jspecify.annotations.Nullable;

/**
 * A stable Count quicksort that orders positions and never writes to the array. An int needs no
 * write barrier and no store check, so it can be stored to every place it might belong without a
 * branch; and a comparator that throws can do no harm.
 */
public final class StableQuicksort<T extends @Nullable Object> {
  /** Binary insertion makes the fewest comparisons; above this its moves and waits cost more. */
  private static final int CUTOFF = 32;

  private final Positions<T> positions;
  private final ComparingLoops<T> loops;

  StableQuicksort(T[] a, int base, int[] order, Comparator<? super T> c) {
    this.positions = new Positions<>(a, base, order, c);
    this.loops = LoopsByComparator.on(positions);
  }

  public static <T extends @Nullable Object> void sort(
      T[] a, int from, int to, Comparator<? super T> c) {
    int[] order = order(a, from, to, c);
    new Gather<T>(a, order.length).permute(from, order.length, i -> order[i]);
  }

  /** The indices of an array in its stable sorted order, in linear time if it is one run. */
  public static <T extends @Nullable Object> int[] argsort(T[] a, Comparator<? super T> c) {
    int descents = 0;
    for (int i = 1; i < a.length; i++) {
      descents += c.compare(a[i], a[i - 1]) >>> 31;
      if (descents != 0 && descents != i) {
        return order(a, 0, a.length, c);
      }
    }
    int[] order = new int[a.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = descents == 0 ? i : order.length - 1 - i;
    }
    return order;
  }

  /** The offsets from {@code from} of the elements of a range, in their stable sorted order. */
  private static <T extends @Nullable Object> int[] order(
      T[] a, int from, int to, Comparator<? super T> c) {
    int[] order = new int[to - from];
    for (int i = 0; i < order.length; i++) {
      order[i] = i;
    }
    new StableQuicksort<T>(a, from, order, c)
        .sort(0, order.length, Split.badSplitAllowance(order.length));
    return order;
  }

  /** Sorts a range of positions, turning to merge sort after {@code allowance} bad splits. */
  public void sort(int from, int to, int allowance) {
    int size = to - from;
    if (size <= CUTOFF) {
      loops.insertionSort(positions.order, from, to);
      return;
    }
    if (allowance == 0) {
      positions.mergeSort(from, to);
      return;
    }
    int[] sample = positions.spare;
    int sampleSize = Sample.sizeForObjects(size);
    for (int i = 0; i < sampleSize; i++) {
      sample[i] = positions.order[Sample.index(from, size / sampleSize, i)];
    }
    loops.insertionSort(sample, 0, sampleSize);
    int low = Sample.lowPivotRank(sampleSize);
    T p = positions.element(sample[low]);
    T q = positions.element(sample[Sample.highPivotRank(sampleSize)]);

    // A median that the sample holds twice is frequent: as both pivots, it is split off for good.
    boolean equalPivots = positions.c.compare(p, positions.element(sample[low + 1])) == 0;
    long split = equalPivots ? loops.around(from, to, p) : loops.between(from, to, p, q);
    int mediumStart = Split.mediumStart(split);
    int largeStart = Split.largeStart(split);
    int mediumEnd = equalPivots ? mediumStart : largeStart;

    // A good split shrinks each part by an eighth, so even plain recursion is O(log n) deep.
    for (int part = 0; part < 3; part++) {
      int start = part == 0 ? from : part == 1 ? mediumStart : largeStart;
      int end = part == 0 ? mediumStart : part == 1 ? mediumEnd : to;
      sort(start, end, Split.isBad(end - start, size) ? allowance - 1 : allowance);
    }
  }
}
