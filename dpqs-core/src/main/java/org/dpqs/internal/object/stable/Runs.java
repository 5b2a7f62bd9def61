package org.dpqs.internal.object.stable;

import static org.dpqs.internal.object.common.ObjectRanges.reverse;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Finds a run of objects in place, or extends one. Nothing is lost if the comparator throws. */
final class Runs {
  /** So many elements in a row that land elsewhere end the looks beside the last one. */
  private static final int MAX_TRUST = 3;

  /** So few elements are moved to their places one by one. */
  static final int FEW = 2;

  /** Binary insertion makes the fewest comparisons; above this its moves and waits cost more. */
  static final int MAX_EXTENDED = 64;

  private static final int MOVE_UNIT = 32;

  private Runs() {}

  /** Throughout this package, a null comparator means natural order. */
  @SuppressWarnings("unchecked") // A wrong element must fail here, as it does in Arrays.sort.
  static <T extends @Nullable Object> int compare(@Nullable Comparator<? super T> c, T x, T y) {
    return c != null ? c.compare(x, y) : ((Comparable<T>) x).compareTo(y);
  }

  /**
   * 1 if x is less than y, else 0. Only in this form does C2 fuse the test with the branches of an
   * inlined {@code Long.compare} into one conditional move.
   */
  static <T extends @Nullable Object> int less(@Nullable Comparator<? super T> c, T x, T y) {
    return compare(c, x, y) < 0 ? 1 : 0;
  }

  /** Finds the end of the run that starts at {@code from}, and makes the run ascend. */
  static <T extends @Nullable Object> int make(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    return to - from < 2 ? to : make(a, from, ascent(a, from, to, c), to, c);
  }

  /** The same, where the {@link #ascent} is known. */
  static <T extends @Nullable Object> int make(
      T[] a, int from, int ascent, int to, @Nullable Comparator<? super T> c) {
    int end = Math.abs(ascent);
    boolean descends =
        end == from + 1 || (ascent < 0 && end < to && compare(c, a[end - 1], a[from]) == 0);
    return descends ? reverseDescending(a, from, end, to, c) : end;
  }

  /**
   * Where two or more elements stop ascending. It is negated if the first two tie, as a descending
   * run may begin with ties.
   */
  static <T extends @Nullable Object> int ascent(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    int order = compare(c, a[from + 1], a[from]);
    int end = from + 1;
    if (order >= 0) {
      for (end++; end < to; end++) {
        if (compare(c, a[end], a[end - 1]) < 0) {
          break;
        }
      }
    }
    return order == 0 ? -end : end;
  }

  /** Reverses each group of ties and then the whole run, which leaves the ties in their order. */
  private static <T extends @Nullable Object> int reverseDescending(
      T[] a, int from, int descent, int to, @Nullable Comparator<? super T> c) {
    if (descent - from > 1) {
      reverse(a, from, descent);
    }
    int ties = descent;
    int end = descent + 1;
    for (int order; end < to && (order = compare(c, a[end], a[end - 1])) <= 0; end++) {
      if (order < 0) {
        if (end - ties > 1) {
          reverse(a, ties, end);
        }
        ties = end;
      }
    }
    reverse(a, ties, end);
    reverse(a, from, end);
    return end;
  }

  /** Inserts the few elements of [next, to) into the run before them. */
  static <T extends @Nullable Object> void insert(
      T[] a, int from, int next, int to, @Nullable Comparator<? super T> c) {
    for (int i = next; i < to; i++) {
      T x = a[i];
      int low = from;
      for (int high = i; low < high; ) {
        int middle = (low + high) >>> 1;
        if (compare(c, x, a[middle]) < 0) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      System.arraycopy(a, low, a, low + 1, i - low);
      a[low] = x;
    }
  }

  /**
   * Extends the run [from, next) to at most {@link #MAX_EXTENDED} elements by binary insertion.
   * While elements keep landing beside the one before, it looks there first. It moves positions,
   * which need no write barrier, and each element once at the end.
   */
  static <T extends @Nullable Object> void extend(
      T[] a, int from, int next, int to, @Nullable Comparator<? super T> c) {
    if (to - next <= FEW) {
      insert(a, from, next, to, c);
      return;
    }
    int size = to - from;
    byte[] order = new byte[2 * size + MOVE_UNIT];
    int i = 0;
    for (; i < next - from; i++) {
      order[i] = (byte) i;
    }
    for (int trust = i > 3 ? 2 : 0, last = i - 1; i < size; i++) {
      T x = a[from + i];
      int slot = 0;
      int left = i;
      int comparisons = 0;
      for (; trust > 0 && comparisons < 2 && left > 0; comparisons++) {
        int step = Math.max(0, Math.min(left - 1, last - slot));
        if (compare(c, x, a[from + order[slot + step]]) < 0) {
          left = step;
        } else {
          slot += step + 1;
          left -= step + 1;
        }
      }
      for (; left > 0; comparisons++) {
        int less = less(c, x, a[from + order[slot + (left >>> 1)]]);
        slot += ((left >>> 1) + 1) & (less - 1);
        left = (left - 1 + less) >>> 1;
      }
      // Moves more than it must: a length that depended on the slot would be mispredicted.
      System.arraycopy(order, slot, order, slot + 1, (i + MOVE_UNIT - 1) & -MOVE_UNIT);
      order[slot] = (byte) i;
      if (i > 3) {
        boolean pays =
            trust > 0
                ? 1 << comparisons <= i
                : slot == last || slot == last + 1 || (slot == i && i - last <= 3);
        // A miss wastes two comparisons, and a hit saves about as many.
        trust = pays ? Math.min(MAX_TRUST, trust + 1) : Math.max(-1, trust - 1);
      }
      last = slot;
    }
    T[] originals = Arrays.copyOfRange(a, from, to);
    for (i = 0; i < size; i++) {
      a[from + i] = originals[order[i]];
    }
  }
}
