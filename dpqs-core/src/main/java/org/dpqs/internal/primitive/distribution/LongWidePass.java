package org.dpqs.internal.primitive.distribution;

import org.dpqs.internal.count.Sample;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongEngine;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongStep;

/**
 * Deals a range that is too big for a leaf into buckets, in place, and hands each back to the
 * quicksort. A sample sets the borders of the buckets, so that a bell curve fills them evenly too.
 * One pass so does the work of about three Count partitions.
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
 * <p>It gains a tenth on four million smooth keys.
 */
public final class LongWidePass implements LongStep {
  /** The more buckets share the buffer, the shorter are the blocks that can be moved at once. */
  private static final int BUCKETS = 32;

  /** A shorter range is cut into leaves by one or two partitions, which is faster. */
  public static final int MIN_SIZE = 3 * LongKernels.MAX_SPREAD;

  /** Keeps the rooms of the buckets out of one set of the cache. */
  private static final int PADDING = 16;

  /** The buffer holds two blocks for each bucket, and two more in which blocks change places. */
  private static final int BLOCK =
      (LongKernels.MAX_SPREAD - BUCKETS * PADDING) / (2 * BUCKETS + 2) & -64;

  /** A bucket holds under a block, and may get a whole one more before it is emptied. */
  private static final int ROOM = 2 * BLOCK + PADDING;

  /** The span of the keys is cut into so many equally wide cells, and a bucket is a row of them. */
  private static final int CELLS = 512;

  /** Enough to tell how many cells make an even share for each bucket. */
  private static final int PROBES = 16 * BUCKETS;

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
    int[] ends = new int[BUCKETS];
    int[] blocks = dealIntoBlocks(a, from, to, buffer, ends, table, min, scale);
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

  private static int bucket(long x, byte[] table, long min, long scale) {
    return table[LongElements.bucket(x, min, scale) & (table.length - 1)];
  }

  /**
   * Returns how many full blocks each bucket has, and leaves the end of its rest in {@code ends}.
   */
  private static int[] dealIntoBlocks(
      long[] a, int from, int to, long[] buffer, int[] ends, byte[] table, long min, long scale) {
    int[] blocks = new int[BUCKETS];
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      ends[bucket] = bucket * ROOM;
    }
    for (int read = from, written = from, count; read < to; read += count) {
      count = Math.min(BLOCK, to - read);
      deal(a, read, read + count, buffer, ends, table, min, scale);
      for (int bucket = 0; bucket < BUCKETS; bucket++) {
        if (ends[bucket] >= bucket * ROOM + BLOCK) {
          ends[bucket] -= BLOCK;
          System.arraycopy(buffer, ends[bucket], a, written, BLOCK);
          written += BLOCK;
          blocks[bucket]++;
        }
      }
    }
    return blocks;
  }

  /**
   * The hottest loop has no test for a full block, and finds eight slots before it stores to any.
   * With four, the whole sort took about 3% longer.
   */
  private static void deal(
      long[] a, int from, int to, long[] out, int[] ends, byte[] table, long min, long scale) {
    int i = from;
    for (; i < to - 7; i += 8) {
      long x0 = a[i];
      long x1 = a[i + 1];
      long x2 = a[i + 2];
      long x3 = a[i + 3];
      long x4 = a[i + 4];
      long x5 = a[i + 5];
      long x6 = a[i + 6];
      long x7 = a[i + 7];
      int slot0 = slot(x0, ends, table, min, scale);
      int slot1 = slot(x1, ends, table, min, scale);
      int slot2 = slot(x2, ends, table, min, scale);
      int slot3 = slot(x3, ends, table, min, scale);
      int slot4 = slot(x4, ends, table, min, scale);
      int slot5 = slot(x5, ends, table, min, scale);
      int slot6 = slot(x6, ends, table, min, scale);
      int slot7 = slot(x7, ends, table, min, scale);
      out[slot0] = x0;
      out[slot1] = x1;
      out[slot2] = x2;
      out[slot3] = x3;
      out[slot4] = x4;
      out[slot5] = x5;
      out[slot6] = x6;
      out[slot7] = x7;
    }
    for (; i < to; i++) {
      out[slot(a[i], ends, table, min, scale)] = a[i];
    }
  }

  /** Masking by the length of the array spares the bounds check. */
  private static int slot(long x, int[] ends, byte[] table, long min, long scale) {
    return ends[bucket(x, table, min, scale) & (ends.length - 1)]++;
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
