package org.dpqs.internal.top;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.ObjIntConsumer;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.plan.IntSequence;
import org.dpqs.internal.object.plan.RunPlan;
import org.jspecify.annotations.Nullable;

/**
 * The first k rows of a stable order. The k-th so far is the bound. A row that ties with the bound
 * comes later than it, and so is left out. A few rows are kept in order by insertion. For more, new
 * ones collect behind them, and all are sorted when the buffer is full.
 */
public final class RowTop extends IntSequence {
  /** Up to this k, moving the rows for each insertion costs less than a sort now and then. */
  private static final int MAX_INSERTED = 128;

  private static final int MAX_TRUST = 12;

  private final int k;
  private final IntBinaryOperator order;
  private final ObjIntConsumer<int[]> sort;
  private int size;

  /** Positive while most rows miss the bound. Else asking the bound first would waste a call. */
  private int trust = 1;

  private RowTop(int k, int length, IntBinaryOperator order, ObjIntConsumer<int[]> sort) {
    // It only inserts, with no guard.
    super(new int[k <= MAX_INSERTED ? k + 1 : k + Math.min(length - k, k)], 0);
    this.k = k;
    this.order = order;
    this.sort = sort;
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
        : new RowTop(Math.min(k, to - from), to - from, order, sort)
            .find(from, to, firstKey == null ? null : new Sieve(firstKey));
  }

  private int[] find(int from, int to, @Nullable Sieve sieve) {
    for (; size < (k <= MAX_INSERTED ? k : a.length); size++) {
      a[size] = from + size;
    }
    int next = from + size;
    if (k < RunPlan.SMALL) {
      extendRun(0, 1, k);
    } else {
      prune();
    }
    while (next < to) {
      int count = Math.min(Math.min(Long.SIZE, to - next), next - from); // Early bounds are poor.
      long block = -1L >>> -count;
      offer(next, sieve == null ? block : sieve.mayPrecede(next, block, a[k - 1]));
      next += count;
    }
    if (size > k) {
      prune();
    }
    return Arrays.copyOf(a, k);
  }

  /** Offers the rows {@code first + i} for each bit i that is set. */
  private void offer(int first, long block) {
    for (; block != 0; block &= block - 1) {
      int row = first + Long.numberOfTrailingZeros(block);
      if (k <= MAX_INSERTED) {
        trust = tryInsert(row) ? Math.max(-MAX_TRUST, trust - 3) : Math.min(MAX_TRUST, trust + 1);
      } else if (order.applyAsInt(row, a[k - 1]) < 0) {
        a[size++] = row;
        if (size == a.length) {
          prune();
        }
      }
    }
  }

  /** Inserts a row if it is among the best so far, and returns whether it is. */
  private boolean tryInsert(int row) {
    if (trust > 0 && order.applyAsInt(row, a[k - 1]) >= 0) {
      return false;
    }
    int rivals = trust > 0 ? k - 1 : k;

    a[rivals] = row;
    if (rivals > 0) {
      extendRun(0, rivals, rivals + 1);
    }
    return rivals < k || a[k] != row;
  }

  private void prune() {
    sort.accept(a, size);
    size = k;
  }

  @Override
  protected int compareValues(int x, int y) {
    return order.applyAsInt(x, y);
  }
}
