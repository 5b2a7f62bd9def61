package org.dpqs.internal.primitive.quicksort;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.primitive.element.Jit;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongRangeJob;

/**
 * The loops that a sort spends its time in. These are scalar and have no state; the vector kernels
 * replace those that they do better.
 */
public class LongKernels {
  /** The greatest range that is spread: 288 KiB fits an L2 cache, and an offset a char. */
  public static final int MAX_SPREAD = Math.min(Character.MAX_VALUE, 288 * 1024 / Long.BYTES);

  public static final LongKernels SCALAR =
      new LongKernels(LongNetworks.LIMIT, MAX_SPREAD, 2, 0, Partitions.SCALAR);

  /** The greatest range that {@link #sortSmall} takes. */
  public final int maxSmall;

  public final int maxSpread;

  /** More buckets mean less insertion but a longer prefix sum. */
  public final int bucketsPerElement;

  /** Partitions beat the leaves below this size. */
  public final int minLeaf;

  /** What a partition costs with these kernels. */
  public final Partitions partitions;

  /**
   * The costs of a partition, from the highest down. Steps that spare one pay only if it is high.
   */
  public enum Partitions {
    SCALAR,
    /** They beat the wide pass. */
    NARROW_VECTORS,
    /** They also beat the steps for few values. */
    WIDE_VECTORS
  }

  protected LongKernels(
      int maxSmall, int maxSpread, int bucketsPerElement, int minLeaf, Partitions partitions) {
    this.partitions = partitions;
    this.maxSmall = maxSmall;
    this.maxSpread = maxSpread;
    this.bucketsPerElement = bucketsPerElement;
    this.minLeaf = minLeaf;
  }

  public void sortSmall(long[] a, int from, int to) {
    LongNetworks.sort(a, from, to);
  }

  /**
   * The first index in the range whose element is below the one before it, or {@code to}. Unrolled,
   * since C2 makes a loop that it has seen end early up to twice as slow.
   */
  public int nextDescent(long[] a, int from, int to) {
    int i = from;
    for (; i < to - 19; i += 20) {
      if (a[i] < a[i - 1]
          || a[i + 1] < a[i]
          || a[i + 2] < a[i + 1]
          || a[i + 3] < a[i + 2]
          || a[i + 4] < a[i + 3]
          || a[i + 5] < a[i + 4]
          || a[i + 6] < a[i + 5]
          || a[i + 7] < a[i + 6]
          || a[i + 8] < a[i + 7]
          || a[i + 9] < a[i + 8]
          || a[i + 10] < a[i + 9]
          || a[i + 11] < a[i + 10]
          || a[i + 12] < a[i + 11]
          || a[i + 13] < a[i + 12]
          || a[i + 14] < a[i + 13]
          || a[i + 15] < a[i + 14]
          || a[i + 16] < a[i + 15]
          || a[i + 17] < a[i + 16]
          || a[i + 18] < a[i + 17]
          || a[i + 19] < a[i + 18]) {
        break;
      }
    }
    return nearDescent(a, i, to);
  }

  /** The mirror image of {@link #nextDescent}. */
  public int nextAscent(long[] a, int from, int to) {
    int i = from;
    while (i < to && a[i - 1] >= a[i]) {
      i++;
    }
    return i;
  }

  /** Partitions into elements below p, from p to q, and above q. */
  public @Packed long partition(long[] a, int from, int to, long p, long q) {
    return LongPartition.partition(a, from, to, p, q);
  }

  /** See {@link LongRangeJob#skipOrdinary}. */
  public int skipOrdinary(long[] a, int from, int to) {
    return from;
  }

  /** Writes the least and the greatest element to {@code out}. */
  public void findExtremes(long[] a, int from, int to, long[] out) {
    // With both ends in, rising or falling keys seldom take a branch.
    long min = LongElements.min(a[from], a[to - 1]);
    long max = LongElements.max(a[from], a[to - 1]);
    for (int i = from + 1; i < to; i++) {
      long x = a[i];
      if (Jit.FAST_MIN_MAX) {
        min = Math.min(min, x);
        max = Math.max(max, x);
      } else if (x < min) {
        min = x;
      } else if (x > max) {
        max = x;
      }
    }
    out[0] = min;
    out[1] = max;
  }

  /**
   * Copies the spread keys back, ordering the pairs at even places and then those at odd ones. Most
   * shared buckets hold two keys, so this spares insertion most of its mispredictions, and gains
   * 1.3 times on keys with a tail.
   */
  public void orderNeighbours(long[] buffer, long[] a, int from, int to) {
    int size = to - from;
    long carried = buffer[0];
    for (int i = 1; i < size - 1; i += 2) {
      long x = buffer[i];
      long y = buffer[i + 1];
      long lesser = LongElements.min(x, y);
      a[from + i - 1] = LongElements.min(carried, lesser);
      a[from + i] = LongElements.max(carried, lesser);
      carried = LongElements.max(x, y);
    }
    a[to - 1] = buffer[size - 1];
    a[from + ((size - 1) & ~1)] = carried;
  }

  /** Does {@link #nextDescent} where descents come often. */
  public int nearDescent(long[] a, int from, int to) {
    int i = from;
    while (i < to && a[i - 1] <= a[i]) {
      i++;
    }
    return i;
  }
}
