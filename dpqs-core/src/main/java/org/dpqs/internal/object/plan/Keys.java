package org.dpqs.internal.object.plan;

import org.dpqs.internal.object.key.Gain;
import org.dpqs.internal.object.key.Order;

/** The keys of a sequence, and what sorting by them gains. */
record Keys(Order order, Gain gain) {
  /** A ranking and the moving of its rows take up to so many bytes for each row. */
  private static final int BYTES_PER_ROW = 16;

  /**
   * The most rows that are ranked at once, which take an eighth of the heap. The limit of the heap
   * is rounded, since some collectors report a little more or less as they go.
   */
  static final long MAX_ROWS =
      Math.max(1 << 16, Long.highestOneBit(Runtime.getRuntime().maxMemory()) / 8 / BYTES_PER_ROW);

  static Keys of(Sequence items, int from, int to) {
    Order order = items.keys(to - from);
    return new Keys(order, items.gain(order, from, to));
  }
}
