package org.dpqs.internal.object.inplace;

import static org.dpqs.internal.object.common.Compare.compare;
import static org.dpqs.internal.object.common.ObjectRanges.swap;

import java.util.Comparator;
import org.dpqs.internal.count.Split;
import org.dpqs.internal.object.common.Compare;
import org.jspecify.annotations.Nullable;

/**
 * The Count partition, decided per block. A block's comparisons go to the bits of two masks with no
 * branch; then its misplaced elements trade places with those of a block from the other end. It
 * only swaps, and its indices never depend on the comparator being consistent.
 *
 * <pre>
 *   | small | left block | unseen | right block | medium | large |
 *           ^            ^        ^                      ^
 *         left        leftEnd   right                largeStart
 * </pre>
 */
final class InPlacePartition {
  static final int BLOCK = Long.SIZE;

  private InPlacePartition() {}

  /**
   * Partitions into elements below p, from p to below q, and from q up. If q is p itself, none is
   * large.
   */
  static <T extends @Nullable Object> long between(
      T[] a, int from, int to, T p, T q, @Nullable Comparator<? super T> c) {
    int left = from;
    int leftEnd = from;
    int right = to;
    int largeStart = to;
    int smalls = 0;
    int larges = 0;
    long notSmallLeft = 0;
    long largeLeft = 0;
    long smallRight = 0;
    long largeRight = 0;
    while (leftEnd < right) {
      int size = Math.min(BLOCK, right - leftEnd);
      int start = notSmallLeft == 0 ? leftEnd : right - size;
      long all = first(size);
      long small;
      long large;
      if (p == q) {
        small = below(a, start, all, p, c);
        large = 0;
      } else if (smalls >= larges) {
        small = below(a, start, all, p, c);
        large = all & ~small & ~below(a, start, all & ~small, q, c);
      } else {
        large = all & ~below(a, start, all, q, c);
        small = below(a, start, all & ~large, p, c);
      }
      smalls += Long.bitCount(small);
      larges += Long.bitCount(large);
      if (notSmallLeft == 0) {
        left = start;
        leftEnd = start + size;
        notSmallLeft = all & ~small;
        largeLeft = large;
      } else {
        right = start;
        smallRight = small;
        largeRight = large;
      }
      for (;
          notSmallLeft != 0 && smallRight != 0;
          notSmallLeft &= notSmallLeft - 1, smallRight &= smallRight - 1) {
        largeRight |= trade(a, left, notSmallLeft, largeLeft, right, smallRight);
      }
      if (smallRight == 0) {
        largeStart = moveLarge(a, right, largeRight, largeStart);
        largeRight = 0;
      }
    }
    int mediumStart = from + smalls;
    return Split.of(
        mediumStart,
        smallRight != 0
            ? finish(a, right, smallRight, largeRight, largeStart)
            : finish(
                a,
                left,
                first(leftEnd - left) & ~notSmallLeft,
                largeLeft & notSmallLeft,
                largeStart));
  }

  /**
   * Partitions the one block that is left within itself, and returns the start of the large part.
   */
  private static int finish(
      @Nullable Object[] a, int start, long small, long large, int largeStart) {
    long front = first(Long.bitCount(small));
    for (long out = front & ~small, in = small & ~front; out != 0; out &= out - 1, in &= in - 1) {
      large |= trade(a, start, out, large, start, in);
    }
    return moveLarge(a, start, large & ~front, largeStart);
  }

  /** Swaps the first elements of two masks. Returns the second's bit if the first was large. */
  private static long trade(
      @Nullable Object[] a, int start, long mask, long large, int otherStart, long other) {
    int i = Long.numberOfTrailingZeros(mask);
    int j = Long.numberOfTrailingZeros(other);
    swap(a, start + i, otherStart + j);
    return ((large >>> i) & 1) << j;
  }

  private static int moveLarge(@Nullable Object[] a, int start, long large, int largeStart) {
    for (; large != 0; large ^= Long.highestOneBit(large)) {
      swap(a, start + BLOCK - 1 - Long.numberOfLeadingZeros(large), --largeStart);
    }
    return largeStart;
  }

  /** Which of the chosen elements of a block are below a pivot. */
  private static <T extends @Nullable Object> long below(
      T[] a, int start, long chosen, T pivot, @Nullable Comparator<? super T> c) {
    long below = 0;
    for (; chosen != 0; chosen &= chosen - 1) {
      int i = Long.numberOfTrailingZeros(chosen);
      T x = a[start + i];
      if (x != pivot) {
        below |= (long) Compare.<T>less(c, x, pivot) << i;
      }
    }
    return below;
  }

  private static long first(int bits) {
    return bits == 0 ? 0 : -1L >>> -bits;
  }

  /** Partitions into elements below, equal to and above one pivot, with one comparison each. */
  static <T extends @Nullable Object> long around(
      T[] a, int from, int to, T pivot, @Nullable Comparator<? super T> c) {
    int mediumStart = from;
    int next = from;
    int largeStart = to;
    while (next < largeStart) {
      int order = a[next] == pivot ? 0 : compare(c, a[next], pivot);
      if (order < 0) {
        swap(a, mediumStart++, next++);
      } else if (order == 0) {
        next++;
      } else {
        swap(a, next, --largeStart);
      }
    }
    return Split.of(mediumStart, largeStart);
  }
}
