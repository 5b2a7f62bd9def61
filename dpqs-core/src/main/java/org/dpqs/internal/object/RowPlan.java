package org.dpqs.internal.object;

import java.util.Comparator;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.key.KeyPlan;
import org.dpqs.internal.object.key.Ranking;
import org.dpqs.internal.object.key.RowSequence;
import org.dpqs.internal.object.key.RowSort;
import org.dpqs.internal.object.key.Rows;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.plan.RunPlan;
import org.dpqs.internal.object.plan.Sequence;
import org.dpqs.internal.object.plan.StretchPlan;
import org.jspecify.annotations.Nullable;

/**
 * The ways into the plan for data that stays where it is. Each looks for runs first, as a sort of
 * objects does. A null comparator means natural order.
 */
public final class RowPlan {
  private RowPlan() {}

  /** The indices of an array in its stable sorted order. */
  public static int[] argsort(@Nullable Object[] a, @Nullable Comparator<?> c) {
    RowSequence items = new RowSequence(a, c);
    if (a.length > 0 && !Compare.isUsers(c, a[0])) {
      KeyPlan.attach(items, Rows.of(a), Order.of(c), 0, a.length);
    }
    if (a.length > 0 && ObjectSort.mayCallUser(c, a[0])) {
      items.guardAsPartOf(a.length);
    }
    return items.sort(items.makeRun(0, a.length), a.length);
  }

  /** The positions of some rows in their stable sorted order. */
  public static int[] argsort(Rows rows, Order order) {
    // One number goes to the primitive sort, which finds the runs faster than comparing would.
    if (order.asKey().isNumber && rows.size() <= Sequence.MAX_SLICE) {
      return RowSort.sort(rows, order);
    }
    RowSequence items = new RowSequence(rows, null, order.asKey());
    KeyPlan.attach(items, rows, order, 0, rows.size());
    items.guardAsPartOf(rows.size());
    return items.sort(items.makeRun(0, rows.size()), rows.size());
  }

  /** Sorts a range of row numbers stably. It writes them only after it has read the last key. */
  public static void sort(int[] list, int from, int to, Order order) {
    int[] sorted = argsort(Rows.listed(list, from, to), order);
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = list[from + sorted[i]];
    }
    System.arraycopy(sorted, 0, list, from, sorted.length);
  }

  /**
   * Orders the rows that tie in a ranking by a column. A {@code first} column that is nearly sorted
   * is compared sooner than its keys are read.
   */
  public static void refine(
      Ranking ranking,
      @Nullable Object[] column,
      @Nullable Comparator<?> c,
      boolean descending,
      boolean first) {
    int size = column.length;
    boolean byKeys =
        !first
            || (size >= RunPlan.SMALL
                && !StretchPlan.hasTrend(new RowSequence(column, c), 0, size));
    Order order = byKeys ? KeyPlan.opened(Order.of(c), size) : Order.of(c);
    RowSort.refine(ranking, Rows.of(column), descending ? order.reversed() : order, byKeys);
  }
}
