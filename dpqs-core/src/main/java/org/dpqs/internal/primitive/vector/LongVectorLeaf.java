package org.dpqs.internal.primitive.vector;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * A bitonic sorting network over a few vectors of 4, 8 or 16 lanes, in a padded buffer.
 *
 * <p>Every exchange sends the smaller key to the lower index, so those that reach past the last
 * vector can be left out. No vector crosses a method boundary, since a call that C2 does not inline
 * puts it on the heap. Exchanges compare and blend: min and max are slow on floating point.
 */
final class LongVectorLeaf {
  private static final VectorSpecies<Long> SPECIES = VectorSpecies.of(long.class, VectorApi.SHAPE);
  static final int LANES = SPECIES.length();

  /**
   * Work per element grows with the square of the logarithm; past this, partitioning is cheaper.
   */
  static final int LIMIT = 16 * LANES;

  // Lane i meets lane i ^ n through XOR_n, and LOW_n marks the lanes in which bit n is clear.
  private static final VectorShuffle<Long> XOR_1 = xor(1);
  private static final VectorShuffle<Long> XOR_2 = xor(2);
  private static final VectorShuffle<Long> XOR_3 = xor(3);
  private static final VectorShuffle<Long> XOR_4 = xor(4);
  private static final VectorShuffle<Long> XOR_7 = xor(7);
  private static final VectorShuffle<Long> XOR_8 = xor(8);
  private static final VectorShuffle<Long> REVERSE = xor(LANES - 1);
  private static final VectorMask<Long> LOW_1 = low(1);
  private static final VectorMask<Long> LOW_2 = low(2);
  private static final VectorMask<Long> LOW_4 = low(4);
  private static final VectorMask<Long> LOW_8 = low(8);

  private LongVectorLeaf() {}

  static VectorShuffle<Long> xor(int bits) {
    return VectorShuffle.fromOp(SPECIES, lane -> (lane ^ bits) % LANES);
  }

  static VectorMask<Long> low(int bit) {
    boolean[] lanes = new boolean[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      lanes[lane] = (lane & bit) == 0;
    }
    return VectorMask.fromArray(SPECIES, lanes, 0);
  }

  /** Sorts 1 to {@link #LIMIT} elements. */
  static void sort(long[] a, int from, int to, long[] buffer) {
    int size = to - from;
    int end = (size + LANES - 1) & -LANES;
    pad(buffer, end);
    System.arraycopy(a, from, buffer, 0, size);
    sortLanes(buffer, end);
    for (int run = LANES; run < end; run *= 2) {
      exchangeMirrored(buffer, end, run);
      for (int distance = run / 2; distance >= LANES; distance /= 2) {
        exchange(buffer, end, distance);
      }
      mergeLanes(buffer, end);
    }
    System.arraycopy(buffer, 0, a, from, size);
  }

  /** Infinities never get here, so the padding ties with the greatest key at worst. */
  private static void pad(long[] buffer, int end) {
    LongVector.broadcast(SPECIES, Long.MAX_VALUE).intoArray(buffer, end - LANES);
  }

  /** Sorts each vector by itself. */
  private static void sortLanes(long[] buffer, int end) {
    for (int i = 0; i < end; i += LANES) {
      LongVector v = LongVector.fromArray(SPECIES, buffer, i);
      LongVector w = v.rearrange(XOR_1);
      v = v.blend(w, w.lt(v).eq(LOW_1));
      w = v.rearrange(XOR_3);
      v = v.blend(w, w.lt(v).eq(LOW_2));
      w = v.rearrange(XOR_1);
      v = v.blend(w, w.lt(v).eq(LOW_1));
      if (LANES >= 8) {
        w = v.rearrange(XOR_7);
        v = v.blend(w, w.lt(v).eq(LOW_4));
        w = v.rearrange(XOR_2);
        v = v.blend(w, w.lt(v).eq(LOW_2));
        w = v.rearrange(XOR_1);
        v = v.blend(w, w.lt(v).eq(LOW_1));
      }
      if (LANES == 16) {
        w = v.rearrange(REVERSE);
        v = v.blend(w, w.lt(v).eq(LOW_8));
        w = v.rearrange(XOR_4);
        v = v.blend(w, w.lt(v).eq(LOW_4));
        w = v.rearrange(XOR_2);
        v = v.blend(w, w.lt(v).eq(LOW_2));
        w = v.rearrange(XOR_1);
        v = v.blend(w, w.lt(v).eq(LOW_1));
      }
      v.intoArray(buffer, i);
    }
  }

  /** The first step in merging neighbouring runs: each meets the mirror image of the other. */
  private static void exchangeMirrored(long[] buffer, int end, int run) {
    for (int high = run; high < end; high = (high + LANES) | run) {
      int low = high ^ (2 * run - LANES);
      LongVector v = LongVector.fromArray(SPECIES, buffer, low);
      LongVector w = LongVector.fromArray(SPECIES, buffer, high).rearrange(REVERSE);
      VectorMask<Long> swap = w.lt(v);
      v.blend(w, swap).intoArray(buffer, low);
      w.blend(v, swap).intoArray(buffer, high); // Still reversed, which later steps do not mind.
    }
  }

  private static void exchange(long[] buffer, int end, int distance) {
    for (int high = distance; high < end; high = (high + LANES) | distance) {
      LongVector v = LongVector.fromArray(SPECIES, buffer, high - distance);
      LongVector w = LongVector.fromArray(SPECIES, buffer, high);
      VectorMask<Long> swap = w.lt(v);
      v.blend(w, swap).intoArray(buffer, high - distance);
      w.blend(v, swap).intoArray(buffer, high);
    }
  }

  /** The last steps of a merge: sorts each vector, which by now is bitonic. */
  private static void mergeLanes(long[] buffer, int end) {
    for (int i = 0; i < end; i += LANES) {
      LongVector v = LongVector.fromArray(SPECIES, buffer, i);
      LongVector w;
      if (LANES == 16) {
        w = v.rearrange(XOR_8);
        v = v.blend(w, w.lt(v).eq(LOW_8));
      }
      if (LANES >= 8) {
        w = v.rearrange(XOR_4);
        v = v.blend(w, w.lt(v).eq(LOW_4));
      }
      w = v.rearrange(XOR_2);
      v = v.blend(w, w.lt(v).eq(LOW_2));
      w = v.rearrange(XOR_1);
      v = v.blend(w, w.lt(v).eq(LOW_1));
      v.intoArray(buffer, i);
    }
  }
}
