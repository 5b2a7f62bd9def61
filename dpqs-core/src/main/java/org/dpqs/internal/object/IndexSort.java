package org.dpqs.internal.object;

import java.util.Comparator;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.key.KeySorter;
import org.dpqs.internal.object.key.OffsetSequence;
import org.dpqs.internal.object.key.Ranking;
import org.dpqs.internal.object.key.Rows;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.plan.Doubt;
import org.dpqs.internal.object.plan.RunPlan;
import org.dpqs.internal.object.plan.SecondOpinion;
import org.dpqs.internal.object.plan.Sequence;
import org.dpqs.internal.object.word.WordSort;
import org.jspecify.annotations.Nullable;

/**
 * The ways into the plan and the key sort for data that stays where it is. Each settles a {@link
 * Doubt} on boxed rows. A null comparator means natural order.
 */
public final class IndexSort {
  private IndexSort() {}

  /** The indices of an array in its stable sorted order. */
  public static int[] argsort(@Nullable Object[] a, @Nullable Comparator<?> c) {
    OffsetSequence items = new OffsetSequence(a, c, a.length);
    if (a.length > 0 && !Compare.isUsers(c, a[0])) {
      items.keys = KeySorter.keysOf(Rows.of(a), Order.of(c), 0, a.length);
    }
    try {
      return items.sort(items.makeRun(0, a.length), a.length);
    } catch (Doubt doubt) {
      return secondOpinion(Rows.of(a), Order.of(c), doubt);
    }
  }

  /** The positions of some rows in their stable sorted order. */
  public static int[] argsort(Rows rows, Order order) {
    try {
      // One number is read faster than its runs are found by comparing.
      if (order.asKey().isNumber && rows.size() <= Sequence.MAX_SLICE) {
        return KeySorter.sort(rows, order);
      }
      OffsetSequence items = new OffsetSequence(rows, null, order.asKey());
      items.keys = KeySorter.keysOf(rows, order, 0, rows.size());
      return items.sort(items.makeRun(0, rows.size()), rows.size());
    } catch (Doubt doubt) {
      return secondOpinion(rows, order, doubt);
    }
  }

  /** The same by the key sort alone, in scratch that serves again. The array may be longer. */
  public static int[] byKeys(Rows rows, Order order, WordSort scratch) {
    try {
      return KeySorter.sort(rows, KeySorter.opened(order, rows.size()), scratch);
    } catch (Doubt doubt) {
      return secondOpinion(rows, order, doubt);
    }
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
   * A new ranking, in which the rows that tie in an earlier one are ordered by a column. Without an
   * earlier one all tie, and a column that is nearly sorted is compared sooner than its keys are
   * read.
   */
  public static Ranking refine(
      @Nullable Ranking earlier,
      @Nullable Object[] column,
      @Nullable Comparator<?> c,
      boolean descending) {
    int size = column.length;
    boolean byKeys =
        earlier != null
            || (size >= RunPlan.SMALL && !new OffsetSequence(column, c, size).hasTrend(0, size));
    Order order = byKeys ? KeySorter.opened(Order.of(c), size) : Order.of(c);
    return refine(earlier, Rows.of(column), descending ? order.reversed() : order, byKeys);
  }

  /** The same by any order of the rows. Unless it goes {@code byKeys}, it only compares. */
  public static Ranking refine(@Nullable Ranking earlier, Rows rows, Order order, boolean byKeys) {
    try {
      return KeySorter.refine(earlier, rows, order, byKeys);
    } catch (Doubt doubt) {
      int[] ranks = earlier == null ? new int[rows.size()] : earlier.ranks();
      Order whole = Order.ofRows(row -> ranks[row]).then(order);
      int[] sorted = secondOpinion(rows, whole, doubt);
      Ranking ranking = new Ranking(sorted);
      for (int i = 1; i < sorted.length; i++) {
        if (sorted[i] > sorted[i - 1]
            && rows.compare(whole.asKey(), sorted[i], sorted[i - 1]) == 0) {
          ranking.tie(i - 1, i + 1);
        }
      }
      return ranking;
    }
  }

  private static int[] secondOpinion(Rows rows, Order order, Doubt doubt) {
    Key key = order.asKey();
    return SecondOpinion.argsort(rows.size(), (i, j) -> rows.compare(key, i, j), doubt);
  }
}
