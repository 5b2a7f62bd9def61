package org.dpqs.internal.object;

import java.util.Comparator;
import org.dpqs.internal.object.common.NaturalOrder;
import org.dpqs.internal.object.key.NaturalKeys;
import org.dpqs.internal.object.stable.KnownOrder;
import org.dpqs.internal.object.stable.StableSort;
import org.jspecify.annotations.Nullable;

/** Chooses how a stable sort is done: by key where the order is known, else by comparing. */
public final class ObjectSort {
  private ObjectSort() {}

  public static <T extends @Nullable Object> void sort(
      T[] a, int from, int to, Comparator<? super T> c) {
    StableSort.sort(a, from, to, c, NaturalOrder.is(c) ? NaturalKeys.INSTANCE : KnownOrder.NONE);
  }
}
