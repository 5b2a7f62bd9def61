package org.dpqs.internal.primitive.vector;

import static org.dpqs.internal.primitive.vector.LongLanes.LANES;
import static org.dpqs.internal.primitive.vector.LongLanes.REVERSE;
import static org.dpqs.internal.primitive.vector.LongLanes.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;

/**
 * Bitonic networks for up to eight vectors of integers, which stay in registers. Level 0 sorts each
 * vector; each further level merges runs of vectors, first across them and then within each.
 *
 * <p>A vector that would reach past the range is loaded from further back, with the lanes that
 * another vector holds too raised to the greatest value. It is stored rotated, and the vectors
 * before it overwrite those lanes. Each size is written out, since a vector that crosses a call may
 * be put on the heap.
 */
final class LongVectorLeaf {
  static final int LIMIT = 8 * LANES;

  private static final int LOG_LANES = Integer.numberOfTrailingZeros(LANES);

  /**
   * Each lane's partner, in the steps that sort a vector, and then in those that sort a bitonic
   * one.
   */
  private static final long[] STEPS = new long[LANES * LOG_LANES * (LOG_LANES + 3) / 2];

  private static final int MERGE = STEPS.length - LANES * LOG_LANES;

  /** The greatest value up to {@link #PADDED}, then the least. */
  private static final long[] PADDING = new long[5 * LANES];

  private static final int PADDED = 4 * LANES;

  /** Each lane's number, twice over, so that a load from any offset is a rotation. */
  private static final long[] LANE_NUMBERS = new long[2 * LANES];

  static {
    Arrays.fill(PADDING, 0, PADDED, Long.MAX_VALUE);
    Arrays.fill(PADDING, PADDED, PADDING.length, Long.MIN_VALUE);
    for (int i = 0; i < LANE_NUMBERS.length; i++) {
      LANE_NUMBERS[i] = i % LANES;
    }
    int next = 0;
    for (int run = 1; run <= LANES; run *= 2) {
      // A merge begins with the mirror image of the other run, which the last one has in another
      // vector.
      for (int distance = Math.min(run, LANES / 2); distance > 0; distance /= 2) {
        for (int lane = 0; lane < LANES; lane++) {
          STEPS[next++] = lane ^ (distance == run ? 2 * run - 1 : distance);
        }
      }
    }
  }

  /** Sorts from one vector's worth of elements up to {@link #LIMIT}. */
  void sort(long[] a, int from, int to) {
    if (to - from <= 4 * LANES) {
      sortFour(a, from, to);
    } else {
      sortEight(a, from, to);
    }
  }

  private static void sortFour(long[] a, int from, int to) {
    LongVector v0 = LongVector.fromArray(SPECIES, a, from);
    int over1 = Math.max(0, 2 * LANES - (to - from));
    LongVector v1 = LongVector.fromArray(SPECIES, a, from + LANES - over1);
    v1 = v1.max(LongVector.fromArray(SPECIES, PADDING, PADDED - over1));
    int over2 = Math.max(0, 3 * LANES - (to - from));
    LongVector v2 = LongVector.fromArray(SPECIES, a, from + 2 * LANES - over2);
    v2 = v2.max(LongVector.fromArray(SPECIES, PADDING, PADDED - over2));
    int over3 = Math.max(0, 4 * LANES - (to - from));
    LongVector v3 = LongVector.fromArray(SPECIES, a, from + 3 * LANES - over3);
    v3 = v3.max(LongVector.fromArray(SPECIES, PADDING, PADDED - over3));
    for (int level = 0; level <= 2; level++) {
      LongVector w;
      if (level == 1) {
        w = v1.rearrange(REVERSE);
        v1 = v0.max(w);
        v0 = v0.min(w);
        w = v3.rearrange(REVERSE);
        v3 = v2.max(w);
        v2 = v2.min(w);
      } else if (level == 2) {
        w = v2.rearrange(REVERSE);
        v2 = v1.max(w);
        v1 = v1.min(w);
        w = v3.rearrange(REVERSE);
        v3 = v0.max(w);
        v0 = v0.min(w);
        w = v1;
        v1 = v0.max(w);
        v0 = v0.min(w);
        w = v3;
        v3 = v2.max(w);
        v2 = v2.min(w);
      }
      int end = level == 0 ? MERGE : STEPS.length;
      for (int step = level == 0 ? 0 : MERGE; step < end; step += LANES) {
        LongVector partners = LongVector.fromArray(SPECIES, STEPS, step);
        VectorMask<Long> low = LongVector.fromArray(SPECIES, LANE_NUMBERS, 0).lt(partners);
        w = partners.selectFrom(v0);
        v0 = v0.max(w).blend(v0.min(w), low);
        w = partners.selectFrom(v1);
        v1 = v1.max(w).blend(v1.min(w), low);
        w = partners.selectFrom(v2);
        v2 = v2.max(w).blend(v2.min(w), low);
        w = partners.selectFrom(v3);
        v3 = v3.max(w).blend(v3.min(w), low);
      }
    }
    LongVector.fromArray(SPECIES, LANE_NUMBERS, -over3 & (LANES - 1))
        .selectFrom(v3)
        .intoArray(a, from + 3 * LANES - over3);
    LongVector.fromArray(SPECIES, LANE_NUMBERS, -over2 & (LANES - 1))
        .selectFrom(v2)
        .intoArray(a, from + 2 * LANES - over2);
    LongVector.fromArray(SPECIES, LANE_NUMBERS, -over1 & (LANES - 1))
        .selectFrom(v1)
        .intoArray(a, from + LANES - over1);
    v0.intoArray(a, from);
  }

  private static void sortEight(long[] a, int from, int to) {
    LongVector v0 = LongVector.fromArray(SPECIES, a, from);
    LongVector v1 = LongVector.fromArray(SPECIES, a, from + LANES);
    LongVector v2 = LongVector.fromArray(SPECIES, a, from + 2 * LANES);
    LongVector v3 = LongVector.fromArray(SPECIES, a, from + 3 * LANES);
    int over4 = Math.max(0, 5 * LANES - (to - from));
    LongVector v4 = LongVector.fromArray(SPECIES, a, from + 4 * LANES - over4);
    v4 = v4.max(LongVector.fromArray(SPECIES, PADDING, PADDED - over4));
    int over5 = Math.max(0, 6 * LANES - (to - from));
    LongVector v5 = LongVector.fromArray(SPECIES, a, from + 5 * LANES - over5);
    v5 = v5.max(LongVector.fromArray(SPECIES, PADDING, PADDED - over5));
    int over6 = Math.max(0, 7 * LANES - (to - from));
    LongVector v6 = LongVector.fromArray(SPECIES, a, from + 6 * LANES - over6);
    v6 = v6.max(LongVector.fromArray(SPECIES, PADDING, PADDED - over6));
    int over7 = Math.max(0, 8 * LANES - (to - from));
    LongVector v7 = LongVector.fromArray(SPECIES, a, from + 7 * LANES - over7);
    v7 = v7.max(LongVector.fromArray(SPECIES, PADDING, PADDED - over7));
    for (int level = 0; level <= 3; level++) {
      LongVector w;
      if (level == 1) {
        w = v1.rearrange(REVERSE);
        v1 = v0.max(w);
        v0 = v0.min(w);
        w = v3.rearrange(REVERSE);
        v3 = v2.max(w);
        v2 = v2.min(w);
        w = v5.rearrange(REVERSE);
        v5 = v4.max(w);
        v4 = v4.min(w);
        w = v7.rearrange(REVERSE);
        v7 = v6.max(w);
        v6 = v6.min(w);
      } else if (level == 2) {
        w = v2.rearrange(REVERSE);
        v2 = v1.max(w);
        v1 = v1.min(w);
        w = v3.rearrange(REVERSE);
        v3 = v0.max(w);
        v0 = v0.min(w);
        w = v6.rearrange(REVERSE);
        v6 = v5.max(w);
        v5 = v5.min(w);
        w = v7.rearrange(REVERSE);
        v7 = v4.max(w);
        v4 = v4.min(w);
        w = v1;
        v1 = v0.max(w);
        v0 = v0.min(w);
        w = v3;
        v3 = v2.max(w);
        v2 = v2.min(w);
        w = v5;
        v5 = v4.max(w);
        v4 = v4.min(w);
        w = v7;
        v7 = v6.max(w);
        v6 = v6.min(w);
      } else if (level == 3) {
        w = v4.rearrange(REVERSE);
        v4 = v3.max(w);
        v3 = v3.min(w);
        w = v5.rearrange(REVERSE);
        v5 = v2.max(w);
        v2 = v2.min(w);
        w = v6.rearrange(REVERSE);
        v6 = v1.max(w);
        v1 = v1.min(w);
        w = v7.rearrange(REVERSE);
        v7 = v0.max(w);
        v0 = v0.min(w);
        w = v2;
        v2 = v0.max(w);
        v0 = v0.min(w);
        w = v3;
        v3 = v1.max(w);
        v1 = v1.min(w);
        w = v6;
        v6 = v4.max(w);
        v4 = v4.min(w);
        w = v7;
        v7 = v5.max(w);
        v5 = v5.min(w);
        w = v1;
        v1 = v0.max(w);
        v0 = v0.min(w);
        w = v3;
        v3 = v2.max(w);
        v2 = v2.min(w);
        w = v5;
        v5 = v4.max(w);
        v4 = v4.min(w);
        w = v7;
        v7 = v6.max(w);
        v6 = v6.min(w);
      }
      int end = level == 0 ? MERGE : STEPS.length;
      for (int step = level == 0 ? 0 : MERGE; step < end; step += LANES) {
        LongVector partners = LongVector.fromArray(SPECIES, STEPS, step);
        VectorMask<Long> low = LongVector.fromArray(SPECIES, LANE_NUMBERS, 0).lt(partners);
        w = partners.selectFrom(v0);
        v0 = v0.max(w).blend(v0.min(w), low);
        w = partners.selectFrom(v1);
        v1 = v1.max(w).blend(v1.min(w), low);
        w = partners.selectFrom(v2);
        v2 = v2.max(w).blend(v2.min(w), low);
        w = partners.selectFrom(v3);
        v3 = v3.max(w).blend(v3.min(w), low);
        w = partners.selectFrom(v4);
        v4 = v4.max(w).blend(v4.min(w), low);
        w = partners.selectFrom(v5);
        v5 = v5.max(w).blend(v5.min(w), low);
        w = partners.selectFrom(v6);
        v6 = v6.max(w).blend(v6.min(w), low);
        w = partners.selectFrom(v7);
        v7 = v7.max(w).blend(v7.min(w), low);
      }
    }
    LongVector.fromArray(SPECIES, LANE_NUMBERS, -over7 & (LANES - 1))
        .selectFrom(v7)
        .intoArray(a, from + 7 * LANES - over7);
    LongVector.fromArray(SPECIES, LANE_NUMBERS, -over6 & (LANES - 1))
        .selectFrom(v6)
        .intoArray(a, from + 6 * LANES - over6);
    LongVector.fromArray(SPECIES, LANE_NUMBERS, -over5 & (LANES - 1))
        .selectFrom(v5)
        .intoArray(a, from + 5 * LANES - over5);
    LongVector.fromArray(SPECIES, LANE_NUMBERS, -over4 & (LANES - 1))
        .selectFrom(v4)
        .intoArray(a, from + 4 * LANES - over4);
    v3.intoArray(a, from + 3 * LANES);
    v2.intoArray(a, from + 2 * LANES);
    v1.intoArray(a, from + LANES);
    v0.intoArray(a, from);
  }
}
