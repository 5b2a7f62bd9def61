package org.dpqs.internal.primitive.distribution;

import org.dpqs.internal.count.Sample;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongStep;
import org.jspecify.annotations.Nullable;

/**
 * Deals a range that is too big for a leaf into buckets, in place, and hands each back to the
 * quicksort. The buckets are equally wide if that will do. Else a sample sets their borders, so
 * that a bell curve fills them evenly too. One pass so does the work of up to four Count
 * partitions.
 *
 * <pre>
 *   1. Keys go to their bucket's room in the buffer. Full blocks go back to the front of the range.
 *        | 2 | 0 | 2 | 1 | 0 |  free  |
 *   2. The blocks are put in order.
 *        | 0 | 0 | 1 | 2 | 2 |  free  |
 *   3. What is left in the buffer is put between them.
 *        | 0 | 0 |0| 1 |1| 2 | 2 |2|
 * </pre>
 *
 * <p>It gains 1.2 to 1.5 times on four million smooth keys.
 */
public final class LongWidePass implements LongStep {
  /** The more buckets share the buffer, the shorter are the blocks that can be moved at once. */
  private static final int BUCKETS = 64;

  /** A shorter range is cut into leaves by one or two partitions, which is faster. */
  public static final int MIN_SIZE = 3 * LongKernels.MAX_SPREAD;

  /** Keeps the rooms of the buckets out of one set of the cache. */
  private static final int PADDING = 16;

  /** The buffer holds two blocks for each bucket, and two more in which blocks change places. */
  private static final int BLOCK =
      (LongKernels.MAX_SPREAD - BUCKETS * PADDING) / (2 * BUCKETS + 2) & -64;

  /** A bucket holds under a block, and may get a whole one more before it is emptied. */
  private static final int ROOM = 2 * BLOCK + PADDING;

  /** The span of the keys is cut into equally wide cells, 2^3 for each bucket on average. */
  private static final int CELL_BITS = 3;

  private static final int CELLS = BUCKETS << CELL_BITS;

  /** Uniform keys may use only half of the cells, and the sample is off by as much again. */
  private static final int MAX_SHARES = 6;

  /** Enough to tell how many cells make an even share for each bucket. */
  private static final int PROBES = 8 * BUCKETS;

  private final LongMoveByDigit moveByDigit = new LongMoveByDigit();
  private @Nullable LongMoveByTable moveByTable;

  @Override
  public boolean trySort(LongEngine engine, long[] a, int from, int to) {
    long[] buffer = engine.buffer();
    for (int i = 0; i < PROBES; i++) {
      buffer[i] = a[Sample.index(from, (to - from) / PROBES, i)];
    }
    // The sample's own extremes show a heavy tail without a pass. Those of the range show outliers.
    byte[] table = new byte[CELLS];
    if (!divides(engine, buffer, 0, PROBES, table) || !divides(engine, a, from, to, table)) {
      return false;
    }
    long min = engine.extremes[0];
    long scale = LongElements.scale(a, from, to, min, engine.extremes[1], CELLS);
    int bits = LongElements.isLinear(scale) ? evenWidth(table, to - from) : 0;
    for (int cell = 0; bits > 0 && cell < CELLS; cell++) {
      table[cell] = (byte) (cell >> bits);
    }
    int[] ends = new int[BUCKETS];
    int[] blocks = dealIntoBlocks(a, from, to, buffer, ends, table, bits, min, scale);
    orderBlocks(a, from, blocks, buffer, table, min, scale);
    int[] starts = addRemainders(a, to, blocks, buffer, ends);
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      if (starts[bucket + 1] - starts[bucket] > (to - from) / 2) {
        return false; // The sample has misled. Going on could take a pass for every few bits.
      }
    }
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      engine.sortUnordered(a, starts[bucket], starts[bucket + 1]);
    }
    return true;
  }

  /**
   * Finds the extremes of some keys, and fills the table with the bucket for each cell between
   * those. It returns false if one cell has over an eighth of the sample, which is at the front of
   * the engine's buffer.
   */
  private static boolean divides(LongEngine engine, long[] keys, int from, int to, byte[] table) {
    engine.kernels.findExtremes(keys, from, to, engine.extremes);
    long min = engine.extremes[0];
    long scale = LongElements.scale(keys, from, to, min, engine.extremes[1], CELLS);
    long[] sample = engine.buffer();
    char[] counts = engine.counts(CELLS, CELLS);
    for (int i = 0; i < PROBES; i++) {
      if (++counts[LongElements.bucket(sample[i], min, scale)] > PROBES / 8) {
        return false;
      }
    }
    for (int cell = 0, before = 0; cell < CELLS; before += counts[cell++]) {
      table[cell] = (byte) Math.min(BUCKETS - 1, before * BUCKETS / PROBES);
    }
    return true;
  }

  /**
   * The bits of a cell's number that equally wide buckets can do without, or 0 if some would be too
   * full. Keys are dealt to those by a shift, which gains up to 1.2 times on uniform integers. No
   * more are made than it takes to get half a leaf each, since every leaf has a fixed cost.
   */
  private static int evenWidth(byte[] table, int size) {
    int sharesInLeaf = LongKernels.MAX_SPREAD / (size / BUCKETS);
    for (int bits = CELL_BITS + 2; bits > CELL_BITS; bits--) {
      if (mostShares(table, 1 << bits) <= sharesInLeaf / 2) {
        return bits;
      }
    }
    return mostShares(table, 1 << CELL_BITS) <= Math.max(MAX_SHARES, sharesInLeaf) ? CELL_BITS : 0;
  }

  /** How many of the table's buckets the fullest row of so many cells holds. */
  private static int mostShares(byte[] table, int width) {
    int most = BUCKETS - table[CELLS - width];
    for (int cell = width; cell < CELLS; cell += width) {
      most = Math.max(most, table[cell] - table[cell - width]);
    }
    return most;
  }

  private static int bucket(long x, byte[] table, long min, long scale) {
    return table[LongElements.bucket(x, min, scale) & (table.length - 1)];
  }

  /**
   * Deals by a shift of so many bits, or at 0 by the table. Returns how many full blocks each
   * bucket has, and leaves the end of its rest in {@code ends}.
   */
  private int[] dealIntoBlocks(
      long[] a,
      int from,
      int to,
      long[] buffer,
      int[] ends,
      byte[] table,
      int bits,
      long min,
      long scale) {
    int[] blocks = new int[BUCKETS];
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      ends[bucket] = bucket * ROOM;
    }
    for (int read = from, written = from, count; read < to; read += count) {
      count = Math.min(BLOCK, to - read);
      if (bits > 0) {
        moveByDigit.move(a, read, read + count, buffer, ends, min, scale, bits);
      } else {
        moveByTable = moveByTable != null ? moveByTable : new LongMoveByTable();
        moveByTable.move(a, read, read + count, buffer, ends, table, min, scale);
      }
      written = writeFullBlocks(buffer, ends, blocks, a, written);
    }
    return blocks;
  }

  /** Returns the end of what has been written. */
  private static int writeFullBlocks(long[] buffer, int[] ends, int[] blocks, long[] a, int at) {
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      if (ends[bucket] >= bucket * ROOM + BLOCK) {
        ends[bucket] -= BLOCK;
        System.arraycopy(buffer, ends[bucket], a, at, BLOCK);
        at += BLOCK;
        blocks[bucket]++;
      }
    }
    return at;
  }

  /**
   * Follows the cycles of blocks that are out of place. The first key of a block tells its bucket.
   */
  private static void orderBlocks(
      long[] a, int from, int[] blocks, long[] buffer, byte[] table, long min, long scale) {
    int[] next = new int[BUCKETS];
    for (int bucket = 0, start = from; bucket < BUCKETS; start += blocks[bucket++] * BLOCK) {
      next[bucket] = start;
    }
    int hand = BUCKETS * ROOM;
    int spare = hand + BLOCK;
    for (int bucket = 0, end = from; bucket < BUCKETS; bucket++) {
      for (end += blocks[bucket] * BLOCK; next[bucket] < end; next[bucket] += BLOCK) {
        System.arraycopy(a, next[bucket], buffer, hand, BLOCK);
        for (int home;
            (home = bucket(buffer[hand], table, min, scale)) != bucket;
            next[home] += BLOCK) {
          System.arraycopy(a, next[home], buffer, spare, BLOCK);
          System.arraycopy(buffer, hand, a, next[home], BLOCK);
          int taken = spare;
          spare = hand;
          hand = taken;
        }
        System.arraycopy(buffer, hand, a, next[bucket], BLOCK);
      }
    }
  }

  /**
   * From the last bucket down, shifts its blocks to make room for what is left in the buffer. It
   * returns where each bucket starts, and last the end of the range.
   */
  private static int[] addRemainders(long[] a, int to, int[] blocks, long[] buffer, int[] ends) {
    int[] starts = new int[BUCKETS + 1];
    starts[BUCKETS] = to;
    int shift = 0;
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      shift += ends[bucket] - bucket * ROOM;
    }
    for (int bucket = BUCKETS - 1; bucket >= 0; bucket--) {
      int rest = ends[bucket] - bucket * ROOM;
      int full = blocks[bucket] * BLOCK;
      shift -= rest;
      int start = starts[bucket + 1] - rest - full;
      int moved = Math.min(full, shift); // The order within a bucket does not matter.
      System.arraycopy(a, start - shift, a, start + full - moved, moved);
      System.arraycopy(buffer, bucket * ROOM, a, start + full, rest);
      starts[bucket] = start;
    }
    return starts;
  }
}
