package org.dpqs;

import java.util.List;
import org.dpqs.internal.loading.Copies;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.top.FirstKey;
import org.dpqs.internal.top.RowTop;
import org.dpqs.internal.top.TopSearch;
import org.jspecify.annotations.Nullable;

/** The way into the search for the best rows by a comparator, and the call of that. */
final class ComparatorTop extends RowTop implements TopSearch<PrimitiveComparator.OfInt> {
  private final PrimitiveComparator.OfInt c;

  /** The object that stands for one copy of this class; {@link #find} makes one for each search. */
  ComparatorTop() {
    this(null);
  }

  private ComparatorTop(PrimitiveComparator.OfInt c) {
    this.c = c;
  }

  /**
   * Each busy class of a comparator or of a first key gets its own copy of the search. Among eight
   * such classes, a long range then takes a fifth of the time. This holder is not copied.
   */
  private static final class Copied {
    static final Copies<TopSearch<PrimitiveComparator.OfInt>> COPIES =
        new Copies<>(
            4_000_000,
            new ComparatorTop(),
            List.of("org.dpqs.internal.top.FirstKey", "org.dpqs.internal.top.RowTop"));
  }

  /** For a k from 1 to the length of the range. */
  static int[] least(int from, int to, int k, PrimitiveComparator.OfInt c) {
    Order keys = c instanceof RowComparator rows ? rows.order() : null;
    Key first = keys == null ? null : FirstKey.read(keys);
    Class<?> callee = first == null ? c.getClass() : first.function.getClass();
    Copied.COPIES.addWork(callee, to - from);
    return Copied.COPIES.codeFor(callee).find(from, to, k, c, keys);
  }

  @Override
  public int[] find(
      int from, int to, int k, PrimitiveComparator.OfInt order, @Nullable Order keys) {
    return new ComparatorTop(order).find(from, to, k, keys);
  }

  @Override
  protected int compare(int x, int y) {
    return c.compare(x, y);
  }

  @Override
  protected void sort(int[] rows, int size) {
    DualPivot.sort(rows, 0, size, c);
  }
}
