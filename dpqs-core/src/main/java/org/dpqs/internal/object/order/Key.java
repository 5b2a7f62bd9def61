package org.dpqs.internal.object.order;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.letters.KnownOrders;
import org.dpqs.internal.primitive.element.Wide;
import org.jspecify.annotations.Nullable;

/**
 * One key of an {@link Order}: how it is read, and how two rows compare by it. Each method takes an
 * element and its row, and ignores the one that its kind does not need.
 */
@SuppressWarnings("unchecked") // A function only ever meets the elements that it was meant for.
public final class Key {
  /** What a key is, and the type of its function. */
  public enum Kind {
    /** A {@code ToIntFunction} of the element. */
    INT,
    /** A {@code ToLongFunction} of the element. */
    LONG,
    /** A {@code ToDoubleFunction} of the element. */
    DOUBLE,
    /** An {@code IntToLongFunction} of the row. */
    ROW_LONG,
    /** An {@code IntToDoubleFunction} of the row. */
    ROW_DOUBLE,
    /** The element itself, with no function. */
    ELEMENT,
    /** A {@code Function} of the element. */
    OBJECT,
    /** An {@code IntFunction} of the row. */
    ROW_OBJECT,
    /** A null check of the element, with no function. Nulls come first. */
    NULLS,
    /** A null check by an {@code IntPredicate} of the row. */
    ROW_NULLS,
    /** An {@code IntBinaryOperator} that compares two rows. */
    ROWS
  }

  public final Kind kind;
  public final @Nullable Object function;

  /**
   * What compares the objects of this key, or the rows that pass its null check. It may be an
   * {@link Order}. As throughout the library, null means natural order.
   */
  public final @Nullable Comparator<@Nullable Object> order;

  public final boolean descending;
  public final boolean isNumber;

  Key(Kind kind, @Nullable Object function, @Nullable Comparator<?> order, boolean descending) {
    this.kind = kind;
    this.function = function;
    this.order = (Comparator<@Nullable Object>) order;
    this.descending = descending;
    this.isNumber = kind.compareTo(Kind.ELEMENT) < 0;
  }

  Key reversed() {
    return new Key(kind, function, order, !descending);
  }

  public boolean isNullCheck() {
    return kind == Kind.NULLS || kind == Kind.ROW_NULLS;
  }

  /** Whether its comparator needs no more of a row than its object. */
  public boolean takesObjects() {
    return !isNumber && kind != Kind.ROWS && !(order instanceof Order);
  }

  /** The order inside this key, in this key's direction; or null if there is only a comparator. */
  public @Nullable Order inner() {
    return order instanceof Order inner ? (descending ? inner.reversed() : inner) : null;
  }

  /** The comparator of a key that is no number, whether it takes objects or rows. */
  public @Nullable Object comparer() {
    return kind == Kind.ROWS ? function : order;
  }

  /** Whether its objects are in an order that the key sort can read, if it knows their class. */
  public boolean mayBeRead() {
    return comparer() == null || KnownOrders.has(comparer());
  }

  /** Whether this has a comparator of the JDK, in which the {@link Opener} may find more keys. */
  public boolean hidesKeys() {
    if (order instanceof Order inner) {
      return inner.hidesKeys();
    }
    return order != null
        && order.getClass().getModule() == Object.class.getModule()
        && !KnownOrders.has(order);
  }

  /** The number of a key that is one, turned so that the least comes first in either direction. */
  public long number(@Nullable Object element, int row) {
    return ascendingNumber(element, row) ^ (descending ? -1 : 0);
  }

  private long ascendingNumber(@Nullable Object element, int row) {
    if (kind == Kind.INT) {
      return ((ToIntFunction<@Nullable Object>) function).applyAsInt(element);
    }
    if (kind == Kind.LONG) {
      return ((ToLongFunction<@Nullable Object>) function).applyAsLong(element);
    }
    if (kind == Kind.ROW_LONG) {
      return ((IntToLongFunction) function).applyAsLong(row);
    }
    return Wide.key(
        kind == Kind.DOUBLE
            ? ((ToDoubleFunction<@Nullable Object>) function).applyAsDouble(element)
            : ((IntToDoubleFunction) function).applyAsDouble(row));
  }

  /** The object that {@link #order} gets. Without a function for that, it is the element. */
  public @Nullable Object object(@Nullable Object element, int row) {
    if (kind == Kind.OBJECT) {
      return ((Function<@Nullable Object, ?>) function).apply(element);
    }
    return kind == Kind.ROW_OBJECT ? ((IntFunction<?>) function).apply(row) : element;
  }

  /** Whether this is a null check that finds a null. Nulls tie, and never meet the inner order. */
  public boolean isNull(@Nullable Object element, int row) {
    return kind == Kind.ROW_NULLS
        ? ((IntPredicate) function).test(row)
        : kind == Kind.NULLS && element == null;
  }

  /** Compares by this key alone. Like the JDK, it descends by swapping the arguments. */
  public int compare(@Nullable Object x, int xRow, @Nullable Object y, int yRow) {
    return ascend(
        descending ? y : x, descending ? yRow : xRow, descending ? x : y, descending ? xRow : yRow);
  }

  private int ascend(@Nullable Object x, int xRow, @Nullable Object y, int yRow) {
    if (isNumber) {
      return Long.compare(ascendingNumber(x, xRow), ascendingNumber(y, yRow));
    }
    if (kind == Kind.ROWS) {
      return ((IntBinaryOperator) function).applyAsInt(xRow, yRow);
    }
    boolean xIsNull = isNull(x, xRow);
    boolean yIsNull = isNull(y, yRow);
    if (xIsNull || yIsNull) {
      return Boolean.compare(yIsNull, xIsNull);
    }
    Object xObject = object(x, xRow);
    Object yObject = object(y, yRow);
    return order instanceof Order inner
        ? inner.compare(xObject, xRow, yObject, yRow)
        : Compare.compare(order, xObject, yObject);
  }

  /** Functions are equal only to themselves, whatever their own {@code equals} says. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key key
        && kind == key.kind
        && function == key.function
        && descending == key.descending
        && Objects.equals(order, key.order);
  }

  @Override
  public int hashCode() {
    return Objects.hash(System.identityHashCode(function), order, descending);
  }
}
