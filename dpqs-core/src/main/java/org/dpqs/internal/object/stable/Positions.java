package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.object.common.NaturalOrder;
import org.dpqs.internal.object.common.ObjectRanges;
import org.jspecify.annotations.Nullable;

/** Compares positions, which stand in for the objects of a range or for anything with an index. */
final class Positions {
  private final @Nullable Object[] a;
  private final int base;
  private final Comparator<@Nullable Object> c;
  private final @Nullable IndexOrder byIndex;

  /** See {@link ObjectRanges#touch}. */
  int prefetched;

  private Positions(
      @Nullable Object[] a,
      int base,
      Comparator<@Nullable Object> c,
      @Nullable IndexOrder byIndex) {
    this.a = a;
    this.base = base;
    this.c = c;
    this.byIndex = byIndex;
  }

  @SuppressWarnings("unchecked") // It only ever meets elements of the array.
  static <T extends @Nullable Object> Positions of(T[] a, int base, Comparator<? super T> c) {
    return new Positions(a, base, (Comparator<@Nullable Object>) c, null);
  }

  static Positions of(IndexOrder byIndex) {
    return new Positions(new Object[0], 0, NaturalOrder.INSTANCE, byIndex);
  }

  int compare(int x, int y) {
    return byIndex != null ? byIndex.compare(x, y) : c.compare(a[base + x], a[base + y]);
  }

  /**
   * 1 if x is less than y, else 0. Only in this form does C2 fuse the test with the branches of an
   * inlined {@code Long.compare} into one conditional move.
   */
  int less(int x, int y) {
    if (byIndex != null) {
      return byIndex.compare(x, y) < 0 ? 1 : 0;
    }
    return c.compare(a[base + x], a[base + y]) < 0 ? 1 : 0;
  }

  /** 1 if x belongs after y, as the later position does on a tie; else 0. */
  int after(int x, int y) {
    return less(Math.max(x, y), Math.min(x, y)) ^ ((y - x) >>> 31);
  }

  /** The order of the positions if they ascend or strictly descend; else null. */
  int @Nullable [] asOneRun(int size) {
    int descents = 0;
    for (int i = 1; i < size; i++) {
      descents += less(i, i - 1);
      if (descents != 0 && descents != i) {
        return null;
      }
    }
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = descents == 0 ? i : size - 1 - i;
    }
    return order;
  }

  /**
   * Loads the objects of a list into the cache. Here the misses overlap; between comparisons, each
   * may wait for the one before.
   */
  void prefetch(int[] list, int from, int to) {
    int found = 0;
    for (int i = from; i < to; i++) {
      found += byIndex != null ? byIndex.touch(list[i]) : ObjectRanges.touch(a[base + list[i]]);
    }
    prefetched += found;
  }
}
