package org.dpqs.internal.primitive.quicksort;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongRanges;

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
      int block = Math.min(BLOCK, right - left);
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
    return join(a, leftEnd, left, Split.of(rightMedium, rightLarge), LongRanges.ON_THIS_THREAD);
  }

  /** Makes one partition out of two that meet at {@code mid}. */
  public static @Packed long join(
      long[] a, @Packed long left, int mid, @Packed long right, LongRanges.BlockSwap swap) {
    int rightSmall = Split.mediumStart(right) - mid;
    int rightMedium = Split.largeStart(right) - Split.mediumStart(right);
    int leftLarge = Split.largeStart(left);
    exchange(a, leftLarge, mid, mid + rightSmall, swap);
    exchange(a, Split.mediumStart(left), leftLarge, leftLarge + rightSmall, swap);
    exchange(a, leftLarge + rightSmall, mid + rightSmall, Split.largeStart(right), swap);
    return Split.of(Split.mediumStart(left) + rightSmall, leftLarge + rightSmall + rightMedium);
  }

  /** Puts the elements of [mid, to) before those of [from, mid), in any order within each. */
  private static void exchange(long[] a, int from, int mid, int to, LongRanges.BlockSwap swap) {
    int length = Math.min(mid - from, to - mid);
    if (length > 0) {
      swap.swap(a, from, to - length, length);
    }
  }

  // The two passes below swap every element of [from, to) with the one at the boundary, and move
  // the boundary so that those below the pivot end on its left. Each returns the new boundary.

  /** Takes nearly all blocks. Unrolled, or C2 now and then makes it 1.2 to 2 times as slow. */
  private static int growLeftwards(long[] a, int from, int to, int boundary, long pivot) {
    int slot = boundary - 1;
    int i = to - 1;
    for (; i - 19 >= from; i -= 20) {
      slot = slot - 1 + swap(a, i, slot, pivot);
      slot = slot - 1 + swap(a, i - 1, slot, pivot);
      slot = slot - 1 + swap(a, i - 2, slot, pivot);
      slot = slot - 1 + swap(a, i - 3, slot, pivot);
      slot = slot - 1 + swap(a, i - 4, slot, pivot);
      slot = slot - 1 + swap(a, i - 5, slot, pivot);
      slot = slot - 1 + swap(a, i - 6, slot, pivot);
      slot = slot - 1 + swap(a, i - 7, slot, pivot);
      slot = slot - 1 + swap(a, i - 8, slot, pivot);
      slot = slot - 1 + swap(a, i - 9, slot, pivot);
      slot = slot - 1 + swap(a, i - 10, slot, pivot);
      slot = slot - 1 + swap(a, i - 11, slot, pivot);
      slot = slot - 1 + swap(a, i - 12, slot, pivot);
      slot = slot - 1 + swap(a, i - 13, slot, pivot);
      slot = slot - 1 + swap(a, i - 14, slot, pivot);
      slot = slot - 1 + swap(a, i - 15, slot, pivot);
      slot = slot - 1 + swap(a, i - 16, slot, pivot);
      slot = slot - 1 + swap(a, i - 17, slot, pivot);
      slot = slot - 1 + swap(a, i - 18, slot, pivot);
      slot = slot - 1 + swap(a, i - 19, slot, pivot);
    }
    for (; i >= from; i--) {
      slot = slot - 1 + swap(a, i, slot, pivot);
    }
    return slot + 1;
  }

  private static int growRightwards(long[] a, int from, int to, int boundary, long pivot) {
    int slot = boundary;
    for (int i = from; i < to; i++) {
      slot += swap(a, i, slot, pivot);
    }
    return slot;
  }

  /** Returns 1 if the element that goes to the slot is below the pivot, else 0. */
  private static int swap(long[] a, int i, int slot, long pivot) {
    long x = a[i];
    int below = LongElements.below(x, pivot);
    a[i] = a[slot];
    a[slot] = x;
    return below;
  }
}
