package org.dpqs.internal.primitive.quicksort;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongRangeJob;
import org.jspecify.annotations.Nullable;

/**
 * The loops that a sort spends its time in. These are scalar; the vector kernels replace those that
 * they do better.
 */
public class LongKernels {
  /** The greatest range that is spread: 288 KiB fits an L2 cache, and an offset a char. */
  public static final int MAX_SPREAD = Long.BYTES == 4 ? Character.MAX_VALUE : 288 * 1024 / 8;

  /** With so many lanes, partitions beat the steps for few values. */
  public static final int WIDE = 8;

  /** The greatest range that {@link #sortSmall} takes. */
  public final int maxSmall;

  public final int maxSpread;

  /** More buckets mean less insertion but a longer prefix sum. */
  public final int bucketsPerElement;

  /** Partitions beat the leaves below this size. */
  public final int minLeaf;

  /** How many elements a partition takes at once. Steps that spare one pay less as this grows. */
  public final int lanes;

  // Loops are loaded when a range first needs them.
  private @Nullable LongAscent ascent;
  private @Nullable LongExtremes extremes;

  public LongKernels() {
    this(LongNetworks.LIMIT, MAX_SPREAD, 2, 0, 1);
  }

  protected LongKernels(
      int maxSmall, int maxSpread, int bucketsPerElement, int minLeaf, int lanes) {
    this.lanes = lanes;
    this.maxSmall = maxSmall;
    this.maxSpread = maxSpread;
    this.bucketsPerElement = bucketsPerElement;
    this.minLeaf = minLeaf;
  }

  public void sortSmall(long[] a, int from, int to) {
    LongNetworks.sort(a, from, to);
  }

  /** The first index in the range whose element is below the one before it, or {@code to}. */
  public int nextDescent(long[] a, int from, int to) {
    LongAscent loop = ascent;
    if (loop == null) {
      ascent = loop = new LongAscent();
    }
    return nearDescent(a, loop.skip(a, from, to), to);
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
    if (extremes == null) {
      extremes = new LongExtremes();
    }
    extremes.find(a, from, to, out);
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
