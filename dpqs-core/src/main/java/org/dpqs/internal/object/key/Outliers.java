package org.dpqs.internal.object.key;

import java.util.Arrays;
import org.dpqs.internal.count.Sample;
import org.dpqs.internal.engine.LongDispatch;
import org.dpqs.internal.primitive.runs.LongMerge;

/**
 * Keeps a few far keys, such as {@code Long.MAX_VALUE} for "never", from costing all others bits.
 */
final class Outliers {
  private static final int PROBES = 15;

  /** With fewer keys, a second round costs less than looking. */
  private static final int MIN_SIZE = 512;

  private Outliers() {}

  /**
   * If nearly all keys lie close together, moves the others next to them, in the same order. All
   * then span fewer than {@code bits} bits. Returns whether it did.
   */
  static boolean pullIn(long[] keys, int from, int to, int bits) {
    int size = to - from;
    if (size < MIN_SIZE || size >= 1L << (bits - 2)) {
      return false;
    }
    long[] probes = new long[PROBES];
    for (int i = 0; i < PROBES; i++) {
      probes[i] = keys[Sample.index(from, size / PROBES, i)];
    }
    LongDispatch.sort(probes, 0, PROBES);
    long reach = 1L << (bits - 2);
    long middle =
        Math.max(
            Long.MIN_VALUE + 2 * reach, Math.min(Long.MAX_VALUE - 2 * reach, probes[PROBES / 2]));
    long low = middle - reach;
    long high = middle + reach;
    if (probes[1] < low || probes[PROBES - 2] > high) {
      return false;
    }
    int[] indices = new int[16];
    int count = 0;
    for (int i = from; i < to; i++) {
      if (keys[i] < low || keys[i] > high) {
        if (count > size / 16) {
          return false;
        }
        indices = count < indices.length ? indices : Arrays.copyOf(indices, 2 * count);
        indices[count++] = i;
      }
    }
    replaceByRanks(keys, indices, count, low, high);
    return true;
  }

  private static void replaceByRanks(long[] keys, int[] indices, int count, long low, long high) {
    long[] sorted = new long[count];
    for (int i = 0; i < count; i++) {
      sorted[i] = keys[indices[i]];
    }
    LongDispatch.sort(sorted, 0, count);
    for (int i = 0; i < count; i++) {
      long key = keys[indices[i]];
      int rank = LongMerge.firstAbove(sorted, 0, count, key);
      keys[indices[i]] = key < low ? low - 1 - (count - rank) : high + rank;
    }
  }
}
