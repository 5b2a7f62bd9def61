package org.dpqs.internal.object.key;

import org.dpqs.internal.object.common.NaturalOrder;
import org.dpqs.internal.object.common.Permutation;
import org.dpqs.internal.object.stable.KnownOrder;
import org.jspecify.annotations.Nullable;

/** Sorts by key where the natural order is known: those classes are final and immutable. */
public final class NaturalKeys extends KnownOrder<@Nullable Object> {
  public static final NaturalKeys ASCENDING = new NaturalKeys(false);
  public static final NaturalKeys DESCENDING = new NaturalKeys(true);

  private final boolean descending;

  private NaturalKeys(boolean descending) {
    this.descending = descending;
  }

  static boolean hasKey(@Nullable Object x) {
    return isNumber(x) || x instanceof String;
  }

  static boolean isNumber(@Nullable Object x) {
    return x instanceof Integer || x instanceof Long || x instanceof Double;
  }

  static long number(@Nullable Object number) {
    if (number instanceof Integer x) {
      return x;
    }
    return number instanceof Long x ? x : KeyOrder.keyOf((Double) number);
  }

  @Override
  public boolean knows(@Nullable Object x, int size) {
    return size >= (isNumber(x) ? MIN_SIZE : 2 * MIN_SIZE) && hasKey(x);
  }

  @Override
  public boolean beatsMerging(@Nullable Object x) {
    return isNumber(x);
  }

  /** The order if all elements are of the class of the first, which this knows. */
  @Override
  public @Nullable Permutation order(@Nullable Object[] a, int from, int to) {
    Class<?> type = a[from].getClass();
    Ranking ranking = new Ranking(to - from);
    if (type == String.class) {
      return ranking.byObject(a, from, NaturalOrder.INSTANCE, descending, true).permutation();
    }
    for (int i = from; i < to; i++) {
      Object x = a[i];
      if (x == null || x.getClass() != type) {
        return null;
      }
      ranking.entries[i - from] = descending ? ~number(x) : number(x);
    }
    new NumberSort(ranking, i -> number(a[from + i]), descending).sortKeys(0, to - from);
    return ranking.permutation();
  }
}
