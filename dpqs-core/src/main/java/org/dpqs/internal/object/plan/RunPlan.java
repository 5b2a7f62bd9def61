package org.dpqs.internal.object.plan;

import org.dpqs.internal.object.common.Step;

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
public final class RunPlan implements Step {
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
    this.stretches = new StretchPlan(items, to - from, runs);
  }

  /**
   * Sorts a range that is known to ascend up to {@code runEnd}, and has the guard check it. It may
   * throw a {@link Doubt}.
   */
  public static void sort(Sequence items, int from, int runEnd, int to) {
    items.work += runEnd - from;
    if (runEnd == to) {
      return;
    }
    if (to - from < SMALL || to - runEnd <= 2) {
      items.extendRun(from, runEnd, to);
    } else {
      Step.call(new RunPlan(items, from, to), from, runEnd, to);
    }
    items.check(from, to);
  }

  /**
   * Merges two parts of a range that were each sorted by themselves. The first order is gone by
   * now, so the far pairs alone settle a doubt.
   */
  public static void join(Sequence items, int from, int mid, int to) {
    items.merge(from, mid, to);
    try {
      items.check(from, to);
    } catch (Doubt doubt) {
      SecondOpinion.refuseGarbage(from, to, items::compare, doubt);
    }
  }

  @Override
  public void run(int from, int firstRunEnd, int to) {
    stretches.expectRunsIn(to - firstRunEnd);
    int stretch = from;
    int sortedEnd = firstRunEnd; // The end of the run that the stretch begins with.
    for (int next = from; next < to; ) {
      int runEnd = firstRunEnd;
      if (next > from) {
        runEnd = items.makeRun(next, to);
        items.work += runEnd - next - 1;
      }
      if (next == stretch) {
        sortedEnd = runEnd;
      }
      if (isWorthKeeping(next, runEnd)) {
        sortStretch(stretch, sortedEnd, next);
        runs.push(runEnd);
        stretch = runEnd;
        next = runEnd;
      } else {
        next = nextLook(stretch, next, runEnd);
      }
    }
    sortStretch(stretch, sortedEnd, to);
    runs.mergeAll();
  }

  private void sortStretch(int start, int sortedEnd, int end) {
    if (start < end) {
      Step.call(stretches, start, sortedEnd, end);
    }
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
    return !stretches.beatsMerging() || to - end <= length / 2 + 2 || mergesCheaply(start, end);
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
