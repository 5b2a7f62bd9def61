package org.dpqs.internal.object.order;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.dpqs.internal.object.common.OwnOrder;
import org.jspecify.annotations.Nullable;

/**
 * A chain of keys, of which each breaks the ties of those before it. Natural order, the comparators
 * of the JDK, a {@code KeyComparator}, a {@code RowComparator} and a column of a {@code RowOrder}
 * all come down to one. It is immutable, and compares exactly as what it describes.
 */
public final class Order implements Comparator<@Nullable Object>, OwnOrder {
  private final Key[] keys;

  public Order(Key... keys) {
    this.keys = keys;
  }

  /** The order of any comparator, without opening it. Null means natural order. */
  public static Order of(@Nullable Comparator<?> c) {
    if (c instanceof Order order) {
      return order;
    }
    boolean reverse = c == Collections.reverseOrder();
    boolean natural = reverse || c == Comparator.naturalOrder();
    return new Order(new Key(Key.Kind.ELEMENT, null, natural ? null : c, reverse));
  }

  /** The order by a function that needs no comparator: that of a number, or of two rows. */
  public static Order by(Key.Kind kind, Object function) {
    return new Order(new Key(kind, function, null, false));
  }

  /** The order of rows by a long. */
  public static Order ofRows(IntToLongFunction number) {
    return by(Key.Kind.ROW_LONG, number);
  }

  /** This order, applied to the object that a function gives. */
  public Order ofObject(Key.Kind kind, Object function) {
    Key first = keys[0];
    return new Order(
        keys.length == 1 && first.kind == Key.Kind.ELEMENT
            ? new Key(kind, function, first.order, first.descending)
            : new Key(kind, function, this, false));
  }

  /**
   * This order, with some rows before or after all others. Without a test, those are the rows whose
   * element is null.
   */
  public Order withNulls(@Nullable IntPredicate isNull, boolean first) {
    Key.Kind kind = isNull == null ? Key.Kind.NULLS : Key.Kind.ROW_NULLS;
    return new Order(new Key(kind, isNull, first ? this : reversed(), !first));
  }

  public Order then(Order next) {
    Key[] all = Arrays.copyOf(keys, keys.length + next.keys.length);
    System.arraycopy(next.keys, 0, all, keys.length, next.keys.length);
    return new Order(all);
  }

  @Override
  public Order reversed() {
    Key[] flipped = new Key[keys.length];
    for (int i = 0; i < keys.length; i++) {
      flipped[i] = keys[i].reversed();
    }
    return new Order(flipped);
  }

  /** The order by some of the keys. */
  public Order part(int from, int to) {
    return new Order(Arrays.copyOfRange(keys, from, to));
  }

  /** The whole order as one key. */
  public Key asKey() {
    return keys.length == 1 ? keys[0] : new Key(Key.Kind.ELEMENT, null, this, false);
  }

  public int size() {
    return keys.length;
  }

  public Key key(int index) {
    return keys[index];
  }

  /** Whether any key {@linkplain Key#hidesKeys hides} further ones. */
  public boolean hidesKeys() {
    for (Key key : keys) {
      if (key.hidesKeys()) {
        return true;
      }
    }
    return false;
  }

  /** Compares two elements, by an order that has no use for their rows. */
  @Override
  public int compare(@Nullable Object x, @Nullable Object y) {
    return compare(x, 0, y, 0);
  }

  /** It reads a key only if the two tie in all keys before it. */
  public int compare(@Nullable Object x, int xRow, @Nullable Object y, int yRow) {
    int sign = 0;
    for (int i = 0; sign == 0 && i < keys.length; i++) {
      sign = keys[i].compare(x, xRow, y, yRow);
    }
    return sign;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Order order && Arrays.equals(keys, order.keys);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(keys);
  }
}
