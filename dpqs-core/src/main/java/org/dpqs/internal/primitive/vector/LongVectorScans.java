package org.dpqs.internal.primitive.vector;

import static org.dpqs.internal.primitive.vector.LongLanes.LANES;
import static org.dpqs.internal.primitive.vector.LongLanes.SPECIES;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;

/**
 * Single passes over a range. Each step leaves less than a vector at its end to the scalar code.
 */
final class LongVectorScans {
  /**
   * This many rounds sort every bucket of as many keys. They are so cheap that few buckets will do.
   */
  private static final int ROUNDS = 6;

  private static final VectorShuffle<Long> NEIGHBOUR = LongLanes.xor(1);
  private static final VectorMask<Long> EVEN = VectorMask.fromLong(SPECIES, 0x5555);

  private LongVectorScans() {}

  /** Skips indices whose element is at least the one before it. */
  static int skipAscending(long[] a, int from, int to) {
    return from + skipAtLeast(a, from, from - 1, to - from);
  }

  /** Skips indices whose element is at most the one before it. */
  static int skipDescending(long[] a, int from, int to) {
    return from + skipAtLeast(a, from - 1, from, to - from);
  }

  private static int skipAtLeast(long[] a, int greater, int lesser, int count) {
    int i = 0;
    for (; i <= count - LANES; i += LANES) {
      VectorMask<Long> stops =
          LongVector.fromArray(SPECIES, a, greater + i)
              .lt(LongVector.fromArray(SPECIES, a, lesser + i));
      if (stops.anyTrue()) {
        return i + stops.firstTrue();
      }
    }
    return i;
  }

  /** Skips elements that are finite and not negative zero. For floating point only. */
  static int skipOrdinary(long[] a, int from, int to) {
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      LongVector v = LongVector.fromArray(SPECIES, a, i);
      VectorMask<Long> negativeZero = v.test(VectorOperators.IS_NEGATIVE).and(v.eq(0));
      if (v.sub(v).compare(VectorOperators.NE, 0).or(negativeZero).anyTrue()) {
        break;
      }
    }
    return i;
  }

  static void findExtremes(long[] a, int from, int to, long[] out) {
    LongVector min = LongVector.fromArray(SPECIES, a, to - LANES);
    LongVector max = min;
    for (int i = from; i < to - LANES; i += LANES) {
      LongVector v = LongVector.fromArray(SPECIES, a, i);
      min = min.blend(v, v.lt(min));
      max = max.blend(v, max.lt(v));
    }
    out[0] = min.reduceLanes(VectorOperators.MIN);
    out[1] = max.reduceLanes(VectorOperators.MAX);
  }

  static void orderNeighbours(long[] buffer, long[] a, int from, int to) {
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
}
