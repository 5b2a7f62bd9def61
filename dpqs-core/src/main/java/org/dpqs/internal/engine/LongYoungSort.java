package org.dpqs.internal.engine;

import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongRangeJob;
import org.dpqs.internal.primitive.element.LongRanges;
import org.dpqs.internal.primitive.quicksort.LongHeapsort;

/**
 * The sort of a JVM that has sorted little so far: one class with three loops, which is loaded and
 * compiled in a fraction of the time that the plan takes.
 */
final class LongYoungSort implements LongRangeJob {
  private static final int CUTOFF = 20;
  private static final int SAMPLE = 7;

  /** From this size, using the order in a range saves more than the plan costs. */
  private static final int MIN_WORTH_A_PLAN = 65_536;

  private static final int LONG_RUN = 32;

  private boolean declined;

  private LongYoungSort() {}

  /** Returns false for a long range that begins with a long run, and leaves that to the plan. */
  static boolean trySort(long[] a, int from, int to) {
    LongYoungSort job = new LongYoungSort();
    LongElements.run(job, a, from, to);
    return !job.declined;
  }

  @Override
  public void run(long[] a, int from, int to) {
    boolean falls = to - from > CUTOFF && a[from + CUTOFF] < a[from];
    int i = from + 1;
    while (i < to && (falls ? a[i] <= a[i - 1] : a[i - 1] <= a[i])) {
      i++;
    }
    if (i < to && i - from >= LONG_RUN && to - from >= MIN_WORTH_A_PLAN) {
      declined = true;
    } else if (i < to) {
      sort(a, from, to, 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(to - from)));
    } else if (falls) {
      LongRanges.reverse(a, from, to);
    }
  }

  /** The sample's median is the first pivot, so Count would try it first throughout. */
  static void sort(long[] a, int from, int to, int depth) {
    if (to - from <= CUTOFF) {
      insertionSort(a, from, to, 1);
    } else if (depth == 0) {
      LongHeapsort.sort(a, from, to);
    } else {
      int step = ((to - from) / SAMPLE - 1) | 1;
      int first = from + step / 2;
      insertionSort(a, first, first + (SAMPLE - 1) * step + 1, step);
      long p = a[first + 3 * step];
      long q = a[first + 5 * step];
      // One call of each method, as the JIT compiles a copy for every call.
      for (int part = 0, start = from, end; part < 3; part++, start = end) {
        boolean ties = part == 1 && p == q;
        end = part == 2 ? to : moveLeft(a, start, to, part == 0 ? p : q, ties ? 1 : 0);
        sort(a, start, ties ? start : end, depth - 1);
      }
    }
  }

  /**
   * Moves the elements below a pivot to the front, and with {@code ties} of 1 the equal ones too.
   */
  private static int moveLeft(long[] a, int from, int to, long pivot, int ties) {
    int end = from;
    for (int i = from; i < to; i++) {
      long x = a[i];
      a[i] = a[end];
      a[end] = x;
      end += ties == 0 ? LongElements.less(x, pivot) : 1 - LongElements.less(pivot, x);
    }
    return end;
  }

  private static void insertionSort(long[] a, int from, int to, int step) {
    for (int i = from; i < to - step; ) {
      int slot = i += step;
      long x = a[i];
      for (; slot > from && x < a[slot - step]; slot -= step) {
        a[slot] = a[slot - step];
      }
      a[slot] = x;
    }
  }
}
