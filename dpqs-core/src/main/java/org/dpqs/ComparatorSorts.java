package org.dpqs;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.dpqs.internal.loading.Copies;
import org.dpqs.internal.object.stable.IndexOrder;
import org.dpqs.internal.object.stable.StableSorts;
import org.dpqs.internal.primitive.element.DoubleRanges;
import org.dpqs.internal.primitive.element.IntRanges;
import org.dpqs.internal.primitive.element.LongRanges;
import org.jspecify.annotations.Nullable;

/**
 * The stable sorts by a primitive comparator. They work on a copy, so an exception changes nothing.
 */
final class ComparatorSorts {
  private static final Copies<BiFunction<Object, @Nullable Object, IndexOrder>> ORDERS =
      new Copies<>(new PositionOrder());

  private ComparatorSorts() {}

  /** The stable order of some values, or without values of the positions themselves. */
  static int[] argsort(int size, Object comparator, @Nullable Object values) {
    return StableSorts.argsort(
        size, ORDERS.get(comparator.getClass(), size).apply(comparator, values));
  }

  static void sort(int[] a, int from, int to, PrimitiveComparator.OfInt c) {
    int[] values = Arrays.copyOfRange(a, from, to);
    IntRanges.gather(values, argsort(values.length, c, values), a, from);
  }

  static void sort(long[] a, int from, int to, PrimitiveComparator.OfLong c) {
    long[] values = Arrays.copyOfRange(a, from, to);
    LongRanges.gather(values, argsort(values.length, c, values), a, from);
  }

  static void sort(double[] a, int from, int to, PrimitiveComparator.OfDouble c) {
    double[] values = Arrays.copyOfRange(a, from, to);
    DoubleRanges.gather(values, argsort(values.length, c, values), a, from);
  }
}
