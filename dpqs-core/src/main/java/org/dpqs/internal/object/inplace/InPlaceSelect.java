package org.dpqs.internal.object.inplace;

import static org.dpqs.internal.object.common.Compare.compare;

import java.util.Comparator;
import org.dpqs.internal.count.Bracket;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.object.common.BinaryInsertion;
import org.dpqs.internal.object.common.ObjectRanges;
import org.dpqs.internal.object.stable.Loops;
import org.dpqs.internal.primitive.runs.IntMerge;
import org.jspecify.annotations.Nullable;

/**
 * Selection on objects. It partitions, and goes on only in the parts that hold a wanted index.
 * Nothing is allocated.
 *
 * <p>The wanted indices are {@code indices[first, last)}, which ascend; or without that array, all
 * from {@code first} to below {@code last}.
 */
public final class InPlaceSelect {
  /** Binary insertion sorts so few in fewer comparisons than a sample and a partition take. */
  private static final int CUTOFF = 11;

  /** And so many, if much of them is wanted. */
  private static final int DENSE_CUTOFF = 64;

  private static final int GLANCE = 15;

  /** From this size, two pivots can {@link Bracket} one index closely, and save a pass. */
  private static final int MIN_BRACKET = 2_000;

  /** A longer range that is wanted whole goes to the Count quicksort. */
  private static final int MAX_SORTED_HERE = 4_096;

  private InPlaceSelect() {}

  /**
   * Puts the right element at each wanted index, with none greater before it and none less after.
   */
  public static <T extends @Nullable Object> void select(
      T[] a,
      int from,
      int to,
      int @Nullable [] indices,
      int first,
      int last,
      @Nullable Comparator<? super T> c,
      Loops loops) {
    select(a, from, to, indices, first, last, c, loops, Split.badSplitAllowance(to - from));
  }

  static <T extends @Nullable Object> void select(
      T[] a,
      int from,
      int to,
      int @Nullable [] indices,
      int first,
      int last,
      @Nullable Comparator<? super T> c,
      Loops loops,
      int allowance) {
    first = firstFrom(indices, first, last, from);
    last = firstFrom(indices, first, last, to);
    int size = to - from;
    if (first == last) {
      return;
    }
    if (size <= CUTOFF || (size <= DENSE_CUTOFF && last - first > size / 8)) {
      BinaryInsertion.sortUnstably(a, from, to, c);
      return;
    }
    if (allowance == 0 || (indices == null && last - first == size && size > MAX_SORTED_HERE)) {
      InPlaceQuicksort.sort(a, from, to, c, allowance);
      return;
    }
    int low = indices == null ? first : indices[first];
    int high = indices == null ? last - 1 : indices[last - 1];
    long split =
        low == high && size >= MIN_BRACKET
            ? splitAround(a, from, to, low, c, loops, allowance)
            : splitBeside(a, from, to, low, high, c, loops);
    // A good split shrinks each part by an eighth, so even plain recursion is O(log n) deep.
    for (int side = 0; side < 2; side++) {
      int start = side == 0 ? from : Split.largeStart(split);
      int end = side == 0 ? Split.mediumStart(split) : to;
      int left = Split.isBad(end - start, size) ? allowance - 1 : allowance;
      select(a, start, end, indices, first, last, c, loops, left);
    }
  }

  /** Where the wanted indices from {@code index} on begin. */
  private static int firstFrom(int @Nullable [] indices, int first, int last, int index) {
    return indices == null
        ? Math.max(first, Math.min(last, index))
        : IntMerge.firstAbove(indices, first, last, index - 1);
  }

  // Each step below returns a Split whose medium part needs no more work.

  /** A Count partition whose pivots very likely hold one index closely between them. */
  private static <T extends @Nullable Object> long splitAround(
      T[] a,
      int from,
      int to,
      int index,
      @Nullable Comparator<? super T> c,
      Loops loops,
      int allowance) {
    // A value that fills most of the range would stay between the pivots, pass after pass.
    ObjectRanges.gatherSample(a, from, to, GLANCE);
    BinaryInsertion.sortUnstably(a, from, from + GLANCE, c);
    if (compare(c, a[from + GLANCE / 2 - 2], a[from + GLANCE / 2 + 2]) == 0) {
      return InPlacePartition.around(a, from, to, a[from + GLANCE / 2], c);
    }
    int sample = Bracket.sampleSize(to - from, index - from);
    int low = from + Bracket.lowPivotRank(to - from, index - from, sample);
    int high = from + Bracket.highPivotRank(to - from, index - from, sample);
    ObjectRanges.gatherSample(a, from, to, sample);
    select(a, from, from + sample, null, high, high + 1, c, loops);
    select(a, from, high, null, low, low + 1, c, loops);
    T p = a[low];
    T q = a[high];
    if (p == q || compare(c, p, q) == 0) {
      return InPlacePartition.around(a, from, to, p, c);
    }
    long split =
        Bracket.isNearFront(high - from, sample)
            ? Split.of(from, moveFewLeft(a, from, to, q, c, loops))
            : InPlacePartition.between(a, from, to, p, q, c);
    int start = Split.mediumStart(split);
    int end = Split.largeStart(split);
    int left = Split.isBad(end - start, to - from) ? allowance - 1 : allowance;
    select(a, start, end, null, index, index + 1, c, loops, left);
    return split;
  }

  /**
   * One pivot: just beyond the indices from low to high if that leaves under half, or else the
   * median.
   */
  private static <T extends @Nullable Object> long splitBeside(
      T[] a, int from, int to, int low, int high, @Nullable Comparator<? super T> c, Loops loops) {
    int size = to - from;
    int sample = Math.min(255, (int) (0.7 * Math.sqrt(size))) | 1;
    int rest = from + sample;
    ObjectRanges.gatherSample(a, from, to, sample);
    BinaryInsertion.sortUnstably(a, from, rest, c);
    int middle = sample / 2;
    int rank =
        high - from < size / 2
            ? Math.min(middle, beyond(high - from, size, sample))
            : Math.max(middle, sample - 1 - beyond(to - 1 - low, size, sample));
    // A value that the sample holds twice is frequent, and is split off for good. The median goes
    // first: it may be nearly everything.
    int frequent =
        isRepeated(a, from + middle, c)
            ? middle
            : rank != middle && isRepeated(a, from + Math.max(1, rank), c) ? rank : -1;
    if (frequent >= 0) {
      return InPlacePartition.around(a, from, to, a[from + frequent], c);
    }
    T pivot = a[from + rank];
    int end =
        Bracket.isNearFront(rank, sample)
            ? moveFewLeft(a, rest, to, pivot, c, loops)
            : Split.mediumStart(InPlacePartition.between(a, rest, to, pivot, pivot, c));
    // The sample needs no comparison to find its side.
    for (int i = rest - 1; i >= from + rank; i--) {
      ObjectRanges.swap(a, i, --end);
    }
    return Split.of(end, end + 1);
  }

  /** For a pivot with few elements below it: moves those to the front, and returns their end. */
  private static <T extends @Nullable Object> int moveFewLeft(
      T[] a, int from, int to, T pivot, @Nullable Comparator<? super T> c, Loops loops) {
    int end = from;
    for (int i = from; (i = loops.<T>nextBelow(a, i, to, pivot, false, c)) < to; i++) {
      ObjectRanges.swap(a, end++, i);
    }
    return end;
  }

  private static <T extends @Nullable Object> boolean isRepeated(
      T[] a, int index, @Nullable Comparator<? super T> c) {
    return compare(c, a[index], a[index - 1]) == 0;
  }

  /** The rank in a sample that is likely to lie just above a rank in the range. */
  private static int beyond(int rank, int size, int sample) {
    double expected = (rank + 1.0) * (sample + 1) / size;
    return (int) (expected + Math.sqrt(expected));
  }
}
