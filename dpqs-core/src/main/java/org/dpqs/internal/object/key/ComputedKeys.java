package org.dpqs.internal.object.key;

import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import org.dpqs.internal.object.common.ObjectRanges;
import org.dpqs.internal.primitive.element.DoubleElements;
import org.dpqs.internal.primitive.element.LongElements;
import org.jspecify.annotations.Nullable;

/** The stable order of numeric keys that are all read up front. */
public final class ComputedKeys {
  private ComputedKeys() {}

  /** A key that orders as {@code Double.compare} does. */
  public static long keyOf(double x) {
    return Double.isNaN(x) ? Long.MAX_VALUE : DoubleElements.ordinal(x);
  }

  /** The positions 0 to size - 1 in the order of their keys. A key may be asked for twice. */
  public static int[] argsort(int size, IntToLongFunction keys) {
    return new Ranking(size).byNumber(keys, false, true).permutation().toArray();
  }

  /** Sorts an array, asking for each key once and for all of them before it moves anything. */
  public static <T extends @Nullable Object> void sortOnce(T[] a, ToLongFunction<? super T> key) {
    long[] keys = new long[a.length];
    int descents = 0;
    long previous = Long.MIN_VALUE;
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key.applyAsLong(a[i]);
      descents += LongElements.less(keys[i], previous);
      previous = keys[i];
    }
    if (descents == keys.length - 1) {
      ObjectRanges.reverse(a, 0, a.length);
    } else if (descents > 0) {
      Ranking ranking = new Ranking(keys, true);
      new NumberSort(ranking, null, false).sortKeys(0, keys.length);
      ranking.permutation().apply(a, 0);
    }
  }
}
