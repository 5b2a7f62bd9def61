package org.dpqs.internal.object.order;

import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.dpqs.internal.object.common.Compare;
import org.jspecify.annotations.Nullable;

/** One key of an {@link ElementOrder}. There is a kind for each factory of {@link Comparator}. */
public sealed interface ElementKey {
  /** The function of a key that is the element itself. */
  Function<@Nullable Object, @Nullable Object> SELF =
      new Function<>() { // A lambda would add milliseconds to a first sort.
        @Override
        public @Nullable Object apply(@Nullable Object x) {
          return x;
        }
      };

  /** What gives the key of an element. */
  Object function();

  /** What compares the keys. It is null for natural order, and may be an {@link ElementOrder}. */
  default @Nullable Comparator<@Nullable Object> order() {
    return null;
  }

  /** Compares two elements by this key, least first. */
  int compare(@Nullable Object x, @Nullable Object y);

  /** The key of {@code comparingInt}. */
  record OfInt(ToIntFunction<@Nullable Object> function) implements ElementKey {
    @Override
    public int compare(@Nullable Object x, @Nullable Object y) {
      return Integer.compare(function.applyAsInt(x), function.applyAsInt(y));
    }
  }

  /** The key of {@code comparingLong}. */
  record OfLong(ToLongFunction<@Nullable Object> function) implements ElementKey {
    @Override
    public int compare(@Nullable Object x, @Nullable Object y) {
      return Long.compare(function.applyAsLong(x), function.applyAsLong(y));
    }
  }

  /** The key of {@code comparingDouble}. */
  record OfDouble(ToDoubleFunction<@Nullable Object> function) implements ElementKey {
    @Override
    public int compare(@Nullable Object x, @Nullable Object y) {
      return Double.compare(function.applyAsDouble(x), function.applyAsDouble(y));
    }
  }

  /** The key of {@code comparing}; and with {@link #SELF}, that of any other comparator. */
  record OfObject(
      Function<@Nullable Object, ?> function, @Nullable Comparator<@Nullable Object> order)
      implements ElementKey {
    @Override
    public int compare(@Nullable Object x, @Nullable Object y) {
      return Compare.compare(order, function.apply(x), function.apply(y));
    }
  }

  /** The key of {@code nullsFirst} and {@code nullsLast}. */
  record NullCheck(boolean nullsFirst, ElementOrder order) implements ElementKey {
    @Override
    public Object function() {
      return SELF;
    }

    @Override
    public int compare(@Nullable Object x, @Nullable Object y) {
      if (x == null || y == null) {
        return Boolean.compare(x == null, y == null) * (nullsFirst ? -1 : 1);
      }
      return order.compare(x, y);
    }
  }
}
