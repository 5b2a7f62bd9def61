package org.dpqs.internal.primitive.vector;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongNetworks;

/** The kernels on vectors. Their scratch is a few KiB, made once. */
public final class LongVectorKernels extends LongKernels {
  /** Partitions are cheap here, so a leaf that strains the L2 cache does not pay. */
  private static final int MAX_VECTOR_SPREAD = 32_768;

  private final LongVectorLeaf leaf = new LongVectorLeaf();
  private final long[] stash = new long[LongVectorPartition.STASH];

  public LongVectorKernels() {
    super(
        Math.max(LongNetworks.LIMIT, LongVectorLeaf.LIMIT),
        MAX_VECTOR_SPREAD,
        1,
        LongLanes.LANES >= WIDE ? 4 * LongVectorLeaf.LIMIT : 0,
        LongLanes.LANES);
  }

  @Override
  public void sortSmall(long[] a, int from, int to) {
    if (to - from < LongNetworks.LIMIT) {
      super.sortSmall(a, from, to);
    } else {
      leaf.sort(a, from, to);
    }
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
  public int nextAscent(long[] a, int from, int to) {
    return super.nextAscent(a, LongVectorScans.skipDescending(a, from, to), to);
  }

  @Override
  public int skipOrdinary(long[] a, int from, int to) {
    return LongVectorScans.skipOrdinary(a, from, to);
  }

  /** C2 vectorizes the scalar loop well for integers only. */
  @Override
  public void findExtremes(long[] a, int from, int to, long[] out) {
    if (LongLanes.FLOATING) {
      LongVectorScans.findExtremes(a, from, to, out);
    } else {
      super.findExtremes(a, from, to, out);
    }
  }

  @Override
  public void orderNeighbours(long[] buffer, long[] a, int from, int to) {
    LongVectorScans.orderNeighbours(buffer, a, from, to);
  }

  @Override
  public int nearDescent(long[] a, int from, int to) {
    return super.nearDescent(a, LongVectorScans.skipAscending(a, from, to), to);
  }
}
