package org.dpqs.internal.primitive.vector;

import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** The vectors of this type. */
final class LongLanes {
  static final VectorSpecies<Long> SPECIES = VectorSpecies.of(long.class, VectorApi.SHAPE);
  static final int LANES = SPECIES.length();
  static final VectorShuffle<Long> REVERSE = xor(LANES - 1);

  static final boolean FLOATING = !SPECIES.equals(SPECIES.zero().viewAsIntegralLanes().species());

  private LongLanes() {}

  /** Gives each lane the one whose number differs in the given bits. */
  static VectorShuffle<Long> xor(int bits) {
    int[] lanes = new int[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      lanes[lane] = lane ^ bits;
    }
    return VectorShuffle.fromArray(SPECIES, lanes, 0);
  }
}
