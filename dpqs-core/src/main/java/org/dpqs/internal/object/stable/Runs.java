package org.dpqs.internal.object.stable;

import static org.dpqs.internal.object.common.Compare.compare;
import static org.dpqs.internal.object.common.ObjectRanges.reverse;

import java.util.Arrays;
import java.util.Comparator;
import org.dpqs.internal.object.common.BinaryInsertion;
import org.dpqs.internal.object.common.Compare;
import org.jspecify.annotations.Nullable;

/** Finds a run of objects in place, or extends one. Nothing is lost if the comparator throws. */
public final class Runs {
  /**
   * Insertion stops looking beside the last element once so many in a row have landed elsewhere.
   */
  private static final int MAX_TRUST = 3;

  private static final int MOVE_UNIT = 32;

  /**
   * From this size on, a falling run may hold ties. A shorter range never tells a tie from a rise,
   * so that a comparator which does not either still sorts it, as it does with the JDK.
   */
  private static final int MIN_WITH_TIES = 32;

  private Runs() {}

  /** The first index from {@code next} on at which the elements fall; or {@code to}. */
  private static <T extends @Nullable Object> int nextFall(
      T[] a, int next, int to, @Nullable Comparator<? super T> c) {
    int end = next;
    while (end < to && compare(c, a[end], a[end - 1]) >= 0) {
      end++;
    }
    return end;
  }

  /** Makes the run at the start of a range ascend, and returns its end. */
  public static <T extends @Nullable Object> int make(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    if (to - from < 2) {
      return to;
    }
    int first = compare(c, a[from + 1], a[from]);
    if (first < 0) {
      return reverseFalling(a, from, from + 1, to, c);
    }
    int end = nextFall(a, from + 2, to, c);
    // A long row of ties before a fall stays a run: it merges faster than it is reversed twice.
    boolean fallsAfterTies =
        first == 0
            && to - from >= MIN_WITH_TIES
            && end < to
            && end - from <= Math.max(32, (to - from) / 6)
            && compare(c, a[end - 1], a[from]) == 0;
    return fallsAfterTies ? reverseFalling(a, from, end, to, c) : end;
  }

  /** Reverses each group of ties and then the whole run, which leaves the ties in their order. */
  private static <T extends @Nullable Object> int reverseFalling(
      T[] a, int from, int firstFall, int to, @Nullable Comparator<? super T> c) {
    reverse(a, from, firstFall);
    int ties = firstFall;
    int end = firstFall + 1;
    int greatest = to - from >= MIN_WITH_TIES ? 0 : -1;
    for (int order; end < to && (order = compare(c, a[end], a[end - 1])) <= greatest; end++) {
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

  /**
   * Extends the run [from, next) by binary insertion, to at most 64 elements if more than a few are
   * added. While elements keep landing beside the one before, it looks there first. It moves
   * positions, which need no write barrier: random lists of 32 to 300 take a tenth less time than
   * with {@link BinaryInsertion}.
   */
  static <T extends @Nullable Object> void extend(
      T[] a, int from, int next, int to, @Nullable Comparator<? super T> c) {
    if (to - next <= 2) {
      BinaryInsertion.<T>extend(a, from, next, to, c);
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
        int less = Compare.less(c, x, a[from + order[slot + (left >>> 1)]]);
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
      if (order[i] != i) {
        a[from + i] = originals[order[i]];
      }
    }
  }
}
