package org.dpqs.internal.object.order;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.dpqs.internal.object.key.Key;
import org.dpqs.internal.object.key.Order;
import org.dpqs.internal.primitive.element.Wide;
import org.jspecify.annotations.Nullable;

/** Turns an order of elements into an order of rows, where row i is the element at index i. */
public final class RowKeys {
  private RowKeys() {}

  /** The order reads the array anew each time, so it follows elements that are moved. */
  public static Order order(@Nullable Object[] a, ElementOrder order) {
    return order(new Reader(a, ElementKey.SELF), order);
  }

  /** The same order of rows, with the keys inside its comparators in view, for one sort. */
  public static Order open(Order order, int size) {
    Order steps = order.shortened();
    List<Key> keys = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Key key = steps.key(i);
      if (key instanceof Key.OfObject object) {
        ElementOrder inside = ElementOrder.describe(object.order(), size);
        addKeys(object.reader(), inside, object.descending(), keys);
      } else if (key instanceof Key.NullCheck check) {
        keys.add(new Key.NullCheck(check.isNull(), check.nullsFirst(), open(check.inner(), size)));
      } else {
        keys.add(key);
      }
    }
    return new Order(keys.toArray(new Key[0]));
  }

  private static Order order(IntFunction<?> values, ElementOrder order) {
    List<Key> keys = new ArrayList<>();
    addKeys(values, order, false, keys);
    return new Order(keys.toArray(new Key[0]));
  }

  private static void addKeys(
      IntFunction<?> values, ElementOrder order, boolean reversed, List<Key> keys) {
    for (int i = 0; i < order.size(); i++) {
      if (i > 0 && keys.size() >= Order.MAX_STEPS - 1) { // The sort would only compare the others.
        int next = i;
        Comparator<@Nullable Object> rest = (x, y) -> order.compareFrom(next, x, y);
        keys.add(new Key.OfObject(values, rest, reversed, false));
        return;
      }
      ElementKey key = order.link(i).key();
      boolean descending = order.link(i).descending() != reversed;
      if (key instanceof ElementKey.OfObject outer && key.order() instanceof ElementOrder inner) {
        addKeys(andThen(values, outer.function()), inner, descending, keys);
      } else {
        Key ascending = keyOfRows(values, key);
        keys.add(descending ? ascending.reversed() : ascending);
      }
    }
  }

  private static Key keyOfRows(IntFunction<?> values, ElementKey key) {
    if (key instanceof ElementKey.NullCheck check) {
      NullGuard guard = new NullGuard();
      return new Key.NullCheck(
          row -> guard.isNull(values.apply(row)),
          check.nullsFirst(),
          order(row -> guard.nonNull(values.apply(row)), check.order()));
    }
    if (!(key instanceof ElementKey.OfObject object)) {
      return new Key.OfNumber(new NumberReader(values, key));
    }
    IntFunction<?> reader = andThen(values, object.function());
    boolean stored = reader instanceof Reader own && own.function == ElementKey.SELF;
    return new Key.OfObject(reader, key.order(), false, stored);
  }

  private static IntFunction<?> andThen(IntFunction<?> values, Function<@Nullable Object, ?> next) {
    if (next == ElementKey.SELF) {
      return values;
    }
    return values instanceof Reader own && own.function == ElementKey.SELF
        ? new Reader(own.a, next)
        : row -> next.apply(values.apply(row));
  }

  /** Reads an element, or one key of it. One class serves both, so that the JIT can inline it. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Reader(@Nullable Object[] a, Function<@Nullable Object, ?> function)
      implements IntFunction<@Nullable Object> {
    @Override
    public @Nullable Object apply(int row) {
      return function == ElementKey.SELF ? a[row] : function.apply(a[row]);
    }
  }

  /** Reads an int, a long or a double. One class serves all three, for the same reason. */
  private record NumberReader(IntFunction<?> values, ElementKey key) implements IntToLongFunction {
    @Override
    public long applyAsLong(int row) {
      Object x = values.apply(row);
      if (key instanceof ElementKey.OfInt ints) {
        return ints.function().applyAsInt(x);
      }
      return key instanceof ElementKey.OfLong longs
          ? longs.function().applyAsLong(x)
          : Wide.key(((ElementKey.OfDouble) key).function().applyAsDouble(x));
    }
  }

  /**
   * Keeps nulls from the order inside a null check. A value is read once for the check and again
   * for that order, and may turn null in between, as when a cache evicts it. Another value then
   * stands in for it, since no place is right for a key that changes.
   */
  private static final class NullGuard {
    private @Nullable Object standIn;

    boolean isNull(@Nullable Object value) {
      if (standIn == null && value != null) {
        standIn = value;
      }
      return value == null;
    }

    @Nullable Object nonNull(@Nullable Object value) {
      return value != null ? value : standIn;
    }
  }
}
