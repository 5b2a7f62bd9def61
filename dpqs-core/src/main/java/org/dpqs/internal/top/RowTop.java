package org.dpqs.internal.top;

import java.util.Arrays;
import org.dpqs.internal.object.order.Order;
import org.jspecify.annotations.Nullable;

/**
 * The first k rows of a stable order. The k-th so far is the bound. A row that ties with the bound
 * comes later than it, and so is left out. A few rows are kept in order by insertion, which takes
 * half the comparisons of a heap and no sort at the end. For more, new ones collect behind them,
 * and all are sorted when the buffer is full.
 */
public abstract class RowTop {
  /** Up to this k, moving the rows for each insertion costs less than a sort now and then. */
  private static final int MAX_INSERTED = 128;

  // A row that gets in counts three and one that misses takes one off. Above half, most get in.
  private static final int GOT_IN = 3;
  private static final int MAX_SCORE = 12;

  /** With fewer in a row at the front, trying there first would cost more calls than it saves. */
  private static final int MIN_FALLING = 8;

  private int k;
  private int @Nullable [] rows;
  private @Nullable FirstKey firstKey;

  protected abstract int compare(int x, int y);

  /** Sorts so many rows at the front of an array stably. */
  protected abstract void sort(int[] rows, int size);

  /** Does what {@link TopSearch#find} says. */
  protected final int[] find(int from, int to, int k, @Nullable Order keys) {
    this.k = k;
    this.rows = new int[k <= MAX_INSERTED ? k : k + Math.min(to - from - k, k)];
    this.firstKey =
        keys == null || to - from < 2 || FirstKey.read(keys) == null
            ? null
            : new FirstKey(keys, k + 1);
    while (!(k <= MAX_INSERTED ? tryInsertAll(from, to) : tryCollectAll(from, to))) {
      firstKey = null; // It has moved, so both keys of a pair must be read back to back.
    }
    return rows.length == k ? rows : Arrays.copyOf(rows, k);
  }

  /**
   * While most rows get in, asking the bound first would waste a call. While each is the best so
   * far, the next is tried at the front first.
   */
  private boolean tryInsertAll(int from, int to) {
    int score = 0;
    int gotToFront = 0;
    for (int row = from; row < to; row++) {
      int rivals = Math.min(row - from, k);
      if (rivals == k && score <= MAX_SCORE / 2) {
        int candidate = nextCandidate(row, to);
        if (candidate == to) {
          break;
        }
        score = Math.max(0, score - (candidate - row));
        gotToFront = candidate > row ? 0 : gotToFront;
        row = candidate;
        rivals -= firstKey == null ? 1 : 0; // It is known to beat the bound.
      }
      int place = insert(row, rivals, gotToFront >= MIN_FALLING);
      score = place < k ? Math.min(MAX_SCORE, score + GOT_IN) : Math.max(0, score - 1);
      gotToFront = place == 0 ? gotToFront + 1 : 0;
    }
    for (int place = 0; firstKey != null && place < k; place++) {
      if (firstKey.hasMoved(rows[place], place)) {
        return false;
      }
    }
    return true;
  }

  /** Finds the place of a row among so many, and puts it there unless that is k. */
  private int insert(int row, int rivals, boolean falling) {
    if (firstKey != null) {
      firstKey.keep(row, k);
    }
    int place = falling && !precedes(row, 0) ? 1 : 0;
    int left = falling && place == 0 ? 0 : rivals - place;
    while (left > 0) {
      int before = precedes(row, place + (left >>> 1)) ? 1 : 0;
      place += ((left >>> 1) + 1) & (before - 1);
      left = (left - 1 + before) >>> 1;
    }
    if (place < k) {
      int end = Math.min(rivals, k - 1);
      if (place < end) { // At k = 1, a call that moves nothing would be much of the work.
        System.arraycopy(rows, place, rows, place + 1, end - place);
      }
      rows[place] = row;
      if (firstKey != null) {
        firstKey.insert(k, place, end);
      }
    }
    return place;
  }

  /** The first key of the row is kept at k. */
  private boolean precedes(int row, int place) {
    if (firstKey != null) {
      int sign = firstKey.compareAt(k, place);
      if (firstKey.decides || sign != 0) {
        return sign < 0;
      }
    }
    return compare(row, rows[place]) < 0;
  }

  private boolean tryCollectAll(int from, int to) {
    int size = 0;
    for (; size < rows.length; size++) {
      rows[size] = from + size;
    }
    for (int row = from + size; row < to; ) {
      sort(rows, size);
      if (firstKey != null) {
        firstKey.keep(rows[k - 1], k - 1);
      }
      for (size = k; size < rows.length && (row = nextCandidate(row, to)) < to; row++) {
        if (firstKey == null || firstKey.decides || compare(row, rows[k - 1]) < 0) {
          rows[size++] = row;
        }
      }
      if (firstKey != null && firstKey.hasMoved(rows[k - 1], k - 1)) {
        return false;
      }
    }
    sort(rows, size);
    return true;
  }

  /** The next row that beats the bound, or by its first key may do so; or {@code to}. */
  private int nextCandidate(int from, int to) {
    if (firstKey != null) {
      return firstKey.nextCandidate(from, to, k - 1);
    }
    int bound = rows[k - 1];
    int row = from;
    while (row < to && compare(row, bound) >= 0) {
      row++;
    }
    return row;
  }
}
