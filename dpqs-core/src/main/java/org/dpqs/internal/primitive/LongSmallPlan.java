package org.dpqs.internal.primitive;

import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.element.LongRangeJob;
import org.dpqs.internal.primitive.quicksort.LongHeapsort;
import org.dpqs.internal.primitive.quicksort.LongInsertionSort;
import org.dpqs.internal.primitive.quicksort.LongKernels;
import org.dpqs.internal.primitive.quicksort.LongPartition;
import org.dpqs.internal.primitive.runs.LongRuns;

/**
 * The plan of a JVM that has sorted little so far: the pass of the Count partition and insertion,
 * with no engine. It loads a third of the classes that the {@link LongPlan} does, which halves the
 * time of a first sort of 10,000.
 */
public final class LongSmallPlan implements LongRangeJob {
  private static final int CUTOFF = 24;
  private static final int SAMPLE = 7;

  /** Random input starts with such a run once in 20,000 times. */
  private static final int MIN_RUN = 8;

  /**
   * So many probes see three ties among up to 10,000 values, and cost little beside this length.
   */
  private static final int PROBES = 256;

  private static final int MIN_PROBED = 100_000;

  private LongSmallPlan() {}

  /** Whether a sample shows that values repeat. A range that is too short for one gets false. */
  public static boolean seemsToRepeat(long[] a, int from, int to) {
    if (to - from < MIN_PROBED) {
      return false;
    }
    long[] probes = new long[PROBES];
    for (int i = 0; i < PROBES; i++) {
      probes[i] = a[from + (to - from) / PROBES * i];
    }
    sort(probes, 0, PROBES);
    int ties = 0;
    for (int i = 1; i < PROBES; i++) {
      ties += probes[i] == probes[i - 1] ? 1 : 0;
    }
    return ties >= 3;
  }

  public static void sort(long[] a, int from, int to) {
    sortAfterHops(a, from, to, 2);
  }

  /**
   * C2 inlines a recursive call only once. So this keeps the plan out of its callers, which outlive
   * it and would each take 100 ms longer to compile.
   */
  private static void sortAfterHops(long[] a, int from, int to, int hops) {
    if (hops > 0) {
      sortAfterHops(a, from, to, hops - 1);
    } else {
      LongElements.run(new LongSmallPlan(), a, from, to);
    }
  }

  @Override
  public void run(long[] a, int from, int to) {
    if (to - from <= CUTOFF
        || !startsWithRun(a, from)
        || LongRuns.makeRun(new LongKernels(), a, from, to) < to) {
      sort(a, from, to, 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(to - from)));
    }
  }

  /** Asking {@link LongRuns} would load it, and run six more methods for each short range. */
  private static boolean startsWithRun(long[] a, int from) {
    boolean falls = a[from + MIN_RUN] < a[from];
    int i = from;
    while (i < from + MIN_RUN && (falls ? a[i + 1] <= a[i] : a[i] <= a[i + 1])) {
      i++;
    }
    return i == from + MIN_RUN;
  }

  /** The sample's median is the first pivot, so Count would try it first throughout. */
  static void sort(long[] a, int from, int to, int depth) {
    if (to - from <= CUTOFF) {
      LongInsertionSort.sort(a, from, to, 1);
    } else if (depth == 0) {
      LongHeapsort.sort(a, from, to);
    } else {
      int step = ((to - from) / SAMPLE - 1) | 1;
      int first = from + step / 2;
      LongInsertionSort.sort(a, first, first + (SAMPLE - 1) * step + 1, step);
      long p = a[first + 3 * step];
      boolean ties = p == a[first + 5 * step];
      // With ties it is the next value, which wraps around after the greatest.
      long q = ties ? -LongElements.predecessor(-p) : a[first + 5 * step];
      // One call of each method, as the JIT compiles a copy for every call.
      for (int part = 0, start = from, end; part < 3; part++, start = end) {
        boolean last = part == 2 || (part == 1 && q < p);
        end = last ? to : LongPartition.splitBelow(a, start, to, part == 0 ? p : q);
        sort(a, start, ties && part == 1 ? start : end, depth - 1);
      }
    }
  }
}
