package org.dpqs.internal.primitive.vector;

import static org.dpqs.internal.primitive.vector.LongLanes.LANES;
import static org.dpqs.internal.primitive.vector.LongLanes.REVERSE;
import static org.dpqs.internal.primitive.vector.LongLanes.SPECIES;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/**
 * Scans for order and for special values. Each step leaves less than a vector at its end to the
 * scalar code.
 */
final class LongVectorScans {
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

  /** Swaps up to {@code count} elements from both ends, and returns how many. */
  static int mirror(long[] a, int from, int to, int count) {
    int i = 0;
    for (; i <= count - LANES; i += LANES) {
      LongVector front = LongVector.fromArray(SPECIES, a, from + i);
      LongVector back = LongVector.fromArray(SPECIES, a, to - LANES - i);
      back.rearrange(REVERSE).intoArray(a, from + i);
      front.rearrange(REVERSE).intoArray(a, to - LANES - i);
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
}
