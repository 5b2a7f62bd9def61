package org.dpqs.internal.object.stable;

import static org.dpqs.internal.object.stable.Runs.compare;

import java.util.Comparator;
import org.dpqs.internal.object.common.Permutation;
import org.jspecify.annotations.Nullable;

/**
 * The driver of the stable sort. It cuts the range into runs, which it keeps, and stretches without
 * any, which it quicksorts; then it merges them all.
 */
final class StableSort<T extends @Nullable Object> {
  /** Up to this size, insertion and a merge or two beat setting up a quicksort. */
  private static final int SHORT = 2 * Runs.MAX_EXTENDED;

  /** Shorter runs turn up by chance, or are not worth cutting a stretch for. */
  private static final int MIN_RUN = 12;

  private static final int MIN_RUN_IF_SHORT = 8;

  /** The length to which insertion extends a short run. */
  private static final int CHUNK = 32;

  /**
   * In a smaller piece of an orderly stretch, the sample that finds the order is too large a share.
   */
  private static final int MIN_PIECE = 2048;

  private final T[] a;
  private final @Nullable Comparator<? super T> c;
  private final KnownOrder.@Nullable Finder keys;
  private final int first;
  private final int size;
  private @Nullable RunStack<T> runs;
  private @Nullable KnownOrder known;

  /** Whether keys were sought for the whole range, and the longest stretch for which they were. */
  private boolean soughtAll;

  private int sought;

  private StableSort(
      T[] a,
      int from,
      int to,
      @Nullable Comparator<? super T> c,
      KnownOrder.@Nullable Finder keys) {
    this.a = a;
    this.c = c;
    this.first = from;
    this.keys = keys;
    this.size = to - from;
  }

  /** Sorts two or more elements, whose {@link Runs#ascent} is given, or else 0. */
  static <T extends @Nullable Object> void sort(
      T[] a,
      int from,
      int ascent,
      int to,
      @Nullable Comparator<? super T> c,
      KnownOrder.@Nullable Finder keys) {
    int runEnd = Runs.make(a, from, ascent != 0 ? ascent : Runs.ascent(a, from, to, c), to, c);
    if ((keys == null && to - from < CHUNK) || to - runEnd <= Runs.FEW) {
      Runs.extend(a, from, runEnd, to, c);
    } else {
      new StableSort<T>(a, from, to, c, keys).sort(from, runEnd, to);
    }
  }

  private void sort(int from, int firstRunEnd, int to) {
    int stretch = from; // Where the elements that are not yet on the run stack begin.
    int sortedEnd = firstRunEnd; // The end of the run that the stretch begins with.
    int next = from;
    while (next < to) {
      int runEnd = next == from ? firstRunEnd : Runs.make(a, next, to, c);
      if (next == stretch) {
        sortedEnd = runEnd;
      }
      if (isWorthKeeping(next, runEnd, to)) {
        sortStretch(stretch, sortedEnd, next);
        push(runEnd);
        stretch = runEnd;
        next = runEnd;
      } else {
        // Looking ever less often makes the search all but free on random input.
        next = Math.max(runEnd, next + Math.min(Math.max(CHUNK, next - stretch), to - next));
      }
    }
    sortStretch(stretch, sortedEnd, to);
    if (runs != null) {
      runs.mergeAll();
    }
  }

  /** Adds the run from the end of the last one. A range that is sorted whole needs no stack. */
  private void push(int runEnd) {
    if (runs == null && runEnd - first < size) {
      runs = new RunStack<>(a, first, first + size, c);
    }
    if (runs != null) {
      runs.push(runEnd);
    }
  }

  private boolean isWorthKeeping(int start, int end, int to) {
    int length = end - start;
    if (length < (size < 4 * CHUNK ? MIN_RUN_IF_SHORT : MIN_RUN)) {
      return false;
    }
    if (length > size / 6) {
      return true;
    }
    if (compare(c, a[start + 1], a[end - 2]) == 0) {
      return false; // A value that repeats so often is split off faster than it merges.
    }
    if (to - end <= length / 2 + 2 || !keysBeatMerging()) {
      return true;
    }
    // Keys win unless the order goes on past a stray, or a few block moves join two long runs.
    T near = a[end + 2];
    T far = a[end + 2 + length / 2];
    T quartile = a[start + length / 4];
    return compare(c, near, a[end - 2]) >= 0
        || (length > size / 128
            && (compare(c, near, quartile) < 0) == (compare(c, far, quartile) < 0));
  }

  private boolean keysBeatMerging() {
    if (keys != null && known == null && !soughtAll) {
      soughtAll = true;
      known = keys.find(c, a, first, first + size, false);
    }
    return known != null && known.beatsMerging();
  }

  /** Sorts a stretch, whole or in pieces as long as its disorder reaches, and pushes the runs. */
  private void sortStretch(int from, int sortedEnd, int to) {
    // A short stretch between runs is more likely a few strays than noise.
    int piece = to - from <= SHORT && to - from < size ? 1 : trySort(from, to);
    if (piece == 0) {
      push(to);
      return;
    }
    for (int start = from, end; start < to; start = end) {
      if (piece >= MIN_PIECE) {
        end = start + Math.min(piece, to - start);
        sortStretch(start, start + 1, end);
      } else {
        int runEnd = start == from && sortedEnd > from + 1 ? sortedEnd : Runs.make(a, start, to, c);
        int left = to - start; // The last two chunks are of one length.
        int chunk = size <= SHORT ? Runs.MAX_EXTENDED : CHUNK;
        end = Math.max(runEnd, start + (left < chunk ? left : Math.min(chunk, (left + 1) / 2)));
        Runs.extend(a, start, runEnd, end, c);
        push(end);
      }
    }
  }

  /**
   * Sorts a stretch and returns 0; or leaves it alone and returns at what distance it has order.
   */
  private int trySort(int from, int to) {
    int length = to - from;
    if (keys != null && known == null && length / 2 > sought) {
      sought = length;
      known = keys.find(c, a, from, to, true);
    }
    if (known != null) {
      if (!known.beatsMerging() && length >= Runs.MAX_EXTENDED) {
        StableQuicksort glance = new StableQuicksort(new Positions(a, from, c), length);
        glance.refine();
        if (glance.isLocal()) {
          return glance.stride();
        }
      }
      known.order(a, from, to).apply(a, from);
      return 0;
    }
    if (length <= SHORT) {
      return 1;
    }
    StableQuicksort sort = new StableQuicksort(new Positions(a, from, c), length);
    for (sort.refine(); sort.stride() > 1; sort.refine()) {
      if (sort.isLocal()) {
        return sort.stride();
      }
    }
    Permutation.of(sort.order()).apply(a, from);
    return 0;
  }
}
