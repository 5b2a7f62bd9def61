package org.dpqs.internal.object.stable;

import org.jspecify.annotations.Nullable;

/** The steps of {@link StableQuicksort} that call the comparator, so that they can be copied. */
interface ComparingLoops<T extends @Nullable Object> {
  /** The same code, at work on other positions. */
  <U extends @Nullable Object> ComparingLoops<U> on(Positions<U> positions);

  /** Partitions into elements below p, from p to below q, and from q up. */
  long between(int from, int to, T p, T q);

  /** Partitions into elements below, equal to and above one pivot, with one comparison each. */
  long around(int from, int to, T pivot);

  /** Stable binary insertion sort of a list of positions. */
  void insertionSort(int[] list, int from, int to);
}
