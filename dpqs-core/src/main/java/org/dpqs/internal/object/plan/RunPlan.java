package org.dpqs.internal.object.plan;

import java.util.Comparator;
import org.dpqs.internal.object.stable.Loops;
import org.dpqs.internal.object.stable.RunStack;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a range into runs, which are in order already, and the stretches between them. A {@link
 * StretchPlan} sorts each stretch, and all parts are merged as they come.
 *
 * <pre>
 *   | run | stretch | run | run |   stretch   | not yet seen |
 *                               ^             ^
 *                            stretch         next
 * </pre>
 */
public final class RunPlan {
  /** Below this size the JDK only inserts too, and nothing is gained on it. */
  public static final int SMALL = 32;

  /** Shorter runs turn up by chance, or are not worth cutting a stretch for. */
  private static final int MIN_RUN = 12;

  private static final int MIN_RUN_IF_SHORT = 8;

  /** Random input has a run of this length once in 60 times, so a longer one may well follow. */
  private static final int HINT = 5;

  private final Sequence items;
  private final int from;
  private final int to;
  private final RunStack runs;
  private final StretchPlan stretches;

  private RunPlan(Sequence items, int from, int to) {
    this.items = items;
    this.from = from;
    this.to = to;
    this.runs = new RunStack(items, from, to);
    this.stretches = new StretchPlan(items, from, to, runs);
  }

  /** Sorts a range of objects that is known to ascend up to {@code runEnd}. */
  public static <T extends @Nullable Object> void sort(
      T[] a, int from, int runEnd, int to, @Nullable Comparator<? super T> c, Loops loops) {
    if (isForInsertion(from, runEnd, to)) {
      loops.<T>extendRun(a, from, runEnd, to, c);
    } else {
      new RunPlan(new ObjectSequence<T>(a, to - from, c, loops), from, to).sort(runEnd);
    }
  }

  /** Sorts some rows, and returns their positions in order. */
  static int[] sort(RowSequence rows) {
    int size = rows.positions.length;
    int runEnd = rows.makeRun(0, size);
    if (isForInsertion(0, runEnd, size)) {
      rows.extendRun(0, runEnd, size);
    } else {
      new RunPlan(rows, 0, size).sort(runEnd);
    }
    return rows.positions;
  }

  private static boolean isForInsertion(int from, int runEnd, int to) {
    return to - from < SMALL || to - runEnd <= 2;
  }

  private void sort(int firstRunEnd) {
    stretches.expectRunsIn(to - firstRunEnd);
    int stretch = from;
    int sortedEnd = firstRunEnd; // The end of the run that the stretch begins with.
    for (int next = from; next < to; ) {
      int runEnd = next == from ? firstRunEnd : items.makeRun(next, to);
      if (next == stretch) {
        sortedEnd = runEnd;
      }
      if (isWorthKeeping(next, runEnd)) {
        stretches.sort(stretch, sortedEnd, next);
        runs.push(runEnd);
        stretch = runEnd;
        next = runEnd;
      } else {
        next = nextLook(stretch, next, runEnd);
      }
    }
    stretches.sort(stretch, sortedEnd, to);
    runs.mergeAll();
  }

  /**
   * Where to look for a run after one that was too short. Looking ever less often makes the search
   * all but free on random input.
   */
  private int nextLook(int stretch, int runStart, int runEnd) {
    boolean hint = runEnd - runStart >= HINT && runEnd - stretch < SMALL && to - runEnd > SMALL;
    int skip = hint ? 0 : Math.max(SMALL, runStart - stretch);
    return Math.max(runEnd, runStart + Math.min(skip, to - runStart));
  }

  private boolean isWorthKeeping(int start, int end) {
    int size = to - from;
    int length = end - start;
    if (length < (size < 4 * SMALL ? MIN_RUN_IF_SHORT : MIN_RUN)) {
      return false;
    }
    if (length > size / 6) {
      return true;
    }
    if (items.compare(start + 2, end - 3) == 0) {
      return false; // A value that repeats so often is split off faster than it merges.
    }
    return !stretches.keysBeatMerging() || to - end <= length / 2 + 2 || mergesCheaply(start, end);
  }

  /**
   * Whether a run seems to go on after one item that is out of place, or is long and meets the next
   * run in so few places that some block moves will join them.
   */
  private boolean mergesCheaply(int start, int end) {
    int length = end - start;
    int near = end + 2;
    int far = near + length / 2;
    int quartile = start + length / 4;
    return items.compare(near, end - 2) >= 0
        || (length > (to - from) / 128
            && (items.compare(near, quartile) < 0) == (items.compare(far, quartile) < 0));
  }
}
