package org.dpqs.internal.object.order;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.letters.Chars;
import org.dpqs.internal.object.letters.FoldedChars;
import org.dpqs.internal.object.letters.Lettered;
import org.dpqs.internal.object.letters.Letters;
import org.dpqs.internal.object.letters.Weights;
import org.jspecify.annotations.Nullable;

/**
 * One key of an {@link Order}. At most one function is given; without any, the element is its own
 * key.
 *
 * @param nulls what a null key compares as with any other, before {@code descending} applies; 0 if
 *     it gets no special treatment
 * @param order compares keys that are objects, or null for natural order; it may be an {@link
 *     Order} itself
 */
public record Key(
    @Nullable ToIntFunction<@Nullable Object> toInt,
    @Nullable ToLongFunction<@Nullable Object> toLong,
    @Nullable ToDoubleFunction<@Nullable Object> toDouble,
    @Nullable Function<@Nullable Object, ?> toObject,
    int nulls,
    @Nullable Comparator<@Nullable Object> order,
    boolean descending) {

  /** A key that is an object. */
  @SuppressWarnings(
      "unchecked") // Whoever gave the function and the order paired them with their elements.
  Key(@Nullable Object toObject, int nulls, @Nullable Comparator<?> order, boolean descending) {
    this(
        null,
        null,
        null,
        (Function<@Nullable Object, ?>) toObject,
        nulls,
        (Comparator<@Nullable Object>) order,
        descending);
  }

  /** Its one function, if it has any. */
  public @Nullable Object function() {
    return toInt != null ? toInt : toLong != null ? toLong : toDouble != null ? toDouble : toObject;
  }

  /** Whether it is an int, a long or a double. */
  public boolean isPrimitive() {
    return toInt != null || toLong != null || toDouble != null;
  }

  /** The key of an element, where that is an object. */
  public @Nullable Object of(@Nullable Object x) {
    return toObject == null ? x : toObject.apply(x);
  }

  /** Compares two keys that are objects, in ascending order. */
  public int compareKeys(@Nullable Object x, @Nullable Object y) {
    if (nulls != 0 && (x == null || y == null)) {
      return x != null ? -nulls : y != null ? nulls : 0;
    }
    return Compare.compare(order, x, y);
  }

  /** Compares two elements. Like the JDK, it descends by swapping them. */
  int compare(@Nullable Object first, @Nullable Object second) {
    Object x = descending ? second : first;
    Object y = descending ? first : second;
    if (toInt != null) {
      return Integer.compare(toInt.applyAsInt(x), toInt.applyAsInt(y));
    }
    if (toLong != null) {
      return Long.compare(toLong.applyAsLong(x), toLong.applyAsLong(y));
    }
    return toDouble != null
        ? Double.compare(toDouble.applyAsDouble(x), toDouble.applyAsDouble(y))
        : compareKeys(of(x), of(y));
  }

  /** The same key in the other direction. */
  public Key reversed() {
    return new Key(toInt, toLong, toDouble, toObject, nulls, order, !descending);
  }

  /** Whether the key sort knows the order of a comparator that has no keys inside. */
  static boolean isKnown(Comparator<?> c) {
    return c == String.CASE_INSENSITIVE_ORDER || c instanceof Lettered || isCollator(c);
  }

  /** A subclass may have another order. Going by name loads no class that is not met. */
  private static boolean isCollator(Comparator<?> c) {
    return c.getClass().getName().equals("java.text.RuleBasedCollator");
  }

  /** The letters of keys like this one, or null if this order has none for them. */
  public @Nullable Letters lettersOf(@Nullable Object key) {
    Letters letters = null;
    if (order == null) {
      letters = new Chars();
    } else if (order instanceof Lettered lettered) {
      letters = lettered.letters();
    } else if (isKnown(order)) {
      letters = isCollator(order) ? new Weights(order) : new FoldedChars();
    }
    return letters != null && letters.covers(key) ? letters : null;
  }

  /** Whether keys are compared by code that we cannot see into. */
  public boolean isOpaque() {
    return order != null && !isKnown(order) && !(order instanceof Order);
  }

  /** Functions are equal only to themselves, whatever their own {@code equals} says. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key key
        && toInt == key.toInt
        && toLong == key.toLong
        && toDouble == key.toDouble
        && toObject == key.toObject
        && nulls == key.nulls
        && Objects.equals(order, key.order)
        && descending == key.descending;
  }

  @Override
  public int hashCode() {
    return Objects.hash(System.identityHashCode(function()), nulls, order, descending);
  }
}
