package org.dpqs.internal.primitive.quicksort;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongRanges;

/**
 * The steps that a sort spends its time in. This base engine only compares and needs no memory;
 * subclasses swap in faster steps.
 */
public class LongEngine {
  /** Has no state, so all threads share it. */
  public static final LongEngine IN_PLACE = new LongEngine();

  /** Ranges up to this size need no more than {@link #IN_PLACE}. */
  public static final int TINY = LongNetworks.LIMIT;

  /** Random input never gets past so many, which keeps it out of the loop for long runs. */
  private static final int SHORT_RUN = 8;

  public static final long[] NO_BUFFER = {};

  protected LongEngine() {}

  /** Scratch space, of which this engine has none. */
  public long[] buffer() {
    return NO_BUFFER;
  }

  /** The greatest size at which any range may be a leaf. */
  public int maxLeaf() {
    return LongNetworks.LIMIT;
  }

  /** The least size at which merging may beat sorting. */
  public int minMerge() {
    return 0;
  }

  /** Sorts the range if it makes a good leaf. Otherwise returns false, and it is partitioned. */
  public boolean tryLeaf(long[] a, int from, int to) {
    if (to - from > LongNetworks.LIMIT) {
      return false;
    }
    LongNetworks.sort(a, from, to);
    return true;
  }

  /** The end of the ascending run that starts at {@code from}, in a range that is not empty. */
  public int ascendingEnd(long[] a, int from, int to) {
    int i = from + 1;
    for (int stop = from + Math.min(SHORT_RUN, to - from); i < stop; i++) {
      if (a[i] < a[i - 1]) {
        return i;
      }
    }
    return i == to ? to : nextDescent(a, i, to);
  }

  /**
   * The rest of {@link #ascendingEnd}. It is apart and unrolled, since C2 halves the speed of a
   * loop that it has seen end early, or that it can inline.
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
    while (i < to && a[i - 1] <= a[i]) {
      i++;
    }
    return i;
  }

  /** The mirror image of {@link #ascendingEnd}. */
  public int descendingEnd(long[] a, int from, int to) {
    int i = from + 1;
    for (; i < to - 3; i += 4) {
      if (a[i] > a[i - 1] || a[i + 1] > a[i] || a[i + 2] > a[i + 1] || a[i + 3] > a[i + 2]) {
        break;
      }
    }
    while (i < to && a[i - 1] >= a[i]) {
      i++;
    }
    return i;
  }

  /** Does {@link LongRanges#mirror}. */
  public void mirror(long[] a, int from, int to, int count) {
    LongRanges.mirror(a, from, to, count);
  }

  /** Closes up the elements that differ from a value, in their order, and returns their end. */
  public int remove(long[] a, int from, int to, long value) {
    int removed = 0;
    for (int i = from; i < to; i++) {
      long x = a[i];
      a[i - removed] = x;
      removed += LongElements.same(x, value);
    }
    return to - removed;
  }

  /** Partitions into elements below p, from p to q, and above q. */
  public @Packed long partition(long[] a, int from, int to, long p, long q) {
    return LongPartition.partition(a, from, to, p, q);
  }

  /** See {@link LongRangeJob#skipOrdinary}. */
  public int skipOrdinary(long[] a, int from, int to) {
    return from;
  }

  /** Sorts a range that may hold special values, if that is faster than looking for order in it. */
  public boolean trySortShort(long[] a, int from, int to) {
    return false;
  }
}
