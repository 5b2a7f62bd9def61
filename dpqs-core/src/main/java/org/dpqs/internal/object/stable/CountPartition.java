package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.common.ObjectRanges;
import org.jspecify.annotations.Nullable;

/**
 * The stable Count partition of ascending positions, decided per block. Each position is stored in
 * both places where it might belong, and the comparison advances one of the two ends.
 *
 * <pre>
 *   order: | small |  free  | unseen |        spare: | medium |  free  | large, reversed |
 *                  ^                                          ^        ^
 *               smallEnd                                  mediumEnd  largeStart
 * </pre>
 */
final class CountPartition {
  /**
   * The objects of a block are still in the cache when they meet the second pivot. With loops this
   * short, the JIT compiles each method whole, and not first once for each loop that is running: a
   * JVM's first long sort takes an eighth less time than at 128.
   */
  static final int BLOCK = 48;

  /** A smaller range is still in the cache from the partition that made it. */
  private static final int MIN_PREFETCH = 512;

  // A position is an offset from the base.
  private final @Nullable Object[] a;
  private final int base;
  private final @Nullable Comparator<@Nullable Object> c;
  private final int[] order;
  private final int[] spare;
  private final int[] undecided;

  /** After a partition, the small part ends here and the medium part at {@link #largeStart}. */
  int smallEnd;

  int largeStart;
  private int mediumEnd;

  /** Partitions ranges of {@code order}, using as much of the front of {@code spare}. */
  CountPartition(
      @Nullable Object[] a,
      int base,
      @Nullable Comparator<@Nullable Object> c,
      int[] order,
      int[] spare) {
    this.a = a;
    this.base = base;
    this.c = c;
    this.order = order;
    this.spare = spare;
    this.undecided = new int[Math.min(BLOCK, order.length)];
  }

  /** Partitions into positions that belong before p, between p and q, and after q. */
  void between(int from, int to, int p, int q) {
    smallEnd = from;
    mediumEnd = 0;
    largeStart = to - from;
    for (int next = from; next < to; ) {
      int end = next + Math.min(BLOCK, to - next);
      if (to - from >= MIN_PREFETCH) {
        ObjectRanges.prefetch(a, base, order, next, end);
      }
      int small = smallEnd - from;
      int large = to - from - largeStart;
      if (small >= large) {
        int count = siftSmall(order, next, end, p, undecided, 0);
        mediumEnd = siftLarge(undecided, 0, count, q, spare, mediumEnd);
      } else {
        int count = siftLarge(order, next, end, q, undecided, 0);
        mediumEnd = siftSmall(undecided, 0, count, p, spare, mediumEnd);
      }
      next = end;
    }
    finish(from, to);
  }

  /** Partitions into elements below, equal to and above one pivot, with one comparison each. */
  void around(int from, int to, int pivot) {
    int small = from;
    int medium = 0;
    int large = to - from - 1;
    for (int i = from; i < to; i++) {
      if ((i - from) % BLOCK == 0 && to - from >= MIN_PREFETCH) {
        ObjectRanges.prefetch(a, base, order, i, i + Math.min(BLOCK, to - i));
      }
      int position = order[i];
      long sign = Compare.compare(c, a[base + position], a[base + pivot]);
      int less = (int) (sign >>> 63);
      int greater = (int) (-sign >>> 63);
      order[small] = position;
      spare[medium] = position;
      spare[large] = position;
      small += less;
      medium += 1 - less - greater;
      large -= greater;
    }
    smallEnd = small;
    mediumEnd = medium;
    largeStart = large + 1;
    finish(from, to);
  }

  // Ties go by position. So each method below has one loop for the positions before the pivot's and
  // one for those after it, with the comparator's arguments swapped. Each loop moves one end by the
  // comparison and derives the other: a second use of the result makes C2 keep the branch.

  /** Adds positions before p to the small part, appends the others to rest and returns its end. */
  private int siftSmall(int[] list, int from, int to, int p, int[] rest, int restEnd) {
    @Nullable Object[] a = this.a;
    int base = this.base;
    Comparator<@Nullable Object> c = this.c;
    Object pivot = a[base + p];
    int[] order = this.order;
    int sum = smallEnd + restEnd - from;
    int i = from;
    for (int position; i < to && (position = list[i]) < p; i++) {
      int after = Compare.less(c, pivot, a[base + position]);
      order[sum + i - restEnd] = position;
      rest[restEnd] = position;
      restEnd += after;
    }
    int small = sum + i - restEnd;
    for (; i < to; i++) {
      int position = list[i];
      int before = Compare.less(c, a[base + position], pivot);
      order[small] = position;
      rest[sum + i - small] = position;
      small += before;
    }
    smallEnd = small;
    return sum + to - small;
  }

  /** Adds positions after q to the large part, appends the others to rest and returns its end. */
  private int siftLarge(int[] list, int from, int to, int q, int[] rest, int restEnd) {
    @Nullable Object[] a = this.a;
    int base = this.base;
    Comparator<@Nullable Object> c = this.c;
    Object pivot = a[base + q];
    int[] spare = this.spare;
    int large = largeStart - 1;
    int difference = restEnd - large - from;
    int i = from;
    for (int position; i < to && (position = list[i]) < q; i++) {
      int after = Compare.less(c, pivot, a[base + position]);
      spare[large] = position;
      rest[difference + i + large] = position;
      large -= after;
    }
    restEnd = difference + i + large;
    for (; i < to; i++) {
      int position = list[i];
      int before = Compare.less(c, a[base + position], pivot);
      spare[restEnd - difference - i] = position;
      rest[restEnd] = position;
      restEnd += before;
    }
    largeStart = restEnd - difference - to + 1;
    return restEnd;
  }

  /** Brings the medium and large parts home. */
  private void finish(int from, int to) {
    System.arraycopy(spare, 0, order, smallEnd, mediumEnd);
    int large = smallEnd + mediumEnd;
    for (int i = large, source = to - from - 1; i < to; i++, source--) {
      order[i] = spare[source];
    }
    largeStart = large;
  }
}
