package org.dpqs.internal.object.plan;

import org.dpqs.internal.count.Sample;
import org.dpqs.internal.object.common.Step;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the method for each stretch of one sort, and adds what it has sorted to the runs.
 *
 * <pre>
 *   a short one between runs       -> insertion in chunks
 *   one too long for the scratch   -> slices, each as a stretch
 *   one whose order has keys       -> the key sort
 *   a short one with no repeats    -> insertion in chunks
 *   any other                      -> the quicksort
 * </pre>
 *
 * <p>Where the disorder turns out to be only local, as in a trend, pieces are sorted instead. They
 * merge at little cost. No result depends on such a guess being right.
 */
public final class StretchPlan implements Step {
  /** Up to this size, insertion and a merge or two beat setting up a quicksort. */
  private static final int SHORT = 128;

  /** The length to which insertion extends a short run; twice that where there is no order. */
  private static final int CHUNK = 32;

  /** In a smaller piece of a stretch, the sample that finds its order is too large a share. */
  private static final int MIN_PIECE = 2048;

  /** Up to this size, a trend is merged sooner than any keys are found and sorted. */
  private static final int MAX_MERGED_TREND = 512;

  private static final int TREND_PROBES = 6;
  private static final int TIE_PROBES = 7;

  private final Sequence items;
  private final @Nullable Keys keys;
  private final int size;
  private final RunStack runs;

  StretchPlan(Sequence items, int size, RunStack runs) {
    this.items = items;
    this.keys = items.keys;
    this.size = size;
    this.runs = runs;
  }

  /**
   * So many items are yet to be cut into runs. Those may merge cheaply, so few count as unsorted.
   */
  void expectRunsIn(int count) {
    if (keys != null && count >= SHORT) {
      keys.lookIfRepaidBy(count / 32);
    }
  }

  /** Whether a stretch is sorted faster than runs that interleave are merged. */
  boolean beatsMerging() {
    return items.maxMerged() == 0 || (keys != null && keys.beatMerging());
  }

  @Override
  public void run(int from, int sortedEnd, int to) {
    int length = to - from;
    int piece;
    if (length <= SHORT && length < size) { // More likely a few items out of place than noise.
      piece = size > SHORT ? CHUNK : 2 * CHUNK;
    } else if (length > items.maxSlice) {
      piece = length / (length / items.maxSlice + 1) + 1;
    } else {
      piece = sortWhole(from, to);
    }
    if (piece == 1) {
      runs.push(to);
    } else if (piece <= 2 * CHUNK) {
      insertInChunks(from, sortedEnd, to, piece);
    } else {
      sortInPieces(from, to, piece);
    }
  }

  /** Sorts a stretch and returns 1, or returns the length of the pieces to sort instead. */
  private int sortWhole(int from, int to) {
    int length = to - from;
    if (keys != null) {
      if (length >= 2 * CHUNK && length <= MAX_MERGED_TREND && hasTrend(items, from, to)) {
        return CHUNK;
      }
      keys.lookIfRepaidBy(length);
      if (keys.beatComparing(length)) {
        if (length > MAX_MERGED_TREND && !keys.beatMerging() && hasTrend(items, from, to)) {
          return pieceFor(length / 16);
        }
        keys.sort(from, to);
        return 1;
      }
    }
    if (length <= items.maxMerged() && (length <= SHORT || !repeats(from, to))) {
      return 2 * CHUNK;
    }
    int stride = items.quicksort(from, to);
    return stride == 1 ? 1 : pieceFor(stride);
  }

  /** The pieces for items that lie about so far from their places. */
  private static int pieceFor(int distance) {
    return distance < MIN_PIECE ? CHUNK : distance;
  }

  private void sortInPieces(int from, int to, int piece) {
    items.prepareToCut(from, to);
    for (int start = from, end; start < to; start = end) {
      end = start + Math.min(piece, to - start);
      Step.call(this, start, start + 1, end);
    }
  }

  private void insertInChunks(int from, int sortedEnd, int to, int chunk) {
    for (int start = from, end; start < to; start = end) {
      int runEnd = start == from && sortedEnd > from + 1 ? sortedEnd : items.makeRun(start, to);
      int left = to - start; // The last two chunks are of one length.
      end = Math.max(runEnd, start + (left < chunk ? left : Math.min(chunk, (left + 1) / 2)));
      items.extendRun(start, runEnd, end);
      runs.push(end);
    }
  }

  /** Whether some evenly spaced items rise or fall, as they do in one random range of 360. */
  public static boolean hasTrend(Sequence items, int from, int to) {
    int stride = (to - from) / TREND_PROBES;
    int balance = 0;
    for (int steps = 1; steps < TREND_PROBES; steps++) {
      int i = from + stride / 2 + steps * stride;
      balance += Integer.signum(items.compare(i, i - stride));
      if (Math.abs(balance) != steps) {
        return false;
      }
    }
    return true;
  }

  /** Whether any two of a few items tie. */
  private boolean repeats(int from, int to) {
    int stride = (to - from) / TIE_PROBES;
    for (int i = 1; i < TIE_PROBES; i++) {
      for (int j = 0; j < i; j++) {
        if (items.compare(Sample.index(from, stride, i), Sample.index(from, stride, j)) == 0) {
          return true;
        }
      }
    }
    return false;
  }
}
