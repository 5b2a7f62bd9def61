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
    // Nothing is counted yet, so the first block meets p first. Most ranges have no other.
    int right = Math.max(from, to - BLOCK);
    int rightMedium = keepSmallLeft(a, right, to, to, p);
    int rightLarge = moveLargeRight(a, rightMedium, to, to, q);
    int leftMedium = from;
    int leftLarge = from;
    int left = from;
    while (left < right) {
      int block = Math.min(BLOCK, right - left);
      int small = (leftMedium - from) + (rightMedium - right);
      int large = (left - leftLarge) + (to - rightLarge);
      if (small >= large) {
        int undecided = keepSmallLeft(a, right - block, right, rightMedium, p);
        rightLarge = moveLargeRight(a, undecided, rightMedium, rightLarge, q);
        rightMedium = undecided;
        right -= block;
      } else {
        int undecidedEnd = keepLargeRight(a, left, left + block, leftLarge, q);
        leftMedium = moveSmallLeft(a, leftLarge, undecidedEnd, leftMedium, p);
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

  // The four passes below swap every element of [from, to) with the one at the boundary, then move
  // the boundary by the 0 or 1 of the comparison. Each returns the new boundary. Working out the
  // next slot ahead of the swap measured 12% faster.

  private static int keepSmallLeft(long[] a, int from, int to, int boundary, long p) {
    int slot = boundary - 1;
    for (int i = to - 1; i >= from; i--) {
      long x = a[i];
      int next = slot - 1 + LongElements.below(x, p);
      a[i] = a[slot];
      a[slot] = x;
      slot = next;
    }
    return slot + 1;
  }

  private static int moveLargeRight(long[] a, int from, int to, int boundary, long q) {
    int slot = boundary - 1;
    for (int i = to - 1; i >= from; i--) {
      long x = a[i];
      int next = slot - LongElements.above(x, q);
      a[i] = a[slot];
      a[slot] = x;
      slot = next;
    }
    return slot + 1;
  }

  private static int keepLargeRight(long[] a, int from, int to, int boundary, long q) {
    int slot = boundary;
    for (int i = from; i < to; i++) {
      long x = a[i];
      int next = slot + 1 - LongElements.above(x, q);
      a[i] = a[slot];
      a[slot] = x;
      slot = next;
    }
    return slot;
  }

  private static int moveSmallLeft(long[] a, int from, int to, int boundary, long p) {
    int slot = boundary;
    for (int i = from; i < to; i++) {
      long x = a[i];
      int next = slot + LongElements.below(x, p);
      a[i] = a[slot];
      a[slot] = x;
      slot = next;
    }
    return slot;
  }
}
