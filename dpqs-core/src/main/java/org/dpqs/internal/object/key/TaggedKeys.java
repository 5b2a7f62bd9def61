package org.dpqs.internal.object.key;

import org.dpqs.internal.engine.LongEngines;

/**
 * Keys that carry their position in their low bits. Sorting them as plain longs is then stable, and
 * tells where each key came from.
 *
 * <pre>
 *   | 0 | key: 32 bits or more | position |
 * </pre>
 */
final class TaggedKeys {
  private TaggedKeys() {}

  /** How many bits the positions of {@code size} elements take. */
  static int tagBits(int size) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(size, 1) - 1);
  }

  static int keyBits(int tagBits) {
    return Long.SIZE - 1 - tagBits;
  }

  static int position(long tagged, int tagBits) {
    return (int) (tagged & ((1L << tagBits) - 1));
  }

  static void sort(long[] tagged, int from, int to) {
    LongEngines.sort(tagged, from, to);
  }

  /** The end of the group of equal keys that starts at {@code from}. */
  static int groupEnd(long[] tagged, int from, int to, int tagBits) {
    int end = from + 1;
    while (end < to && (tagged[end] ^ tagged[from]) >>> tagBits == 0) {
      end++;
    }
    return end;
  }
}
