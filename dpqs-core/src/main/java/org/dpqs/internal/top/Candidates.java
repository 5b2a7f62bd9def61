package org.dpqs.internal.top;

import org.dpqs.internal.engine.LongDispatch;
import org.dpqs.internal.object.key.Key;
import org.dpqs.internal.object.key.Order;
import org.dpqs.internal.object.key.Rows;
import org.dpqs.internal.object.plan.RowPlan;
import org.dpqs.internal.primitive.element.LongElements;

/**
 * The rows that may be among the k with the least keys. They stay in the order in which they came.
 */
final class Candidates {
  /** A smaller buffer would be pruned too often, where many rows beat the bound. */
  private static final int MIN_ROOM = 256;

  private final int k;
  private final int[] rows;
  private final long[] keys;
  private final long[] spare;
  private int size;

  /** For the best k of so many rows, where k is from 1 to that many. */
  Candidates(int k, int length) {
    this.k = k;
    this.rows = new int[capacity(k, length)];
    this.keys = new long[rows.length];
    this.spare = new long[k < length ? rows.length : 0];
  }

  /** The length of a buffer for the best k of so many rows. */
  static int capacity(int k, int length) {
    return k + Math.min(length - k, Math.max(k, MIN_ROOM));
  }

  boolean isFull() {
    return size == rows.length;
  }

  void add(int row, long key) {
    rows[size] = row;
    keys[size++] = key;
  }

  /** Keeps the best k, and returns the worst of those. Among equal keys it keeps the first. */
  int prune() {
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
    int[] best = RowPlan.argsort(Rows.range(0, size), new Order(new Key.OfNumber(i -> keys[i])));
    for (int i = 0; i < size; i++) {
      best[i] = rows[best[i]];
    }
    return best;
  }
}
