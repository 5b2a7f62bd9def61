package org.dpqs.internal.object.plan;

import org.dpqs.internal.object.common.Permutation;
import org.dpqs.internal.object.key.RowSort;
import org.dpqs.internal.object.order.Insight;
import org.dpqs.internal.object.stable.Loops;
import org.dpqs.internal.object.stable.RunStack;
import org.jspecify.annotations.Nullable;

/** Chooses the method for each stretch of one sort, and adds what it has sorted to the runs. */
final class StretchPlan {
  private enum Method {
    /** The key sort. */
    KEYS,
    /** The key sort on one slice after another, which are then merged, to spare the heap. */
    SLICES,
    /** Insertion in chunks, which are then merged. */
    CHUNKS,
    QUICKSORT
  }

  /** Up to this size, insertion and a merge or two beat setting up a quicksort. */
  private static final int SHORT = 128;

  /**
   * The same holds up to this size unless values repeat. Without a copy, merging runs at 0.9 of the
   * JDK's speed there and the quicksort at 0.8. Beyond it, the quicksort compares less often.
   */
  private static final int MAX_MERGED = 999;

  /** The length to which insertion extends a short run; twice that where there is no order. */
  private static final int CHUNK = 32;

  /** In a smaller piece of a stretch, the sample that finds its order is too large a share. */
  private static final int MIN_PIECE = 2048;

  private final Sequence items;
  private final int first;
  private final int size;
  private final RunStack runs;

  /** Null until enough is unsorted to repay looking for keys. */
  private @Nullable Keys keys;

  StretchPlan(Sequence items, int from, int to, RunStack runs) {
    this.items = items;
    this.first = from;
    this.size = to - from;
    this.runs = runs;
  }

  /**
   * So many items are yet to be cut into runs. Those may merge cheaply, so few count as unsorted.
   */
  void expectRunsIn(int count) {
    if (count >= SHORT) {
      findKeysFor(count / 32);
    }
  }

  /** Whether keys have been found that sort faster than runs merge. */
  boolean keysBeatMerging() {
    return keys != null && keys.gain().beatsMerging();
  }

  private void findKeysFor(int unsorted) {
    if (keys == null && items.insight().repays(unsorted)) {
      keys = Keys.of(items, first, first + size);
    }
  }

  /** Sorts a stretch that is known to ascend up to {@code sortedEnd}. */
  void sort(int from, int sortedEnd, int to) {
    if (from == to) {
      return;
    }
    if (isNearlySorted(from, to)) {
      insertInChunks(from, sortedEnd, to, size > SHORT ? CHUNK : 2 * CHUNK);
      return;
    }
    findKeysFor(to - from);
    switch (choose(from, to)) {
      case KEYS -> sortByKeys(from, sortedEnd, to);
      case SLICES -> sortInPieces(from, sortedEnd, to, (int) Keys.MAX_ROWS);
      case CHUNKS -> insertInChunks(from, sortedEnd, to, 2 * CHUNK);
      case QUICKSORT -> quicksort(from, sortedEnd, to);
    }
  }

  /**
   * A short stretch between runs is more likely a few items out of place than noise. One that is
   * just long enough to have its comparator opened is probed first, as that may save the opening.
   */
  private boolean isNearlySorted(int from, int to) {
    int length = to - from;
    return (length <= SHORT && length < size)
        || (length >= Insight.MIN_OPENED && length <= 2 * SHORT && Probes.rises(items, from, to));
  }

  private Method choose(int from, int to) {
    int length = to - from;
    if (keys != null && length >= keys.gain().minRows()) {
      return length <= Keys.MAX_ROWS ? Method.KEYS : Method.SLICES;
    }
    return length <= SHORT || (length <= MAX_MERGED && !Probes.repeats(items, from, to))
        ? Method.CHUNKS
        : Method.QUICKSORT;
  }

  // The first two methods may find in a sorted sample that the disorder is only local, as in a
  // trend or a random walk. Pieces as long as the sample's stride then merge at little cost.

  private void sortByKeys(int from, int sortedEnd, int to) {
    if (!keysBeatMerging() && to - from >= 2 * CHUNK) {
      Loops.Quicksort glance = items.quicksort(from, to);
      glance.refine();
      if (glance.isLocal()) {
        sortInPieces(from, sortedEnd, to, glance.stride());
        return;
      }
    }
    items.rearrange(from, to, RowSort.sort(items.rows(from, to), keys.order()));
    runs.push(to);
  }

  private void quicksort(int from, int sortedEnd, int to) {
    Loops.Quicksort sort = items.quicksort(from, to);
    for (sort.refine(); sort.stride() > 1; sort.refine()) {
      if (sort.isLocal()) {
        sortInPieces(from, sortedEnd, to, sort.stride());
        return;
      }
    }
    items.rearrange(from, to, Permutation.of(sort.finish()));
    runs.push(to);
  }

  private void sortInPieces(int from, int sortedEnd, int to, int piece) {
    if (piece < MIN_PIECE) {
      insertInChunks(from, sortedEnd, to, CHUNK);
      return;
    }
    items.prepareToCut(from, to);
    for (int start = from, end; start < to; start = end) {
      end = start + Math.min(piece, to - start);
      sort(start, start + 1, end);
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
}
