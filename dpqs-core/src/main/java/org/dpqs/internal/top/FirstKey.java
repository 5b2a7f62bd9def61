package org.dpqs.internal.top;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.primitive.element.Wide;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the first key of a few rows, such as the best so far, so that a further row costs one read.
 * It is a number, perhaps inside a null check, or an object. It calls the user's functions itself,
 * and not through {@link Key}, so that each copy of it has its own profile.
 */
public final class FirstKey {
  /** Whether rows that tie in this key tie in the whole order. */
  public final boolean decides;

  // One of these three is there.
  private final @Nullable IntToLongFunction longs;
  private final @Nullable IntToDoubleFunction doubles;
  private final @Nullable IntFunction<?> objects;

  private final @Nullable IntPredicate isNull;
  private final long ofNull;
  private final long flip;
  private final @Nullable Comparator<@Nullable Object> order;

  /** By the place of a row. Only one of the two is filled. */
  private final long @Nullable [] keptNumbers;

  private final @Nullable Object @Nullable [] keptObjects;

  public FirstKey(Order keys, int places) {
    Key outer = keys.key(0);
    Key key = read(keys);
    this.decides = keys.size() == 1 && !outer.isNullCheck();
    this.longs = key.kind == Key.Kind.ROW_LONG ? (IntToLongFunction) key.function : null;
    this.doubles = key.kind == Key.Kind.ROW_DOUBLE ? (IntToDoubleFunction) key.function : null;
    this.objects = key.isNumber ? null : (IntFunction<?>) key.function;
    this.isNull = outer.isNullCheck() ? (IntPredicate) outer.function : null;
    this.ofNull = outer.descending ? Long.MAX_VALUE : Long.MIN_VALUE;
    this.flip = key.descending ? -1 : 0;
    this.order = key.order;
    this.keptNumbers = key.isNumber ? new long[places] : null;
    this.keptObjects = key.isNumber ? null : new Object[places];
  }

  /** The key that is read for an order, or null if there is none to keep. */
  public static @Nullable Key read(Order keys) {
    Key key = keys.key(0);
    Key inner = key.isNullCheck() ? key.inner().key(0) : key;
    return inner.isNumber || key.kind == Key.Kind.ROW_OBJECT ? inner : null;
  }

  /**
   * The first row of a range that this key does not rule out, beside the row at a place; or {@code
   * to}.
   */
  int nextCandidate(int from, int to, int place) {
    int row = from;
    if (objects != null) {
      Object bound = keptObjects[place];
      int limit = decides ? 0 : 1;
      while (row < to && compare(objects.apply(row), bound) >= limit) {
        row++;
      }
    } else {
      long limit = keptNumbers[place] - (decides ? 1 : 0); // If it wraps, no row is ruled out.
      while (row < to && number(row) > limit) {
        row++;
      }
    }
    return row;
  }

  public void keep(int row, int place) {
    if (objects != null) {
      keptObjects[place] = objects.apply(row);
    } else {
      keptNumbers[place] = number(row);
    }
  }

  /** Compares the key of a row with the one at a place. */
  public int compareRow(int row, int place) {
    return objects != null
        ? compare(objects.apply(row), keptObjects[place])
        : Long.compare(number(row), keptNumbers[place]);
  }

  /** Compares the keys at two places. */
  int compareAt(int i, int j) {
    return objects != null
        ? compare(keptObjects[i], keptObjects[j])
        : Long.compare(keptNumbers[i], keptNumbers[j]);
  }

  /**
   * Puts the key at {@code source} into a place, and moves those from there to below {@code end}
   * up.
   */
  void insert(int source, int place, int end) {
    if (objects != null) {
      Object x = keptObjects[source];
      System.arraycopy(keptObjects, place, keptObjects, place + 1, end - place);
      keptObjects[place] = x;
    } else {
      long x = keptNumbers[source];
      if (place < end) {
        System.arraycopy(keptNumbers, place, keptNumbers, place + 1, end - place);
      }
      keptNumbers[place] = x;
    }
  }

  /** Whether a row has another key now than the one that was kept, as by an age. */
  public boolean hasMoved(int row, int place) {
    return objects != null
        ? !Objects.deepEquals(objects.apply(row), keptObjects[place])
        : number(row) != keptNumbers[place];
  }

  private long number(int row) {
    if (isNull != null && isNull.test(row)) {
      return ofNull;
    }
    return (longs != null ? longs.applyAsLong(row) : Wide.key(doubles.applyAsDouble(row))) ^ flip;
  }

  /** Like the JDK, it descends by swapping the arguments. */
  @SuppressWarnings("unchecked") // A wrong key must fail here, as it does in a sort.
  private int compare(@Nullable Object x, @Nullable Object y) {
    Object first = flip == 0 ? x : y;
    Object second = flip == 0 ? y : x;
    return order != null
        ? order.compare(first, second)
        : ((Comparable<Object>) first).compareTo(second);
  }
}
