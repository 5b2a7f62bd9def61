package org.dpqs.internal.object.inplace;

import static org.dpqs.internal.object.common.ObjectRanges.swap;

import java.util.Comparator;
import org.dpqs.internal.count.Split;
import org.jspecify.annotations.Nullable;

/**
 * The Count partition, decided per element. It only swaps, and its indices never depend on the
 * comparator being consistent.
 *
 * <pre>
 *   | small | medium | unseen | large |
 *           ^        ^        ^
 *      mediumStart  next   largeStart
 * </pre>
 */
public final class InPlacePartition {
  private InPlacePartition() {}

  /** Partitions into elements below p, from p to below q, and from q up. */
  public static <T extends @Nullable Object> long between(
      T[] a, int from, int to, T p, T q, Comparator<? super T> c) {
    int mediumStart = from;
    int next = from;
    int largeStart = to;
    while (next < largeStart) {
      if (mediumStart - from >= to - largeStart) {
        T x = a[next];
        if (x != p && c.compare(x, p) < 0) {
          swap(a, mediumStart++, next++);
        } else if (x != q && c.compare(x, q) < 0) {
          next++;
        } else {
          swap(a, next, --largeStart);
        }
      } else {
        T x = a[largeStart - 1]; // From the right, where a large element need not move.
        if (x == q || c.compare(x, q) >= 0) {
          largeStart--;
        } else {
          swap(a, next, largeStart - 1);
          if (x != p && c.compare(x, p) < 0) {
            swap(a, mediumStart++, next);
          }
          next++;
        }
      }
    }
    return Split.of(mediumStart, largeStart);
  }

  /** Partitions into elements below, equal to and above one pivot, with one comparison each. */
  static <T extends @Nullable Object> long around(
      T[] a, int from, int to, T pivot, Comparator<? super T> c) {
    int mediumStart = from;
    int next = from;
    int largeStart = to;
    while (next < largeStart) {
      int order = a[next] == pivot ? 0 : c.compare(a[next], pivot);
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
