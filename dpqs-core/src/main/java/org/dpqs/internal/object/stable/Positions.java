package org.dpqs.internal.object.stable;

import java.util.Comparator;
import java.util.function.IntFunction;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.common.ObjectRanges;
import org.jspecify.annotations.Nullable;

/** Compares positions, which stand in for the objects of a range. */
final class Positions {
  // Open to the hottest loops, which hold them in locals: a call that is not inlined makes the JIT
  // read fields again. The array is null if a function gives the objects.
  final @Nullable Object @Nullable [] a;
  final int base;
  final @Nullable Comparator<@Nullable Object> c;

  private final @Nullable IntFunction<?> function;

  /** See {@link ObjectRanges#touch}. */
  int prefetched;

  <T extends @Nullable Object> Positions(T[] a, int base, @Nullable Comparator<? super T> c) {
    this(a, base, null, c);
  }

  <T extends @Nullable Object> Positions(
      IntFunction<? extends T> function, @Nullable Comparator<? super T> c) {
    this(null, 0, function, c);
  }

  @SuppressWarnings("unchecked") // The comparator only ever meets these objects.
  private Positions(
      @Nullable Object @Nullable [] a,
      int base,
      @Nullable IntFunction<?> function,
      @Nullable Comparator<?> c) {
    this.a = a;
    this.base = base;
    this.function = function;
    this.c = (Comparator<@Nullable Object>) c;
  }

  @Nullable Object at(int position) {
    return at(a, base, position);
  }

  /** The same, for a loop that holds the first two fields in locals. */
  @Nullable Object at(@Nullable Object @Nullable [] a, int base, int position) {
    return a != null ? a[base + position] : function.apply(position);
  }

  int compare(int x, int y) {
    return Compare.compare(c, at(x), at(y));
  }

  /** 1 if x belongs after y, as the later position does on a tie; else 0. */
  int after(int x, int y) {
    return Compare.less(c, at(Math.max(x, y)), at(Math.min(x, y))) ^ ((y - x) >>> 31);
  }

  /**
   * Loads the objects of a list into the cache. Here the misses overlap; between comparisons, each
   * may wait for the one before.
   */
  void prefetch(int[] list, int from, int to) {
    int found = 0;
    for (int i = from; a != null && i < to; i++) {
      found += ObjectRanges.touch(a[base + list[i]]);
    }
    prefetched += found;
  }
}
