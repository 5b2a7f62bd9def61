package org.dpqs;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.dpqs.internal.object.letters.Slices;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;
import org.jspecify.annotations.Nullable;

/**
 * A comparator of row numbers whose keys the sorts of this library can see. It is ORDER BY for data
 * in any container.
 *
 * <pre>{@code
 * RowComparator byDelay =
 *     RowComparator.comparingDouble(row -> delay[row]).reversed().nullsLast(missing::get);
 * RowComparator order = RowComparator.comparingLong(row -> gate[row]).thenComparing(byDelay);
 * int[] all = KeySort.argsort(rows, order);
 * int[] page = TopK.least(0, rows, 100, order);
 * }</pre>
 *
 * <p>{@link KeySort#argsort(int, PrimitiveComparator.OfInt)}, {@link DualPivot#sort(int[],
 * PrimitiveComparator.OfInt)} and {@link TopK} read the keys instead of comparing, and stay stable.
 * {@link #compare} alone gives the same order, so any other sort can use it too.
 *
 * <p>A later key is read only for rows that tie. A key may be read more than once. One that throws
 * leaves the rows as they were, and one whose answers change loses none.
 *
 * <p>It is immutable, and copies no data. A null argument is a {@link NullPointerException}.
 *
 * @since 0.5.0
 */
@SuppressWarnings("exports")
public final class RowComparator implements PrimitiveComparator.OfInt {
  private final Order order;

  private RowComparator(Order order) {
    this.order = order;
  }

  /**
   * Orders rows by a long or an int.
   *
   * @param key gives the key of a row
   * @return the comparator
   * @since 0.5.0
   */
  public static RowComparator comparingLong(IntToLongFunction key) {
    return new RowComparator(Order.ofRows(Objects.requireNonNull(key, "key")));
  }

  /**
   * Orders rows by a double or a float, as {@link Double#compare} does.
   *
   * @param key gives the key of a row
   * @return the comparator
   * @since 0.5.0
   */
  public static RowComparator comparingDouble(IntToDoubleFunction key) {
    return new RowComparator(Order.by(Key.Kind.ROW_DOUBLE, Objects.requireNonNull(key, "key")));
  }

  /**
   * Orders rows by the natural order of an object.
   *
   * @param <K> the type of the key
   * @param key gives the key of a row
   * @return the comparator
   * @since 0.5.0
   */
  public static <K extends Comparable<? super K>> RowComparator comparing(
      IntFunction<? extends K> key) {
    return RowComparator.<K>comparing(key, Comparator.naturalOrder());
  }

  /**
   * Orders rows by an object. The sorts know the same classes of keys, and see into the same
   * comparators, as they do for an array of objects.
   *
   * @param <K> the type of the key
   * @param key gives the key of a row
   * @param c the order of the keys
   * @return the comparator
   * @since 0.5.0
   */
  public static <K extends @Nullable Object> RowComparator comparing(
      IntFunction<? extends K> key, Comparator<? super K> c) {
    Objects.requireNonNull(key, "key");
    Comparator<?> keys = Arguments.<K>order(Objects.requireNonNull(c, "c"));
    return new RowComparator(Order.of(keys).ofObject(Key.Kind.ROW_OBJECT, key));
  }

  /**
   * Orders rows by slices of one array, as unsigned bytes. For UTF-8, that is the order of the code
   * points. Only the rows that are sorted are read, and each slice is checked then: a bad one is an
   * {@link IllegalArgumentException} that names its row. A row without offsets gets an {@link
   * ArrayIndexOutOfBoundsException}.
   *
   * @param data the bytes of all rows
   * @param offsets a slice reaches from {@code offsets[row]} to below {@code offsets[row + 1]}
   * @return the comparator
   * @since 0.5.0
   */
  public static RowComparator comparingBytes(byte[] data, int[] offsets) {
    Objects.requireNonNull(data, "data");
    Objects.requireNonNull(offsets, "offsets");
    return comparingBytes(row -> data, row -> start(offsets, row), row -> offsets[row + 1]);
  }

  private static int start(int[] offsets, int row) {
    if (row < 0 || row >= offsets.length - 1) {
      throw new ArrayIndexOutOfBoundsException(
          "the row " + row + " has no slice, as there are " + offsets.length + " offsets");
    }
    return offsets[row];
  }

  /**
   * Orders rows by slices of a heap or direct buffer, as unsigned bytes. That is how Apache Arrow
   * keeps text. The buffer is read by absolute index, so its position neither matters nor moves. A
   * slice that is not within its limit is an {@link IllegalArgumentException} when its row is read.
   *
   * @param data the bytes of all rows
   * @param start gives the first index of a row's slice
   * @param end gives the index after its last
   * @return the comparator
   * @since 0.6.0
   */
  public static RowComparator comparingBytes(
      ByteBuffer data, IntUnaryOperator start, IntUnaryOperator end) {
    Objects.requireNonNull(data, "data");
    Objects.requireNonNull(start, "start");
    Objects.requireNonNull(end, "end");
    return new RowComparator(Order.by(Key.Kind.ROWS, new Slices(data, start, end)));
  }

  /**
   * Orders rows by slices of their own arrays, as unsigned bytes. That is how Lucene keeps terms in
   * a pool of blocks. A slice that is not within its array is an {@link IllegalArgumentException}
   * when its row is read.
   *
   * @param array gives the array that holds a row's slice
   * @param start gives the first index of that slice
   * @param end gives the index after its last
   * @return the comparator
   * @since 0.6.0
   */
  public static RowComparator comparingBytes(
      IntFunction<byte[]> array, IntUnaryOperator start, IntUnaryOperator end) {
    Objects.requireNonNull(array, "array");
    Objects.requireNonNull(start, "start");
    Objects.requireNonNull(end, "end");
    return new RowComparator(Order.by(Key.Kind.ROWS, new Slices(array, start, end)));
  }

  /**
   * Orders the rows that tie by another comparator. If that is a {@code RowComparator}, its keys
   * stay in view.
   *
   * @param other compares two rows
   * @return a new comparator
   * @since 0.5.0
   */
  public RowComparator thenComparing(PrimitiveComparator.OfInt other) {
    Objects.requireNonNull(other, "other");
    IntBinaryOperator rows = other::compare;
    return new RowComparator(
        order.then(
            other instanceof RowComparator keys ? keys.order : Order.by(Key.Kind.ROWS, rows)));
  }

  /**
   * Orders the rows that tie by a long or an int.
   *
   * @param key gives the key of a row
   * @return a new comparator
   * @since 0.5.0
   */
  public RowComparator thenComparingLong(IntToLongFunction key) {
    return thenComparing(comparingLong(key));
  }

  /**
   * Orders the rows that tie by a double or a float.
   *
   * @param key gives the key of a row
   * @return a new comparator
   * @since 0.5.0
   */
  public RowComparator thenComparingDouble(IntToDoubleFunction key) {
    return thenComparing(comparingDouble(key));
  }

  /**
   * Reverses the whole order so far, the place of its null rows too. A stable sort still keeps the
   * rows that tie in their order.
   *
   * @return a new comparator
   * @since 0.5.0
   */
  public RowComparator reversed() {
    return new RowComparator(order.reversed());
  }

  /**
   * Puts some rows before all others, for a comparator of one key. They tie, and the key is never
   * read for them. A null check around an order counts as one key.
   *
   * @param isNull says whether a row is null
   * @return a new comparator
   * @throws IllegalStateException if this has several keys, since either the last or all of them
   *     might be meant
   * @since 0.5.0
   */
  public RowComparator nullsFirst(IntPredicate isNull) {
    return nullsFirst(isNull, oneKeyFor("nullsFirst"));
  }

  /**
   * Puts some rows before all others in a whole order. They tie, and none of its keys is read for
   * them.
   *
   * @param isNull says whether a row is null
   * @param order the order of the other rows
   * @return a new comparator
   * @since 0.6.0
   */
  public static RowComparator nullsFirst(IntPredicate isNull, RowComparator order) {
    Objects.requireNonNull(isNull, "isNull");
    return new RowComparator(Objects.requireNonNull(order, "order").order.withNulls(isNull, true));
  }

  /**
   * Puts some rows after all others, for a comparator of one key. They tie, and the key is never
   * read for them. A null check around an order counts as one key.
   *
   * @param isNull says whether a row is null
   * @return a new comparator
   * @throws IllegalStateException if this has several keys, since either the last or all of them
   *     might be meant
   * @since 0.5.0
   */
  public RowComparator nullsLast(IntPredicate isNull) {
    return nullsLast(isNull, oneKeyFor("nullsLast"));
  }

  /**
   * Puts some rows after all others in a whole order. They tie, and none of its keys is read for
   * them.
   *
   * @param isNull says whether a row is null
   * @param order the order of the other rows
   * @return a new comparator
   * @since 0.6.0
   */
  public static RowComparator nullsLast(IntPredicate isNull, RowComparator order) {
    Objects.requireNonNull(isNull, "isNull");
    return new RowComparator(Objects.requireNonNull(order, "order").order.withNulls(isNull, false));
  }

  private RowComparator oneKeyFor(String method) {
    if (order.size() > 1) {
      throw new IllegalStateException(
          method
              + " is ambiguous after "
              + order.size()
              + " keys. For the nulls of one key, write first.thenComparing(second."
              + method
              + "(isNull)). For those of the whole order, write RowComparator."
              + method
              + "(isNull, order).");
    }
    return this;
  }

  @Override
  public int compare(int x, int y) {
    return order.compare(null, x, null, y);
  }

  Order order() {
    return order;
  }
}
