package org.dpqs.internal.top;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.ObjIntConsumer;
import org.dpqs.internal.object.key.Key;
import org.jspecify.annotations.Nullable;

/**
 * The first k rows of a stable order. A full buffer is sorted, and its k-th row becomes the bound.
 * A row that ties with the bound comes later than it, and so is left out.
 */
public final class RowTop {
  private final int k;
  private final IntBinaryOperator order;
  private final ObjIntConsumer<int[]> sort;
  private final int[] rows;
  private int size;

  private RowTop(int k, int length, IntBinaryOperator order, ObjIntConsumer<int[]> sort) {
    this.k = k;
    this.order = order;
    this.sort = sort;
    this.rows = new int[Candidates.capacity(k, length)];
  }

  /**
   * Finds the first k rows of a range, for a k from 0 on.
   *
   * @param firstKey the first key of the order, if it shows its keys
   * @param sort sorts so many rows at the front of an array stably by the order
   */
  public static int[] of(
      int from,
      int to,
      int k,
      IntBinaryOperator order,
      @Nullable Key firstKey,
      ObjIntConsumer<int[]> sort) {
    return k == 0 || from == to
        ? new int[0]
        : new RowTop(Math.min(k, to - from), to - from, order, sort).find(from, to, firstKey);
  }

  private int[] find(int from, int to, @Nullable Key firstKey) {
    for (; size < rows.length; size++) {
      rows[size] = from + size;
    }
    int next = from + size;
    prune();
    for (int count; next < to; next += count) {
      count = Math.min(Long.SIZE, to - next);
      long block = -1L >>> -count;
      offer(next, firstKey == null ? block : Sieve.mayPrecede(firstKey, next, block, rows[k - 1]));
    }
    if (size > k) {
      prune();
    }
    return Arrays.copyOf(rows, k);
  }

  /** Offers the rows {@code first + i} for each bit i that is set. */
  private void offer(int first, long block) {
    for (; block != 0; block &= block - 1) {
      int row = first + Long.numberOfTrailingZeros(block);
      if (order.applyAsInt(row, rows[k - 1]) < 0) {
        rows[size++] = row;
        if (size == rows.length) {
          prune();
        }
      }
    }
  }

  private void prune() {
    sort.accept(rows, size);
    size = k;
  }
}
