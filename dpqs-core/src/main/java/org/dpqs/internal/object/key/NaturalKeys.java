package org.dpqs.internal.object.key;

import org.dpqs.internal.object.stable.KnownOrder;
import org.jspecify.annotations.Nullable;

/** Sorts by key where the natural order is known: those classes are final and immutable. */
public final class NaturalKeys extends KnownOrder {
  public static final NaturalKeys INSTANCE = new NaturalKeys();

  /** Below this size the set-up costs more than comparing does. */
  private static final int MIN_SIZE = 48;

  private NaturalKeys() {}

  @Override
  public boolean beatsMerging(@Nullable Object x) {
    return x instanceof Integer || x instanceof Long || x instanceof Double;
  }

  /** Sorts the range if all its elements are of one known class; otherwise leaves it alone. */
  @Override
  public boolean trySort(@Nullable Object[] a, int from, int to) {
    Object first = a[from];
    if (to - from < MIN_SIZE || !(beatsMerging(first) || first instanceof String)) {
      return false;
    }
    Class<?> type = first.getClass();
    for (int i = from; i < to; i++) {
      Object x = a[i];
      if (x == null || x.getClass() != type) {
        return false;
      }
    }
    if (type == String.class) {
      StringSort.sort(a, from, to);
    } else {
      KeyOrder.sort(a, from, to, i -> key(a[from + i]));
    }
    return true;
  }

  private static long key(@Nullable Object number) {
    if (number instanceof Integer x) {
      return x;
    }
    return number instanceof Long x ? x : KeyOrder.keyOf((Double) number);
  }
}
