package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.count.Split;
import org.jspecify.annotations.Nullable;

/**
 * The stable Count partition of positions, decided per block, and its leaf. Each position is stored
 * in both places where it might belong, and the comparison advances one of the two ends.
 *
 * <pre>
 *   order: | small |  free  | unseen |        spare: | medium |  free  | large, reversed |
 *                  ^                                          ^        ^
 *               smallEnd                                  mediumEnd  largeStart
 * </pre>
 *
 * <p>{@link LoopsByComparator} copies this class, so it must have no nested class or lambda.
 */
final class CountLoops<T extends @Nullable Object> implements ComparingLoops<T> {
  /** The objects of a block are still in the cache when they meet the second pivot. */
  static final int BLOCK = 128;

  /** A smaller range is still in the cache from the partition that made it. */
  private static final int MIN_PREFETCH = 512;

  private final Positions<T> positions;
  private final Comparator<? super T> c;
  private final T[] a;
  private final int base;
  private final int[] order;
  private final int[] spare;
  private final int[] undecided;

  private int smallEnd;
  private int mediumEnd;
  private int largeStart;

  CountLoops(Positions<T> positions) {
    this.positions = positions;
    this.c = positions.c;
    this.a = positions.a;
    this.base = positions.base;
    this.order = positions.order;
    this.spare = positions.spare;
    this.undecided = new int[Math.min(BLOCK, order.length)];
  }

  @Override
  public <U extends @Nullable Object> ComparingLoops<U> on(Positions<U> other) {
    return new CountLoops<>(other);
  }

  @Override
  public long between(int from, int to, T p, T q) {
    smallEnd = from;
    mediumEnd = 0;
    largeStart = to - from;
    for (int next = from; next < to; ) {
      int end = next + Math.min(BLOCK, to - next);
      if (to - from >= MIN_PREFETCH) {
        positions.prefetch(next, end);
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
    return finish(from, to);
  }

  @Override
  public long around(int from, int to, T pivot) {
    int small = from;
    int medium = 0;
    int large = to - from - 1;
    for (int i = from; i < to; i++) {
      int position = order[i];
      T x = a[base + position];
      long sign = x == pivot ? 0 : c.compare(x, pivot);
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
    return finish(from, to);
  }

  // The two loops below hold their fields in locals and get their 0 or 1 from a conditional. Only
  // then does C2 fuse it with the branches of an inlined Long.compare into one conditional move.

  /** Adds positions below p to the small part, appends the others to rest and returns its end. */
  private int siftSmall(int[] list, int from, int to, T p, int[] rest, int restEnd) {
    Comparator<? super T> c = this.c;
    T[] a = this.a;
    int base = this.base;
    int[] order = this.order;
    int small = smallEnd;
    for (int i = from; i < to; i++) {
      int position = list[i];
      T x = a[base + position];
      int less = 0;
      if (x != p) {
        less = c.compare(x, p) < 0 ? 1 : 0;
      }
      order[small] = position;
      rest[restEnd] = position;
      small += less;
      restEnd += 1 - less;
    }
    smallEnd = small;
    return restEnd;
  }

  /** Adds positions from q up to the large part, appends the others to rest and returns its end. */
  private int siftLarge(int[] list, int from, int to, T q, int[] rest, int restEnd) {
    Comparator<? super T> c = this.c;
    T[] a = this.a;
    int base = this.base;
    int[] spare = this.spare;
    int large = largeStart - 1;
    for (int i = from; i < to; i++) {
      int position = list[i];
      T x = a[base + position];
      int less = 0;
      if (x != q) {
        less = c.compare(x, q) < 0 ? 1 : 0;
      }
      spare[large] = position;
      rest[restEnd] = position;
      large -= 1 - less;
      restEnd += less;
    }
    largeStart = large + 1;
    return restEnd;
  }

  /** Searches for two elements at a time: each search waits on its own loads, and those overlap. */
  @Override
  public void insertionSort(int[] list, int from, int to) {
    for (int i = from + ((to - from) & 1); i < to; i += 2) {
      int first = list[i];
      int second = list[i + 1];
      T x = positions.element(first);
      T y = positions.element(second);
      int xSlot = from;
      int ySlot = from;
      int xSize = i - from;
      int ySize = xSize;
      // Every search takes this many steps, and some take one more.
      for (int sure = xSize + 1; sure > 1; sure >>>= 1) {
        int xAfter = after(x, list[xSlot + (xSize >>> 1)]);
        int yAfter = after(y, list[ySlot + (ySize >>> 1)]);
        xSlot += ((xSize >>> 1) + 1) & -xAfter;
        ySlot += ((ySize >>> 1) + 1) & -yAfter;
        xSize = (xSize - xAfter) >>> 1;
        ySize = (ySize - yAfter) >>> 1;
      }
      xSlot += xSize > 0 ? after(x, list[xSlot]) : 0;
      ySlot += ySize > 0 ? after(y, list[ySlot]) : 0;

      int swap = xSlot == ySlot ? 1 - after(y, first) : (ySlot - xSlot) >>> 31;
      int low = Math.min(xSlot, ySlot);
      int high = Math.max(xSlot, ySlot);
      int lesser = list[i + swap];
      System.arraycopy(list, high, list, high + 2, i - high);
      System.arraycopy(list, low, list, low + 1, high - low);
      list[low] = lesser;
      list[high + 1] = first ^ second ^ lesser;
    }
  }

  /** 1 if x belongs after the earlier element at a position, as it does on a tie; else 0. */
  private int after(T x, int position) {
    return 1 - (c.compare(x, a[base + position]) < 0 ? 1 : 0);
  }

  /** Brings the medium and large parts home. */
  private long finish(int from, int to) {
    System.arraycopy(spare, 0, order, smallEnd, mediumEnd);
    int large = smallEnd + mediumEnd;
    for (int i = large, source = to - from - 1; i < to; i++, source--) {
      order[i] = spare[source];
    }
    return Split.of(smallEnd, large);
  }
}
