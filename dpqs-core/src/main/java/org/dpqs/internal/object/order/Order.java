package org.dpqs.internal.object.order;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.dpqs.internal.object.letters.Lettered;
import org.jspecify.annotations.Nullable;

/**
 * An order as a row of keys, of which each breaks the ties of those before it. Natural order, a
 * {@code KeyComparator} and the comparators of the JDK all come down to one. It is immutable, and
 * compares exactly as what it describes.
 */
public final class Order implements Comparator<@Nullable Object> {
  public static final Order NATURAL = new Order(new Key(null, 0, null, false));

  private final Key[] keys;

  /** Decides most comparisons. */
  private final Key first;

  /** From one key or more. */
  public Order(Key... keys) {
    this.keys = keys;
    this.first = keys[0];
  }

  /** The order of any comparator, without opening it. Null means natural order. */
  public static Order of(@Nullable Comparator<?> c) {
    if (c instanceof Order order) {
      return order;
    }
    if (c == null || c == Comparator.naturalOrder()) {
      return NATURAL;
    }
    return c == Collections.reverseOrder()
        ? NATURAL.reversed()
        : new Order(new Key(null, 0, c, false));
  }

  /** Whether a comparator is neither the JDK's nor ours, and so can only be called. */
  public static boolean isUsers(@Nullable Comparator<?> c) {
    return c != null && !(c instanceof Order || c instanceof Lettered || isOfTheJdk(c));
  }

  /** Whether a comparator is one of the JDK's whose keys are seen only by opening it. */
  public static boolean mayOpen(@Nullable Comparator<?> c) {
    return c != null
        && isOfTheJdk(c)
        && c != Comparator.naturalOrder()
        && c != Collections.reverseOrder()
        && !Key.isKnown(c);
  }

  private static boolean isOfTheJdk(Comparator<?> c) {
    return c.getClass().getModule() == Object.class.getModule();
  }

  /** By a {@code ToIntFunction}. */
  @SuppressWarnings("unchecked") // A function only ever meets the elements that it was meant for.
  public static Order byInt(Object function) {
    return new Order(
        new Key((ToIntFunction<@Nullable Object>) function, null, null, null, 0, null, false));
  }

  /** By a {@code ToLongFunction}. */
  @SuppressWarnings("unchecked")
  public static Order byLong(Object function) {
    return new Order(
        new Key(null, (ToLongFunction<@Nullable Object>) function, null, null, 0, null, false));
  }

  /** By a {@code ToDoubleFunction}. */
  @SuppressWarnings("unchecked")
  public static Order byDouble(Object function) {
    return new Order(
        new Key(null, null, (ToDoubleFunction<@Nullable Object>) function, null, 0, null, false));
  }

  /** This order, applied to what a function gives. */
  public Order ofKey(Object function) {

    return new Order(
        isOfElements()
            ? new Key(function, first.nulls(), first.order(), first.descending())
            : new Key(function, 0, this, false));
  }

  /** This order with nulls before all else, if {@code side} is negative, or after. */
  Order withNulls(int side) {

    return new Order(
        isOfElements()
            ? new Key(null, first.descending() ? -side : side, first.order(), first.descending())
            : new Key(null, side, this, false));
  }

  private boolean isOfElements() {
    return keys.length == 1 && first.function() == null;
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

  public int size() {
    return keys.length;
  }

  public Key key(int index) {
    return keys[index];
  }

  /** Whether any key, however deep, {@link Key#isOpaque}. */
  public boolean hasOpaqueKey() {
    for (Key key : keys) {
      if (key.isOpaque() || (key.order() instanceof Order inner && inner.hasOpaqueKey())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int compare(@Nullable Object x, @Nullable Object y) {
    int order = first.compare(x, y);
    return order != 0 ? order : breakTie(x, y);
  }

  private int breakTie(@Nullable Object x, @Nullable Object y) {
    int order = 0;
    for (int i = 1; order == 0 && i < keys.length; i++) {
      order = keys[i].compare(x, y);
    }
    return order;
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
