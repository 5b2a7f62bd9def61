package org.dpqs.internal.object.key;

import org.dpqs.internal.object.common.Permutation;
import org.dpqs.internal.object.letters.Letters;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.stable.Loops;
import org.jspecify.annotations.Nullable;

/** The key sort: by the first key of an {@link Order}, then each group of ties by the next. */
public final class ChainSort {
  /** So many elements are asked for a first key that is not null. */
  private static final int PROBES = 16;

  /** Fewer strings are compared faster than they go through rounds. */
  private static final int MIN_TEXT = 101;

  private final Order order;

  /** The letters of the first key; null if it is a number. */
  private final @Nullable Letters letters;

  private ChainSort(Order order, @Nullable Letters letters) {
    this.order = order;
    this.letters = letters;
  }

  /** The sort for a range; or null if the first key must be compared, as nothing is then gained. */
  public static @Nullable ChainSort of(Order order, @Nullable Object[] a, int from, int to) {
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
      return new ChainSort(order, null);
    }
    for (int i = 0; i < count && !key.isOpaque(); i++) {
      Object x = key.of(probes[i]);
      if (x != null) {
        Letters letters = key.lettersOf(x);
        return letters != null || (key.order() == null && Words.of(x) != null)
            ? new ChainSort(order, letters)
            : null;
      }
    }
    return null;
  }

  /** The least range that is sorted faster by these keys than by comparing. */
  public int minSize() {
    return letters == null || letters.isDearToCompare() ? 0 : MIN_TEXT;
  }

  /**
   * Whether the keys sort faster than the elements merge: one number does, or a collator's text.
   */
  public boolean beatsMerging() {
    return letters != null
        ? letters.isDearToCompare()
        : order.size() == 1 && !(order.key(0).order() instanceof Order inner && inner.size() > 1);
  }

  /** The stable order of a range, as offsets in it. The loops serve keys that must be compared. */
  public Permutation order(@Nullable Object[] a, int from, int to, Loops loops) {
    Ranking ranking = new Ranking(to - from);
    refine(new KeyStep.Rows(ranking, a, from, loops), order, null, true);
    return ranking.permutation();
  }

  /** Refines a ranking by an array of elements, and keeps its ties for a further step. */
  public static Ranking refine(Ranking ranking, Order order, @Nullable Object[] a, Loops loops) {
    refine(new KeyStep.Rows(ranking, a, 0, loops), order, null, false);
    return ranking;
  }

  /** The {@code last} order of a sort may forget its ties. */
  private static void refine(
      KeyStep.Rows rows, Order order, @Nullable KeyStep outer, boolean last) {
    Ranking ranking = rows.ranking();
    for (int i = 0; i < order.size(); i++) {
      Key key = order.key(i);
      KeyStep step = new KeyStep(rows, key, outer);
      boolean end = last && i == order.size() - 1;
      if (key.order() instanceof Order inner) {
        ranking.refine(step, false);
        refine(rows, inner, step, end);
      } else {
        ranking.refine(step, end);
      }
    }
  }
}
