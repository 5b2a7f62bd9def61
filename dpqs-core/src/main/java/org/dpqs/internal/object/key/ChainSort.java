package org.dpqs.internal.object.key;

import org.dpqs.internal.object.common.Permutation;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.stable.KnownOrder;
import org.jspecify.annotations.Nullable;

/** The key sort: by the first key of an {@link Order}, then each group of ties by the next. */
public final class ChainSort implements KnownOrder {
  /** So many elements are asked for a first key that is not null. */
  private static final int PROBES = 16;

  /** Fewer strings are compared faster than they go through rounds. */
  private static final int MIN_TEXT = 101;

  private final Order order;
  private final boolean text;

  private ChainSort(Order order, boolean text) {
    this.order = order;
    this.text = text;
  }

  /** The sort for a range; or null if the first key must be compared, as nothing is then gained. */
  public static @Nullable KnownOrder of(Order order, @Nullable Object[] a, int from, int to) {
    Key key = order.key(0);
    // A key inside a null check may be read only if two elements get that far.
    @Nullable Object[] probes = new Object[Math.min(PROBES, to - from)];
    for (int i = 0; i < probes.length; i++) {
      probes[i] = a[from + i * ((to - from) / probes.length)];
    }
    int count = probes.length;
    for (; key.order() instanceof Order inner; key = inner.key(0)) {
      int kept = 0;
      for (int i = 0; i < count; i++) {
        probes[kept] = key.of(probes[i]);
        kept += probes[kept] == null ? 0 : 1;
      }
      count = kept < 2 ? 0 : kept;
    }
    if (key.isPrimitive()) {
      return new ChainSort(order, false);
    }
    for (int i = 0; i < count && !key.isOpaque(); i++) {
      Object x = key.of(probes[i]);
      if (x != null) {
        boolean text = x instanceof String;
        return (text ? to - from >= MIN_TEXT : Words.of(x) != null)
            ? new ChainSort(order, text)
            : null;
      }
    }
    return null;
  }

  @Override
  public boolean beatsMerging() {
    return !text
        && order.size() == 1
        && !(order.key(0).order() instanceof Order inner && inner.size() > 1);
  }

  @Override
  public Permutation order(@Nullable Object[] a, int from, int to) {
    return refine(new Ranking(to - from), order, a, from, true).permutation();
  }

  /**
   * Refines a ranking by the elements from {@code base} on. A {@code last} step forgets the ties.
   */
  public static Ranking refine(
      Ranking ranking, Order order, @Nullable Object[] a, int base, boolean last) {
    refine(ranking, order, a, base, null, last);
    return ranking;
  }

  private static void refine(
      Ranking ranking,
      Order order,
      @Nullable Object[] a,
      int base,
      @Nullable KeyStep outer,
      boolean last) {
    for (int i = 0; i < order.size(); i++) {
      Key key = order.key(i);
      KeyStep step = new KeyStep(ranking, a, base, key, outer);
      boolean end = last && i == order.size() - 1;
      if (key.order() instanceof Order inner) {
        ranking.refine(step, false);
        refine(ranking, inner, a, base, step, end);
      } else {
        ranking.refine(step, end);
      }
    }
  }
}
