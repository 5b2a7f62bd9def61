package org.dpqs.internal.primitive.quicksort;

import org.dpqs.internal.count.Packed;

/**
 * The steps that a sort spends its time in. This base engine only compares and needs no memory;
 * subclasses swap in faster steps.
 */
public class LongEngine {
  /** Has no state, so all threads share it. */
  public static final LongEngine IN_PLACE = new LongEngine();

  /** Ranges up to this size need no more than {@link #IN_PLACE}. */
  public static final int TINY = LongInsertionSort.LIMIT;

  public static final long[] NO_BUFFER = {};

  protected LongEngine() {}

  /** Scratch space, of which this engine has none. */
  public long[] buffer() {
    return NO_BUFFER;
  }

  /** The greatest size at which any range may be a leaf. */
  public int maxLeaf() {
    return LongInsertionSort.LIMIT;
  }

  /** Sorts the range if it makes a good leaf. Otherwise returns false, and it is partitioned. */
  public boolean tryLeaf(long[] a, int from, int to) {
    if (to - from > LongInsertionSort.LIMIT) {
      return false;
    }
    LongInsertionSort.sort(a, from, to);
    return true;
  }

  /** The end of the ascending run that starts at {@code from}, in a range that is not empty. */
  public int ascendingEnd(long[] a, int from, int to) {
    int i = from + 1;
    // Unrolled by hand: C2 will not do it once it has seen the short runs of random input.
    for (; i < to - 7; i += 8) {
      if (a[i] < a[i - 1]
          || a[i + 1] < a[i]
          || a[i + 2] < a[i + 1]
          || a[i + 3] < a[i + 2]
          || a[i + 4] < a[i + 3]
          || a[i + 5] < a[i + 4]
          || a[i + 6] < a[i + 5]
          || a[i + 7] < a[i + 6]) {
        break;
      }
    }
    while (i < to && a[i - 1] <= a[i]) {
      i++;
    }
    return i;
  }

  /** Partitions into elements below p, from p to q, and above q. */
  public @Packed long partition(long[] a, int from, int to, long p, long q) {
    return LongPartition.partition(a, from, to, p, q);
  }
}
