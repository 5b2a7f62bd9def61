package org.dpqs.internal.object.plan;

import java.util.Comparator;
import org.dpqs.internal.object.key.Key;
import org.dpqs.internal.object.key.Order;
import org.dpqs.internal.object.key.Ranking;
import org.dpqs.internal.object.key.RowSort;
import org.dpqs.internal.object.key.Rows;
import org.dpqs.internal.object.order.ElementOrder;
import org.dpqs.internal.object.order.RowKeys;
import org.jspecify.annotations.Nullable;

/**
 * The ways into the plan for data that stays where it is. Each looks for runs first, as a sort of
 * objects does. A null comparator means natural order.
 */
public final class RowPlan {
  private RowPlan() {}

  /** The indices of an array in its stable sorted order. */
  public static <T extends @Nullable Object> int[] argsort(
      T[] a, @Nullable Comparator<? super T> c) {
    return RunPlan.sort(new ColumnSequence<T>(a, c));
  }

  /** The positions of some rows in their stable sorted order. */
  public static int[] argsort(Rows rows, Order order) {
    // One number goes to the primitive sort, which finds the runs faster than comparing would.
    boolean oneNumber = order.size() == 1 && order.key(0) instanceof Key.OfNumber;
    return oneNumber && rows.size() <= Keys.MAX_ROWS
        ? RowSort.sort(rows, order).toArray()
        : RunPlan.sort(new KeyedSequence(rows, order));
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
   * Ranks all rows of a column. The key sort finds the ties as it goes, whereas the plan leaves
   * them to one more pass. So the plan is asked only where the column is nearly sorted, or has no
   * keys.
   */
  public static <T extends @Nullable Object> Ranking rank(
      T[] column, @Nullable Comparator<? super T> c, boolean descending) {
    int size = column.length;
    Ranking ranking = new Ranking(Rows.range(0, size));
    ColumnSequence<T> rows =
        new ColumnSequence<T>(column, descending ? ElementOrder.of(c).reversed() : c);
    if (size >= RunPlan.SMALL && !Probes.hasTrend(rows, 0, size)) {
      Order order = rows.keys(size);
      if (rows.gain(order, 0, size).minRows() <= size) {
        RowSort.refine(ranking, order);
        return ranking;
      }
    }
    int[] sorted = RunPlan.sort(rows);
    ranking.rearrange(0, size, sorted);
    for (int i = 1; i < size; i++) {
      ranking.setTie(i, rows.compareRows(sorted[i], sorted[i - 1]) == 0);
    }
    return ranking;
  }

  /** Orders the rows that tie in a ranking by one more column. */
  public static <T extends @Nullable Object> Ranking refine(
      Ranking ranking, T[] column, @Nullable Comparator<? super T> c, boolean descending) {
    Order order = RowKeys.order(column, ElementOrder.describe(c, column.length));
    RowSort.refine(ranking, descending ? order.reversed() : order);
    return ranking;
  }
}
