package org.dpqs.internal.primitive.distribution;

import java.util.Arrays;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongQuicksort;

/**
 * Sorts many elements of few values by counting each value in a hash table: one pass, where
 * partitioning needs one for each doubling of the number of values. It only reads until it has seen
 * everything, so giving up costs at most that pass.
 */
public final class LongTally {
  /** In a smaller range, finding out that there are too many values costs too large a share. */
  private static final int MIN_SIZE = 65_536;

  private static final int SLOT_BITS = 14;
  static final int SLOTS = 1 << SLOT_BITS;

  /** A fuller table makes collisions, which are mispredicted branches, too common. */
  private static final int MAX_VALUES = SLOTS / 4;

  /** Among this many elements, up to {@link #MAX_VALUES} values show some repeats. */
  private static final int TASTE = 256;

  /** Bounds the work on keys that were crafted to collide. */
  private static final int MAX_PROBES = 24;

  private LongTally() {}

  /** Sorts the range, or returns false and leaves it as it was. */
  public static boolean trySort(LongScalarEngine engine, long[] a, int from, int to) {
    if (to - from < MIN_SIZE) {
      return false;
    }
    long[] keys = engine.buffer();
    int[] counts = engine.tallies();
    Arrays.fill(counts, 0);
    int values = count(a, from, from + TASTE, keys, counts, TASTE - 4);
    int room = Math.min(MAX_VALUES, (to - from) / 32) - values;
    if (values < 0 || count(a, from + TASTE, to, keys, counts, room) < 0) {
      return false;
    }

    int end = from;
    for (int slot = 0; slot < SLOTS; slot++) {
      if (counts[slot] > 0) {
        a[end++] = keys[slot];
      }
    }
    LongQuicksort.sort(LongEngine.IN_PLACE, a, from, end);
    // From the back, so that no value is overwritten before its turn.
    for (int i = end - 1, filled = to; i >= from; i--) {
      int count = counts[find(a[i], keys, counts)];
      Arrays.fill(a, filled - count, filled, a[i]);
      filled -= count;
    }
    return true;
  }

  /** Counts a range and returns how many values were new, or -1 if more than there is room for. */
  private static int count(long[] a, int from, int to, long[] keys, int[] counts, int room) {
    int added = 0;
    for (int i = from; i < to; i++) {
      long x = a[i];
      int slot = home(x);
      if (keys[slot] != x || counts[slot] == 0) {
        slot = find(x, keys, counts);
        if (slot < 0 || (counts[slot] == 0 && ++added > room)) {
          return -1;
        }
        keys[slot] = x;
      }
      counts[slot]++;
    }
    return added;
  }

  /** The slot that holds x, or else the free one where it belongs, or -1 if that is too far. */
  private static int find(long x, long[] keys, int[] counts) {
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int slot = (home(x) + probe) & (SLOTS - 1);
      if (counts[slot] == 0 || keys[slot] == x) {
        return slot;
      }
    }
    return -1;
  }

  private static int home(long x) {
    return (Long.hashCode(x) * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
  }
}
