package org.dpqs.internal.object.plan;

import java.util.Comparator;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.key.Order;
import org.dpqs.internal.object.key.Rows;
import org.dpqs.internal.object.order.ElementOrder;
import org.dpqs.internal.object.order.Insight;
import org.dpqs.internal.object.order.RowKeys;
import org.dpqs.internal.object.stable.BusyLoops;
import org.dpqs.internal.object.stable.Loops;
import org.jspecify.annotations.Nullable;

/** The indices of an array of objects, in the order of a comparator of those objects. */
final class ColumnSequence<T extends @Nullable Object> extends RowSequence {
  private final T[] column;
  private final @Nullable Comparator<? super T> c;
  private final Loops loops;

  /** A null comparator means natural order. */
  ColumnSequence(T[] column, @Nullable Comparator<? super T> c) {
    super(column.length);
    this.column = column;
    this.c = c;
    this.loops = BusyLoops.of(column, 0, column.length, c);
  }

  @Override
  int compareRows(int x, int y) {
    return Compare.<T>compare(c, column[x], column[y]);
  }

  @Override
  public Insight insight() {
    return Insight.into(c);
  }

  @Override
  public Order keys(int size) {
    return RowKeys.order(column, ElementOrder.describe(c, size));
  }

  @Override
  public Rows rows(int from, int to) {
    return Rows.range(from, to);
  }

  @Override
  public Loops.Quicksort quicksort(int from, int to) {
    return loops.<T>quicksort(column, from, to, c);
  }
}
