package org.dpqs;

import java.util.function.BiFunction;
import org.dpqs.internal.object.stable.IndexOrder;
import org.jspecify.annotations.Nullable;

/**
 * A primitive comparator as an order of positions. Each busy comparator class gets a copy of this
 * class, which then earns its own copy of the sort; so each test of a type below has one outcome.
 */
final class PositionOrder implements IndexOrder, BiFunction<Object, @Nullable Object, IndexOrder> {
  private final @Nullable Object c;
  private final @Nullable Object values;

  /** Only makes others. */
  PositionOrder() {
    this(null, null);
  }

  private PositionOrder(@Nullable Object c, @Nullable Object values) {
    this.c = c;
    this.values = values;
  }

  /** Compares the values at two positions, or without values the positions themselves. */
  @Override
  public IndexOrder apply(Object comparator, @Nullable Object array) {
    return new PositionOrder(comparator, array);
  }

  @Override
  public int compare(int i, int j) {
    if (values instanceof long[] longs) {
      return ((PrimitiveComparator.OfLong) c).compare(longs[i], longs[j]);
    }
    if (values instanceof double[] doubles) {
      return ((PrimitiveComparator.OfDouble) c).compare(doubles[i], doubles[j]);
    }
    PrimitiveComparator.OfInt ofInt = (PrimitiveComparator.OfInt) c;
    return values instanceof int[] ints ? ofInt.compare(ints[i], ints[j]) : ofInt.compare(i, j);
  }

  @Override
  public int touch(int i) {
    if (values instanceof long[] longs) {
      return (int) longs[i];
    }
    if (values instanceof double[] doubles) {
      return (int) Double.doubleToRawLongBits(doubles[i]);
    }
    return values instanceof int[] ints ? ints[i] : 0;
  }
}
