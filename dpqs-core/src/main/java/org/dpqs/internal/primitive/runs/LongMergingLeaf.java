package org.dpqs.internal.primitive.runs;

import org.dpqs.internal.primitive.quicksort.LongNetworks;

/** Sorts a short range with networks and branch-free merges, in the same time for any keys. */
public final class LongMergingLeaf {
  /** Each doubling costs a merge; from here on, a partition or spreading costs less. */
  public static final int LIMIT = 128;

  private LongMergingLeaf() {}

  /** Sorts more elements than one network takes, and no more than the buffer holds. */
  public static void sort(long[] a, int from, int to, long[] buffer) {
    int size = to - from;
    int half = size / 2;
    sortIntoBuffer(a, from, half, buffer, 0);
    sortIntoBuffer(a, from + half, size - half, buffer, half);
    LongBufferedMerge.mergeHalves(buffer, 0, size, a, from);
  }

  private static void sortIntoBuffer(long[] a, int from, int size, long[] buffer, int at) {
    if (size <= LongNetworks.LIMIT) {
      LongNetworks.sortInto(a, from, size, buffer, at);
      return;
    }
    int half = size / 2;
    sortInPlace(a, from, half, buffer, at);
    sortInPlace(a, from + half, size - half, buffer, at);
    LongBufferedMerge.mergeHalves(a, from, size, buffer, at);
  }

  private static void sortInPlace(long[] a, int from, int size, long[] buffer, int at) {
    if (size <= LongNetworks.LIMIT) {
      LongNetworks.sortInto(a, from, size, a, from);
      return;
    }
    int half = size / 2;
    sortIntoBuffer(a, from, half, buffer, at);
    sortIntoBuffer(a, from + half, size - half, buffer, at + half);
    LongBufferedMerge.mergeHalves(buffer, at, size, a, from);
  }
}
