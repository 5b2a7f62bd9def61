package org.dpqs.internal.object.inplace;

import java.util.Comparator;
import org.dpqs.internal.count.Bracket;
import org.dpqs.internal.count.Ranks;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.object.common.ObjectRanges;
import org.jspecify.annotations.Nullable;

/** Selection on objects, by Count partitions whose pivots {@link Bracket} the wanted index. */
public final class InPlaceSelect<T extends @Nullable Object> extends Ranks {
  private final T[] a;
  private final Comparator<? super T> c;

  /** For several ranks at once. The static methods allocate nothing. */
  public InPlaceSelect(T[] a, Comparator<? super T> c) {
    this.a = a;
    this.c = c;
  }

  /** Puts the right element at an index, with none greater before it and none less after. */
  public static <T extends @Nullable Object> T select(
      T[] a, int from, int to, int index, Comparator<? super T> c) {
    select(a, from, to, index, c, Split.badSplitAllowance(to - from));
    return a[index];
  }

  /** Puts the least elements in [from, end), sorted. */
  public static <T extends @Nullable Object> void partialSort(
      T[] a, int from, int to, int end, Comparator<? super T> c) {
    if (end > from) {
      int left = select(a, from, to, end - 1, c, Split.badSplitAllowance(to - from));
      InPlaceQuicksort.sort(a, from, end - 1, c, left);
    }
  }

  @Override
  protected int select(int from, int to, int index, int allowance) {
    return select(a, from, to, index, c, allowance);
  }

  @Override
  protected void sort(int from, int to, int allowance) {
    InPlaceQuicksort.sort(a, from, to, c, allowance);
  }

  static <T extends @Nullable Object> int select(
      T[] a, int from, int to, int index, Comparator<? super T> c, int allowance) {
    while (to - from > InPlaceQuicksort.CUTOFF && allowance > 0) {
      int size = to - from;
      int sample = Bracket.sampleSize(size, index - from);
      int low = from + Bracket.lowPivotRank(size, index - from, sample);
      int high = from + Bracket.highPivotRank(size, index - from, sample);
      ObjectRanges.gatherSample(a, from, to, sample);
      T q = select(a, from, from + sample, high, c);
      T p = select(a, from, high, low, c);
      boolean equalPivots = c.compare(p, q) == 0;
      long split =
          equalPivots
              ? InPlacePartition.around(a, from, to, p, c)
              : Bracket.isNearFront(high - from, sample)
                  ? Split.of(from, InPlacePartition.moveFewLeft(a, from, to, q, c))
                  : InPlacePartition.between(a, from, to, p, q, c);
      if (index < Split.mediumStart(split)) {
        to = Split.mediumStart(split);
      } else if (index >= Split.largeStart(split)) {
        from = Split.largeStart(split);
      } else if (equalPivots) {
        return allowance;
      } else {
        from = Split.mediumStart(split);
        to = Split.largeStart(split);
      }
      allowance -= Split.isBad(to - from, size) ? 1 : 0;
    }
    InPlaceQuicksort.sort(a, from, to, c, allowance);
    return allowance;
  }
}
