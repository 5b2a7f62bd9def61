package org.dpqs.internal.primitive.quicksort;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongLoop;
import org.dpqs.internal.primitive.element.LongRanges;
import org.jspecify.annotations.Nullable;

/**
 * The Count partition, branch-free and in place: small is below p, large is above q.
 *
 * <p>Count is decided per block. While at least as many small as large elements have been seen, the
 * next block comes from the right end and meets p first; otherwise it comes from the left end and
 * meets q first. Only elements that the first pivot leaves undecided meet the second.
 *
 * <pre>
 *   |       met q first      |        |       met p first      |
 *   | small | medium | large | unseen | small | medium | large |
 *           ^        ^       ^        ^       ^        ^
 *     leftMedium leftLarge  left    right rightMedium rightLarge
 * </pre>
 *
 * <p>Each end is a pair of Lomuto passes growing inwards, so a change of pivot moves nothing. One
 * end usually stays tiny, which makes joining them cheap.
 */
public final class LongPartition {
  /** Small enough for the second pass to hit the L1 cache, big enough to hide the loop set-up. */
  public static final int BLOCK = 2048;

  /** How many elements have been partitioned in short blocks. A lost update does no harm. */
  private static int seen;

  private LongPartition() {}

  public static @Packed long partition(long[] a, int from, int to, long p, long q) {
    long aboveQ = -LongElements.predecessor(-q); // The next value.
    if (aboveQ < q) { // Nothing is above the greatest value.
      return Split.of(growLeftwards(a, from, to, to, p), to);
    }
    int right = to;
    int rightMedium = to;
    int rightLarge = to;
    int leftMedium = from;
    int leftLarge = from;
    int left = from;
    while (left < right) {
      int block = Math.min(nextBlock(), right - left);
      int small = (leftMedium - from) + (rightMedium - right);
      int large = (left - leftLarge) + (to - rightLarge);
      if (small >= large) {
        int undecided = growLeftwards(a, right - block, right, rightMedium, p);
        rightLarge = growLeftwards(a, undecided, rightMedium, rightLarge, aboveQ);
        rightMedium = undecided;
        right -= block;
      } else {
        int undecidedEnd = growRightwards(a, left, left + block, leftLarge, aboveQ);
        leftMedium = growRightwards(a, leftLarge, undecidedEnd, leftMedium, p);
        leftLarge = undecidedEnd;
        left += block;
      }
    }
    if (left == from) {
      return Split.of(rightMedium, rightLarge);
    }
    @Packed long leftEnd = Split.of(leftMedium, leftLarge);
    return join(a, leftEnd, left, Split.of(rightMedium, rightLarge), null);
  }

  /** One pass by itself: moves the elements below a pivot to the front, and returns their end. */
  public static int splitBelow(long[] a, int from, int to, long pivot) {
    int boundary = to;
    for (int end = to, start; end > from; end = start) {
      start = end - Math.min(nextBlock(), end - from);
      boundary = growLeftwards(a, start, end, boundary, pivot);
    }
    return boundary;
  }

  /** The first blocks are the short chunks of a {@link LongLoop}. */
  private static int nextBlock() {
    if (seen >= LongLoop.UNTIL_COMPILED) {
      return BLOCK;
    }
    seen += LongLoop.SHORT_CHUNK;
    return LongLoop.SHORT_CHUNK;
  }

  /** Makes one partition out of two that meet at {@code mid}. A null swap is the plain one. */
  public static @Packed long join(
      long[] a,
      @Packed long left,
      int mid,
      @Packed long right,
      LongRanges.@Nullable BlockSwap swap) {
    int rightSmall = Split.mediumStart(right) - mid;
    int rightMedium = Split.largeStart(right) - Split.mediumStart(right);
    int leftLarge = Split.largeStart(left);
    exchange(a, leftLarge, mid, mid + rightSmall, swap);
    exchange(a, Split.mediumStart(left), leftLarge, leftLarge + rightSmall, swap);
    exchange(a, leftLarge + rightSmall, mid + rightSmall, Split.largeStart(right), swap);
    return Split.of(Split.mediumStart(left) + rightSmall, leftLarge + rightSmall + rightMedium);
  }

  /** Puts the elements of [mid, to) before those of [from, mid), in any order within each. */
  private static void exchange(
      long[] a, int from, int mid, int to, LongRanges.@Nullable BlockSwap swap) {
    int length = Math.min(mid - from, to - mid);
    if (swap == null) {
      LongRanges.swapBlocks(a, from, to - length, length);
    } else if (length > 0) {
      swap.swap(a, from, to - length, length);
    }
  }

  // The two passes below swap every element of [from, to) with the one at the boundary, and move
  // the boundary so that those below the pivot end on its left. Each returns the new boundary.

  /**
   * Takes nearly all blocks. It is written as a {@link LongLoop}, but can be no object with state,
   * since {@code CountQuicksort} allocates nothing. It is too long for C2 to inline instead.
   */
  private static int growLeftwards(long[] a, int from, int to, int boundary, long pivot) {
    int slot = boundary - 1;
    int i = to - 1;
    if (((to - from) & 1) != 0) {
      long x0 = a[i];
      long y0 = a[slot];
      a[i] = y0;
      a[slot] = x0;
      slot += LongElements.less(x0, pivot) - 1;
      i--;
    }
    if (((to - from) & 2) != 0) {
      long x0 = a[i];
      long x1 = a[i - 1];
      long y0 = a[slot];
      a[i] = y0;
      a[slot] = x0;
      slot += LongElements.less(x0, pivot) - 1;
      long y1 = a[slot];
      a[i - 1] = y1;
      a[slot] = x1;
      slot += LongElements.less(x1, pivot) - 1;
      i -= 2;
    }
    for (; i > from; i -= 4) {
      long x0 = a[i];
      long x1 = a[i - 1];
      long x2 = a[i - 2];
      long x3 = a[i - 3];
      long y0 = a[slot];
      a[i] = y0;
      a[slot] = x0;
      slot += LongElements.less(x0, pivot) - 1;
      long y1 = a[slot];
      a[i - 1] = y1;
      a[slot] = x1;
      slot += LongElements.less(x1, pivot) - 1;
      long y2 = a[slot];
      a[i - 2] = y2;
      a[slot] = x2;
      slot += LongElements.less(x2, pivot) - 1;
      long y3 = a[slot];
      a[i - 3] = y3;
      a[slot] = x3;
      slot += LongElements.less(x3, pivot) - 1;
    }
    return slot + 1;
  }

  private static int growRightwards(long[] a, int from, int to, int boundary, long pivot) {
    int slot = boundary;
    for (int i = from; i < to; i++) {
      long x = a[i];
      a[i] = a[slot];
      a[slot] = x;
      slot += LongElements.less(x, pivot);
    }
    return slot;
  }
}
