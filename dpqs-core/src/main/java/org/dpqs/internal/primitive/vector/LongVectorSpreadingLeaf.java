package org.dpqs.internal.primitive.vector;

import static org.dpqs.internal.primitive.vector.LongLanes.LANES;
import static org.dpqs.internal.primitive.vector.LongLanes.SPECIES;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import org.dpqs.internal.primitive.distribution.LongSpreadingLeaf;

/** The spreading leaf with its scans on vectors. */
final class LongVectorSpreadingLeaf extends LongSpreadingLeaf {
  /** Partitions are cheap here, so a leaf that strains the L2 cache does not pay. */
  private static final int LIMIT = 32_768;

  /**
   * This many rounds sort every bucket of as many keys. They are so cheap that few buckets will do.
   */
  private static final int ROUNDS = 6;

  private static final VectorShuffle<Long> NEIGHBOUR = LongLanes.xor(1);
  private static final VectorMask<Long> EVEN = VectorMask.fromLong(SPECIES, 0x5555);

  LongVectorSpreadingLeaf() {
    super(LIMIT, 1);
  }

  /** C2 vectorizes the scalar loop well for integers only. */
  @Override
  protected void findExtremes(long[] a, int from, int to) {
    if (!LongLanes.FLOATING) {
      super.findExtremes(a, from, to);
      return;
    }
    LongVector min = LongVector.fromArray(SPECIES, a, to - LANES);
    LongVector max = min;
    for (int i = from; i < to - LANES; i += LANES) {
      LongVector v = LongVector.fromArray(SPECIES, a, i);
      min = min.blend(v, v.lt(min));
      max = max.blend(v, max.lt(v));
    }
    least = min.reduceLanes(VectorOperators.MIN);
    greatest = max.reduceLanes(VectorOperators.MAX);
  }

  @Override
  protected void orderNeighbours(long[] buffer, long[] a, int from, int to) {
    int size = to - from;
    System.arraycopy(buffer, size - LANES, a, to - LANES, LANES);
    for (int round = 0; round < ROUNDS; round++) {
      int odd = round & 1;
      orderPairs(round == 0 ? buffer : a, round == 0 ? 0 : from + odd, size - odd, a, from + odd);
    }
  }

  /** Leaves out the last few elements, which insertion then sees to. */
  private static void orderPairs(long[] source, int from, int size, long[] a, int at) {
    for (int i = 0; i <= size - LANES; i += LANES) {
      LongVector v = LongVector.fromArray(SPECIES, source, from + i);
      LongVector w = v.rearrange(NEIGHBOUR);
      v.blend(w, w.lt(v).eq(EVEN)).intoArray(a, at + i);
    }
  }

  @Override
  protected int nextDescent(long[] a, int from, int to) {
    return super.nextDescent(a, LongVectorScans.skipAscending(a, from, to), to);
  }
}
