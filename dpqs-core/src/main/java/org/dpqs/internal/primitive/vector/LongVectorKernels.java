package org.dpqs.internal.primitive.vector;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.primitive.quicksort.LongEngine;

/** The steps on vectors that only compare. Their scratch is a few KiB, made once. */
public final class LongVectorKernels extends LongEngine {
  private static final int MAX_LEAF = Math.max(TINY, LongVectorLeaf.LIMIT);

  private final LongVectorLeaf leaf = new LongVectorLeaf();
  private final long[] stash = new long[LongVectorPartition.STASH];

  public LongVectorKernels() {}

  @Override
  public int maxLeaf() {
    return MAX_LEAF;
  }

  @Override
  public boolean tryLeaf(long[] a, int from, int to) {
    if (to - from < TINY || to - from > MAX_LEAF) {
      return super.tryLeaf(a, from, to);
    }
    leaf.sort(a, from, to);
    return true;
  }

  @Override
  public @Packed long partition(long[] a, int from, int to, long p, long q) {
    return to - from < LongVectorPartition.COUNTED
        ? super.partition(a, from, to, p, q)
        : LongVectorPartition.partition(a, from, to, p, q, stash);
  }

  @Override
  public int nextDescent(long[] a, int from, int to) {
    return super.nextDescent(a, LongVectorScans.skipAscending(a, from, to), to);
  }

  @Override
  public int descendingEnd(long[] a, int from, int to) {
    return super.descendingEnd(a, LongVectorScans.skipDescending(a, from + 1, to) - 1, to);
  }

  @Override
  public void mirror(long[] a, int from, int to, int count) {
    int done = LongVectorScans.mirror(a, from, to, count);
    super.mirror(a, from + done, to - done, count - done);
  }

  @Override
  public int skipOrdinary(long[] a, int from, int to) {
    return LongVectorScans.skipOrdinary(a, from, to);
  }
}
