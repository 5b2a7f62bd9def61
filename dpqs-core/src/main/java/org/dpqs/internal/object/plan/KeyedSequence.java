package org.dpqs.internal.object.plan;

import java.util.Comparator;
import org.dpqs.internal.object.key.Gain;
import org.dpqs.internal.object.key.Order;
import org.dpqs.internal.object.key.Rows;
import org.dpqs.internal.object.order.Insight;
import org.dpqs.internal.object.order.RowKeys;
import org.dpqs.internal.object.stable.BusyLoops;
import org.dpqs.internal.object.stable.Loops;

/** Row numbers, in an order whose keys are given. */
final class KeyedSequence extends RowSequence implements Comparator<Integer> {
  private final Rows rows;
  private final Order order;

  KeyedSequence(Rows rows, Order order) {
    super(rows.size());
    this.rows = rows;
    this.order = order;
  }

  @Override
  int compareRows(int x, int y) {
    return order.compare(rows.at(x), rows.at(y));
  }

  /** Compares two positions for the quicksort, which takes objects. */
  @Override
  public int compare(Integer x, Integer y) {
    return compareRows(x, y);
  }

  @Override
  public Insight insight() {
    return Insight.DIRECT;
  }

  @Override
  public Order keys(int size) {
    return RowKeys.open(order, size);
  }

  /** Even a key that must be compared is read half as often by the key sort as by the quicksort. */
  @Override
  public Gain gain(Order keys, int from, int to) {
    Gain gain = super.gain(keys, from, to);
    return gain.isNone() ? new Gain(0, false) : gain;
  }

  @Override
  public Rows rows(int from, int to) {
    return rows.part(from, to);
  }

  @Override
  public Loops.Quicksort quicksort(int from, int to) {
    return BusyLoops.of(this, to - from).<Integer>quicksort(i -> from + i, to - from, this);
  }
}
