package org.dpqs.internal.column;

import org.dpqs.internal.count.Sample;
import org.dpqs.internal.count.Split;

/**
 * Sorts the rows of a {@link Storage}. It splits them by Count partitions, finds the order of each
 * part that fits the scratch on its row numbers, and follows the cycles of that order. So a row is
 * swapped once in its part, and about once for every three halvings before.
 */
public abstract class StorageSort implements Storage {
  /**
   * With the scratch of a key sort and of a second opinion on it, so many rows stay under 2 MiB.
   */
  protected static final int MAX_PART = 32_768;

  private static final int SAMPLE = 63;

  /**
   * The order of up to {@link #MAX_PART} rows, as their offsets from the first. It stands at the
   * start of an array that may be overwritten.
   */
  protected abstract int[] findOrder(int from, int to);

  /** Until the next call, these two rows stay where they are. They may be one. */
  protected abstract void setPivots(int p, int q);

  protected abstract int compareToPivot(int row, int pivot);

  /**
   * Whether the answers since the pivots were set still hold. If not, those of a second try will.
   */
  protected abstract boolean pivotsHaveHeld();

  public final void sort(int from, int to) {
    int next = from + 1;
    while (next - from < to - from && compare(next, next - 1) >= 0) {
      next++;
    }
    if (next - from < to - from) {
      sort(from, to, Split.badSplitAllowance(to - from));
    }
  }

  /** A good split shrinks each part by an eighth, so even plain recursion is O(log n) deep. */
  private void sort(int from, int to, int allowance) {
    int size = to - from;
    if (size < 2) {
      return;
    }
    if (size <= MAX_PART) {
      followCycles(findOrder(from, to), from, size);
      return;
    }
    if (allowance == 0) {
      ColumnHeapsort.sort(this, from, to);
      return;
    }
    int[] sample = sortedSample(from, size);
    int median = Sample.lowPivotRank(SAMPLE);
    // A median that the sample holds twice is frequent: as both pivots, it is split off for good.
    boolean frequent = compare(sample[median - 1], sample[median]) == 0;
    long split =
        frequent
            ? around(from, to, sample[median])
            : between(from, to, sample[SAMPLE - 1 - Sample.highPivotRank(SAMPLE)], sample[median]);
    for (int part = 0; part < 3; part += frequent ? 2 : 1) {
      int start = part == 0 ? from : part == 1 ? Split.mediumStart(split) : Split.largeStart(split);
      int end = part == 0 ? Split.mediumStart(split) : part == 1 ? Split.largeStart(split) : to;
      sort(start, end, Split.isBad(end - start, size) ? allowance - 1 : allowance);
    }
  }

  private int[] sortedSample(int from, int size) {
    int[] sample = new int[SAMPLE];
    for (int i = 0; i < SAMPLE; i++) {
      int row = Sample.index(from, size / SAMPLE, i);
      int slot = i;
      for (; slot > 0 && compare(row, sample[slot - 1]) < 0; slot--) {
        sample[slot] = sample[slot - 1];
      }
      sample[slot] = row;
    }
    return sample;
  }

  /** Partitions into rows below, equal to and above one pivot, and returns a {@link Split}. */
  private long around(int from, int to, int pivot) {
    exchange(from, pivot);
    return partition(from, from, to);
  }

  /**
   * Partitions into rows below p, from p to below q, and from q up. The pivots are the lower
   * quartile and the median: half of the rows are then large, and those that are at their end
   * already stay there.
   */
  private long between(int from, int to, int p, int q) {
    exchange(from, p);
    exchange(to - 1, q == from ? p : q);
    return partition(from, to - 1, to - 1);
  }

  /**
   * Partitions the rows after p and before the end, and puts p with the medium ones.
   *
   * <pre>
   *   | p | small | medium | unseen | large | q, unless it is p |
   *               ^        ^        ^       ^
   *            medium     next    large    end
   * </pre>
   */
  private long partition(int p, int q, int end) {
    setPivots(p, q);
    int medium = p + 1;
    int large = end;
    // Once the next row has proved large, the rows are taken from the other end until one is not.
    for (int next = medium, row = next; next < large; ) {
      int side = side(row, p, q, medium - (p + 1) >= end - large);
      if (side > 0) {
        row = --large;
      } else {
        exchange(next, row);
        if (side < 0) {
          exchange(next, medium++);
        }
        row = ++next;
      }
    }
    if (!pivotsHaveHeld()) {
      return partition(p, q, end);
    }
    exchange(p, medium - 1);
    return Split.of(medium - 1, large);
  }

  /** Negative for a small row, 0 for a medium one and positive for a large one. */
  private int side(int row, int p, int q, boolean pFirst) {
    int first = compareToPivot(row, pFirst ? p : q);
    if (p == q || (first < 0) == pFirst) {
      return p == q || pFirst ? first : 1;
    }
    return (compareToPivot(row, pFirst ? q : p) >> 31) + (pFirst ? 1 : 0);
  }

  /** A place that has got its row names itself as its source. */
  private void followCycles(int[] order, int from, int size) {
    for (int start = 0; start < size; start++) {
      int place = start;
      for (int source; (source = order[place]) != start; place = source) {
        swap(from + place, from + source);
        order[place] = place;
      }
      order[place] = place;
    }
  }

  private void exchange(int i, int j) {
    if (i != j) {
      swap(i, j);
    }
  }
}
