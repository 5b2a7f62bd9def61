package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.common.ObjectRanges;
import org.jspecify.annotations.Nullable;

/** Compares positions, which stand in for the objects of a range. */
final class Positions {
  // Open to the hottest loops, which hold them in locals: a call that is not inlined makes the JIT
  // read fields again.
  final @Nullable Object[] a;
  final int base;
  final @Nullable Comparator<@Nullable Object> c;

  /** See {@link ObjectRanges#touch}. */
  int prefetched;

  @SuppressWarnings("unchecked") // It only ever meets elements of the array.
  <T extends @Nullable Object> Positions(T[] a, int base, @Nullable Comparator<? super T> c) {
    this.a = a;
    this.base = base;
    this.c = (Comparator<@Nullable Object>) c;
  }

  int compare(int x, int y) {
    return Compare.compare(c, a[base + x], a[base + y]);
  }

  /** 1 if x belongs after y, as the later position does on a tie; else 0. */
  int after(int x, int y) {
    return Compare.less(c, a[base + Math.max(x, y)], a[base + Math.min(x, y)]) ^ ((y - x) >>> 31);
  }

  /**
   * Loads the objects of a list into the cache. Here the misses overlap; between comparisons, each
   * may wait for the one before.
   */
  void prefetch(int[] list, int from, int to) {
    int found = 0;
    for (int i = from; i < to; i++) {
      found += ObjectRanges.touch(a[base + list[i]]);
    }
    prefetched += found;
  }
}
