package org.dpqs.internal.object.plan;

import java.util.Comparator;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.common.Permutation;
import org.dpqs.internal.object.key.Order;
import org.dpqs.internal.object.key.Rows;
import org.dpqs.internal.object.order.ElementOrder;
import org.dpqs.internal.object.order.Insight;
import org.dpqs.internal.object.order.RowKeys;
import org.dpqs.internal.object.stable.Loops;
import org.jspecify.annotations.Nullable;

/** Objects that are sorted in their array. The row of each is the index at which it stands. */
final class ObjectSequence<T extends @Nullable Object> implements Sequence {
  private final T[] a;
  private final int size;
  private final @Nullable Comparator<? super T> c;
  private final Loops loops;
  private Loops.@Nullable Merger merger;

  /** For a range of so many elements. A null comparator means natural order. */
  ObjectSequence(T[] a, int size, @Nullable Comparator<? super T> c, Loops loops) {
    this.a = a;
    this.size = size;
    this.c = c;
    this.loops = loops;
  }

  @Override
  public int compare(int i, int j) {
    return Compare.<T>compare(c, a[i], a[j]);
  }

  @Override
  public int makeRun(int from, int to) {
    return loops.<T>makeRun(a, from, to, c);
  }

  @Override
  public void extendRun(int from, int next, int to) {
    loops.<T>extendRun(a, from, next, to, c);
  }

  @Override
  public void merge(int from, int mid, int to) {
    if (merger == null) {
      merger = loops.<T>merger(a, size, c);
    }
    merger.merge(from, mid, to);
  }

  @Override
  public Insight insight() {
    return Insight.into(c);
  }

  @Override
  public Order keys(int size) {
    return RowKeys.order(a, ElementOrder.describe(c, size));
  }

  @Override
  public Rows rows(int from, int to) {
    return Rows.range(from, to);
  }

  @Override
  public Loops.Quicksort quicksort(int from, int to) {
    return loops.<T>quicksort(a, from, to, c);
  }

  @Override
  public void rearrange(int from, int to, Permutation order) {
    order.apply(a, from);
  }
}
