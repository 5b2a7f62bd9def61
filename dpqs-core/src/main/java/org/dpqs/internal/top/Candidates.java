package org.dpqs.internal.top;

import java.util.Arrays;
import org.dpqs.internal.engine.LongDispatch;
import org.dpqs.internal.object.key.KeySorter;
import org.dpqs.internal.object.key.Rows;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.primitive.element.LongElements;

/**
 * The rows that may be among the k with the least keys. They stay in the order in which they came.
 */
final class Candidates {
  /** A short range gets its first bound after so many rows, beyond k. */
  private static final int FIRST_ROOM = 8;

  /**
   * The room doubles up to here, or it would be pruned too often where many rows beat the bound.
   */
  private static final int FULL_ROOM = 256;

  private final int k;
  private final int length;
  private int[] rows = {};
  private long[] keys = {};
  private long[] spare = {};
  private int size;

  /** For the best k of so many rows, where k is from 1 to that many. */
  Candidates(int k, int length) {
    this.k = k;
    this.length = length;
    makeRoom(FIRST_ROOM);
  }

  private void makeRoom(int room) {
    int capacity = k + Math.min(length - k, Math.max(k, room));
    if (capacity > rows.length) {
      rows = Arrays.copyOf(rows, capacity);
      keys = Arrays.copyOf(keys, capacity);
      spare = new long[k < length ? capacity : 0];
    }
  }

  boolean isFull() {
    return size == rows.length;
  }

  void add(int row, long key) {
    rows[size] = row;
    keys[size++] = key;
  }

  /** Keeps the best k, makes room for more, and returns the worst of those that it keeps. */
  int nextBound() {
    int worst = prune();
    makeRoom((int) Math.min(FULL_ROOM, 2L * (rows.length - k)));
    return worst;
  }

  /** Among equal keys it keeps the first. */
  private int prune() {
    System.arraycopy(keys, 0, spare, 0, size);
    LongDispatch.select(spare, 0, size, new int[] {k - 1});
    long bound = spare[k - 1];
    int ties = 0;
    for (int i = 0; i < k; i++) {
      ties += spare[i] == bound ? 1 : 0;
    }
    int worst = 0;
    int kept = 0;
    for (int i = 0; i < size; i++) {
      long key = keys[i];
      rows[kept] = rows[i];
      keys[kept] = key;
      if (key == bound && ties-- > 0) {
        worst = rows[kept++];
      } else {
        kept += LongElements.less(key, bound);
      }
    }
    size = kept;
    return worst;
  }

  /** The best k rows, best first. */
  int[] best() {
    if (size > k) {
      prune();
    }
    int[] best = KeySorter.sort(Rows.ofColumns(size), Order.ofRows(i -> keys[i]));
    for (int i = 0; i < size; i++) {
      best[i] = rows[best[i]];
    }
    return best;
  }
}
