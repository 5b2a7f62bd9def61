package org.dpqs.internal.primitive.runs;

import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongNetworks;
import org.dpqs.internal.primitive.quicksort.LongStep;

/** Sorts a short range with networks and branch-free merges, in the same time for any keys. */
public final class LongMergingLeaf implements LongStep {
  /** Each doubling costs a merge; from here on, a partition or spreading costs less. */
  public static final int LIMIT = 128;

  /** Takes more elements than one network does, and no more than the buffer holds. */
  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int to) {
    long[] buffer = engine.buffer();
    int size = to - from;
    int half = size / 2;
    sortIntoBuffer(a, from, half, buffer, 0);
    sortIntoBuffer(a, from + half, size - half, buffer, half);
    LongBufferedMerge.mergeHalves(buffer, 0, size, a, from);
    return true;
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
