package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.object.common.ObjectRanges;
import org.jspecify.annotations.Nullable;

/**
 * The driver of the stable sort. It cuts the range into runs, which it keeps, and stretches without
 * any, which it quicksorts; then it merges them all.
 */
public final class StableSort<T extends @Nullable Object> {
  /** Shorter runs turn up by chance, and are not worth cutting a stretch for. */
  private static final int MIN_RUN = 16;

  /** Up to this size, binary insertion in place beats setting up a quicksort. */
  static final int MIN_PIECE = 32;

  private final T[] a;
  private final Comparator<? super T> c;
  private final RunStack<T> runs;

  private final KnownOrder known;

  private StableSort(T[] a, int from, int to, Comparator<? super T> c, KnownOrder known) {
    this.a = a;
    this.c = c;
    this.runs = new RunStack<>(a, from, to, c);
    this.known = known;
  }

  public static <T extends @Nullable Object> void sort(
      T[] a, int from, int to, Comparator<? super T> c, KnownOrder known) {
    if (to - from < 2) {
      return;
    }
    int runEnd = makeRun(a, from, to, c);
    if (runEnd == to || to - from <= MIN_PIECE) {
      ObjectRanges.insertionSort(a, from, runEnd, to, c);
    } else {
      new StableSort<T>(a, from, to, c, known).sort(from, runEnd, to);
    }
  }

  private void sort(int from, int firstRunEnd, int to) {
    int minRun = known.beatsMerging(a[from]) ? Math.max(MIN_RUN, (to - from) / 6) : MIN_RUN;
    int stretch = from; // Where the elements that are not yet on the run stack begin.
    int sortedEnd = firstRunEnd; // The end of the run that the stretch begins with.
    int next = from;
    while (next < to) {
      int runEnd = next == from ? firstRunEnd : makeRun(a, next, to, c);
      if (next == stretch) {
        sortedEnd = runEnd;
      }
      if (runEnd - next >= minRun) {
        sortStretch(stretch, sortedEnd, next);
        runs.push(runEnd);
        stretch = runEnd;
        next = runEnd;
      } else {
        // Looking ever less often makes the search all but free on random input.
        int step = Math.max(Math.max(minRun, MIN_PIECE), (next - stretch) / 8);
        next += Math.min(step, to - next);
      }
    }
    sortStretch(stretch, sortedEnd, to);
    runs.mergeAll();
  }

  /** Sorts a stretch in pieces as long as its disorder reaches, and pushes each as a run. */
  private void sortStretch(int from, int sortedEnd, int to) {
    int piece =
        from == to || known.beatsMerging(a[from]) ? to - from : NearOrder.reach(a, from, to, c);
    for (int start = from; start < to; ) {
      int end = start + Math.min(piece, to - start);
      if (end - start <= MIN_PIECE) {
        int next = start == from ? sortedEnd : makeRun(a, start, end, c);
        ObjectRanges.insertionSort(a, start, next, end, c);
      } else if (!known.trySort(a, start, end)) {
        StableQuicksort.sort(a, start, end, c);
      }
      runs.push(end);
      start = end;
    }
  }

  /**
   * Finds the end of the run that starts at {@code from} and makes the run ascend. Only a strictly
   * descending run can be reversed without reordering ties.
   */
  static <T extends @Nullable Object> int makeRun(
      T[] a, int from, int to, Comparator<? super T> c) {
    if (to - from < 2) {
      return to;
    }
    int end = from + 2;
    if (c.compare(a[from + 1], a[from]) < 0) {
      while (end < to && c.compare(a[end], a[end - 1]) < 0) {
        end++;
      }
      ObjectRanges.reverse(a, from, end);
    } else {
      while (end < to && c.compare(a[end], a[end - 1]) >= 0) {
        end++;
      }
    }
    return end;
  }
}
