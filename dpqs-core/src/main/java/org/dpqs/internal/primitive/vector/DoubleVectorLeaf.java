package org.dpqs.internal.primitive.vector;

import static org.dpqs.internal.primitive.vector.DoubleLanes.LANES;
import static org.dpqs.internal.primitive.vector.DoubleLanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import org.dpqs.internal.primitive.element.DoubleElements;

/**
 * Hands the ordinals of the elements to the leaf for integers. Min and max are slow on floating
 * point, and the networks are slow to compile.
 */
final class DoubleVectorLeaf {
  static final int LIMIT = LongVectorLeaf.LIMIT;

  private final LongVectorLeaf leaf = new LongVectorLeaf();
  private final long[] ordinals = new long[LIMIT];

  /** Sorts from one vector's worth of elements up to {@link #LIMIT}, special values included. */
  void sort(double[] a, int from, int to) {
    toOrdinals(a, from, to - from, ordinals);
    leaf.sort(ordinals, 0, to - from);
    fromOrdinals(ordinals, to - from, a, from);
  }

  private static void toOrdinals(double[] a, int from, int size, long[] ordinals) {
    for (int i = 0; i < size; i += LANES) {
      int at = Math.min(i, size - LANES);
      LongVector bits = DoubleVector.fromArray(SPECIES, a, from + at).reinterpretAsLongs();
      LongVector flip = bits.lanewise(VectorOperators.ASHR, Long.SIZE - 1).and(Long.MAX_VALUE);
      bits.lanewise(VectorOperators.XOR, flip)
          .sub(DoubleElements.NEGATIVE_NANS)
          .intoArray(ordinals, at);
    }
  }

  private static void fromOrdinals(long[] ordinals, int size, double[] a, int from) {
    for (int i = 0; i < size; i += LANES) {
      int at = Math.min(i, size - LANES);
      LongVector bits =
          LongVector.fromArray(LongLanes.SPECIES, ordinals, at).add(DoubleElements.NEGATIVE_NANS);
      LongVector flip = bits.lanewise(VectorOperators.ASHR, Long.SIZE - 1).and(Long.MAX_VALUE);
      bits.lanewise(VectorOperators.XOR, flip).reinterpretAsDoubles().intoArray(a, from + at);
    }
  }
}
