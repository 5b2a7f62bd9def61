package org.dpqs.internal.primitive.vector;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.dpqs.internal.primitive.distribution.LongSpreadingLeaf;

/**
 * The spreading leaf with its scans on vectors. The search for the extremes is left to C2's own
 * vectorizer: a vector carried around a loop was sometimes put on the heap.
 */
final class LongVectorSpreadingLeaf extends LongSpreadingLeaf {
  private static final VectorSpecies<Long> SPECIES = VectorSpecies.of(long.class, VectorApi.SHAPE);
  private static final int LANES = SPECIES.length();
  private static final VectorShuffle<Long> NEIGHBOUR = LongVectorLeaf.xor(1);
  private static final VectorMask<Long> EVEN = LongVectorLeaf.low(1);

  /** This many rounds sort every bucket of as many keys, which leaves about one key in 200. */
  private static final int ROUNDS = 4;

  @Override
  protected void orderNeighbours(long[] buffer, long[] a, int from, int to) {
    System.arraycopy(buffer, 0, a, from, to - from);
    for (int round = 0; round < ROUNDS; round++) {
      orderPairs(a, from + (round & 1), to);
    }
  }

  /** Leaves out the last few elements, which insertion then sees to. */
  private static void orderPairs(long[] a, int from, int to) {
    for (int i = from; i < to - LANES; i += LANES) {
      LongVector v = LongVector.fromArray(SPECIES, a, i);
      LongVector w = v.rearrange(NEIGHBOUR);
      v.blend(w, w.lt(v).eq(EVEN)).intoArray(a, i);
    }
  }

  @Override
  protected int nextDescent(long[] a, int from, int to) {
    return super.nextDescent(a, skipAscending(a, from, to), to);
  }

  /** Like {@link #nextDescent}, but may stop up to one vector short of {@code to}. */
  static int skipAscending(long[] a, int from, int to) {
    int i = from;
    for (; i < to - LANES; i += LANES) {
      VectorMask<Long> descents =
          LongVector.fromArray(SPECIES, a, i).lt(LongVector.fromArray(SPECIES, a, i - 1));
      if (descents.anyTrue()) {
        return i + descents.firstTrue();
      }
    }
    return i;
  }
}
