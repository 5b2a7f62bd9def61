package org.dpqs.internal.object.plan;

import org.dpqs.internal.object.common.Step;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a range into runs, which are in order already, and the stretches between them. It sorts each
 * stretch, and merges all parts as they come.
 *
 * <pre>
 *   | run | stretch | run | run |   stretch   | not yet seen |
 *                               ^             ^
 *                            stretch         next
 *
 *   a short stretch between runs   -> insertion in chunks
 *   one too long for the scratch   -> slices, each as a stretch
 *   one whose order has keys       -> the key sort
 *   a short one with no repeats    -> insertion in chunks
 *   any other                      -> the quicksort
 * </pre>
 *
 * <p>Where the disorder turns out to be only local, as in a trend, pieces are sorted instead. They
 * merge at little cost. No result depends on such a guess being right.
 */
public final class RunPlan implements Step {
  /** Below this size the JDK only inserts too, and nothing is gained on it. */
  public static final int SMALL = 32;

  /** Shorter runs turn up by chance, or are not worth cutting a stretch for. */
  private static final int MIN_RUN = 12;

  private static final int MIN_RUN_IF_SHORT = 8;

  /**
   * A value that repeats is split off faster than it merges, unless over so many stand in a row and
   * it ends there.
   */
  public static final int MAX_SPLIT_OFF = 256;

  /** A run that is longer than the range divided by this is always kept. */
  private static final int LONG_RUN = 6;

  /** Random input has a run of this length once in 60 times, so a longer one may well follow. */
  private static final int HINT = 5;

  /** Up to this size, insertion and a merge or two beat setting up a quicksort. */
  private static final int SHORT = 128;

  /** The length to which insertion extends a short run; twice that where there is no order. */
  private static final int CHUNK = 32;

  /** In a smaller piece of a stretch, the sample that finds its order is too large a share. */
  private static final int MIN_PIECE = 2048;

  /** Up to this size, a trend is merged sooner than any keys are found and sorted. */
  private static final int MAX_MERGED_TREND = 512;

  /**
   * Items that lie nearer to their places are merged sooner than text or a chain of keys is read.
   */
  private static final int NEAR = 128;

  private final Sequence items;
  private final @Nullable Keys keys;
  private final int size;
  private final RunStack runs;

  /** The end of the run that the stretch at hand begins with. */
  private int sortedEnd;

  private int @Nullable [] wholeOrder;

  private RunPlan(Sequence items, int from, int to) {
    this.items = items;
    this.keys = items.keys;
    this.size = to - from;
    this.runs = new RunStack(items, from, to);
  }

  /**
   * Sorts a range that is known to ascend up to {@code runEnd}, and has the guard check it. It may
   * throw a {@link Doubt}.
   */
  public static void sort(Sequence items, int from, int runEnd, int to) {
    int[] order = sortOrFindOrder(items, from, runEnd, to);
    if (order != null) {
      items.rearrange(from, order);
    }
  }

  /**
   * The same, unless the key sort takes the whole range. Then the items are not moved into their
   * order, and this returns it. A list that is written straight from that takes a sixth less time.
   */
  public static int @Nullable [] sortOrFindOrder(Sequence items, int from, int runEnd, int to) {
    items.work += runEnd - from;
    if (runEnd == to) {
      return null;
    }
    if (to - from < SMALL || to - runEnd <= 2) {
      items.extendRun(from, runEnd, to);
    } else {
      RunPlan plan = new RunPlan(items, from, to);
      plan.cut(from, runEnd, to);
      if (plan.wholeOrder != null) {
        return plan.wholeOrder; // The key sort has its own guards.
      }
    }
    items.check(from, to);
    return null;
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

  private void cut(int from, int firstRunEnd, int to) {
    if (keys != null && to - firstRunEnd >= SHORT) {
      keys.lookIfRepaidBy((to - firstRunEnd) / 32); // Runs may merge cheaply, so few items count.
    }
    int stretch = from;
    sortedEnd = firstRunEnd;
    boolean allByKeys =
        keys != null && keys.beatScanning(true) && firstRunEnd - from <= size / LONG_RUN;
    for (int next = from; next < to && !allByKeys; ) {
      int runEnd = firstRunEnd;
      if (next > from) {
        runEnd = items.makeRun(next, to);
        items.work += runEnd - next - 1;
      }
      if (next == stretch) {
        sortedEnd = runEnd;
      }
      if (isWorthKeeping(next, runEnd, to)) {
        sortStretch(stretch, next);
        runs.push(runEnd);
        stretch = runEnd;
        next = runEnd;
      } else {
        next = nextLook(stretch, next, runEnd, to);
      }
    }
    sortStretch(stretch, to);
    runs.mergeAll();
  }

  /**
   * Where to look for a run after one that was too short. Looking ever less often makes the search
   * all but free on random input.
   */
  private static int nextLook(int stretch, int runStart, int runEnd, int to) {
    boolean hint = runEnd - runStart >= HINT && runEnd - stretch < SMALL && to - runEnd > SMALL;
    int skip = hint ? 0 : Math.max(SMALL, runStart - stretch);
    return Math.max(runEnd, runStart + Math.min(skip, to - runStart));
  }

  private boolean isWorthKeeping(int start, int end, int to) {
    int length = end - start;
    if (length < (size < 4 * SMALL ? MIN_RUN_IF_SHORT : MIN_RUN)) {
      return false;
    }
    if (length > size / LONG_RUN) {
      return true;
    }
    boolean plateau = items.compare(start + 2, end - 3) == 0;
    if (keys != null && keys.beatScanning(plateau)) {
      return false;
    }
    if (plateau) {
      return length > MAX_SPLIT_OFF && (to - end < 2 || items.compare(end + 1, end - 3) != 0);
    }
    boolean mergingLoses = items.maxMerged() == 0 || (keys != null && keys.beatMerging());
    return !mergingLoses || to - end <= length / 2 + 2 || mergesCheaply(start, end);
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
        || (length > size / 128
            && (items.compare(near, quartile) < 0) == (items.compare(far, quartile) < 0));
  }

  private void sortStretch(int from, int to) {
    if (from < to) {
      Step.call(this, from, to);
    }
  }

  /** Sorts a stretch, and adds it to the runs in one piece or in several. */
  @Override
  public void run(int from, int to) {
    int length = to - from;
    if (length <= SHORT && length < size) { // More likely a few items out of place than noise.
      insertInChunks(from, to, size > SHORT ? CHUNK : 2 * CHUNK);
    } else if (length > items.maxSlice) {
      sortInPieces(from, to, length / (length / items.maxSlice + 1) + 1);
    } else if (keys == null || !trySortByKeys(from, to)) {
      sortByComparing(from, to);
    }
  }

  private boolean trySortByKeys(int from, int to) {
    int length = to - from;
    if (length >= 2 * CHUNK && length <= MAX_MERGED_TREND && items.hasTrend(from, to)) {
      insertInChunks(from, to, CHUNK);
      return true;
    }
    keys.lookIfRepaidBy(length);
    if (!keys.beatComparing(length)) {
      return false;
    }
    if (length > MAX_MERGED_TREND
        && !keys.beatMerging()
        && items.hasTrend(from, to)
        && items.isOrderedAt(NEAR, from, to)) {
      insertInChunks(from, to, CHUNK);
    } else if (length == size) {
      wholeOrder = keys.order(from, to);
    } else {
      items.rearrange(from, keys.order(from, to));
      runs.push(to);
    }
    return true;
  }

  private void sortByComparing(int from, int to) {
    int length = to - from;
    if (length <= items.maxMerged() && (length <= SHORT || !items.repeats(from, to))) {
      insertInChunks(from, to, 2 * CHUNK);
      return;
    }
    int distance = items.quicksort(from, to);
    if (distance == 0) {
      runs.push(to);
    } else {
      sortInPieces(from, to, distance);
    }
  }

  private void sortInPieces(int from, int to, int piece) {
    if (piece < MIN_PIECE && to - from <= items.maxSlice) {
      insertInChunks(from, to, CHUNK);
      return;
    }
    items.prepareToCut(from, to);
    for (int start = from, end; start < to; start = end) {
      end = start + Math.min(piece, to - start);
      sortedEnd = start + 1;
      sortStretch(start, end);
    }
  }

  private void insertInChunks(int from, int to, int chunk) {
    for (int start = from, end; start < to; start = end) {
      int runEnd = start == from && sortedEnd > from + 1 ? sortedEnd : items.makeRun(start, to);
      int left = to - start; // The last two chunks are of one length.
      end = Math.max(runEnd, start + (left < chunk ? left : Math.min(chunk, (left + 1) / 2)));
      items.extendRun(start, runEnd, end);
      runs.push(end);
    }
  }
}
