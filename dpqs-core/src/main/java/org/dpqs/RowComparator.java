package org.dpqs;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import org.dpqs.internal.object.key.Key;
import org.dpqs.internal.object.key.Order;
import org.dpqs.internal.object.letters.Slices;
import org.dpqs.internal.primitive.element.Wide;
import org.jspecify.annotations.Nullable;

/**
 * A comparator of row numbers whose keys the sorts of this library can see. It is ORDER BY for data
 * in any container.
 *
 * <pre>{@code
 * RowComparator order =
 *     RowComparator.comparingDouble(row -> delay[row])
 *         .reversed()
 *         .nullsLast(missing::get)
 *         .thenComparingLong(row -> id[row]);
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

  private static RowComparator by(Key key) {
    return new RowComparator(new Order(key));
  }

  /**
   * Orders rows by a long or an int.
   *
   * @param key gives the key of a row
   * @return the comparator
   * @since 0.5.0
   */
  public static RowComparator comparingLong(IntToLongFunction key) {
    return by(new Key.OfNumber(Objects.requireNonNull(key, "key")));
  }

  /**
   * Orders rows by a double or a float, as {@link Double#compare} does.
   *
   * @param key gives the key of a row
   * @return the comparator
   * @since 0.5.0
   */
  public static RowComparator comparingDouble(IntToDoubleFunction key) {
    Objects.requireNonNull(key, "key");
    return comparingLong(row -> Wide.key(key.applyAsDouble(row)));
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
  @SuppressWarnings("unchecked") // The comparator only ever meets what the function gives.
  public static <K extends @Nullable Object> RowComparator comparing(
      IntFunction<? extends K> key, Comparator<? super K> c) {
    Objects.requireNonNull(key, "key");
    Comparator<?> keys = Arguments.<K>order(Objects.requireNonNull(c, "c"));
    return by(new Key.OfObject(key, (Comparator<@Nullable Object>) keys, false, false));
  }

  /**
   * Orders rows by slices of one buffer, as unsigned bytes. That is how Apache Arrow keeps text,
   * and for UTF-8 it is the order of the code points. A row without a slice gets an {@link
   * ArrayIndexOutOfBoundsException} when it is read.
   *
   * @param data the bytes of all rows
   * @param offsets one more than there are rows; a slice reaches from {@code offsets[row]} to below
   *     {@code offsets[row + 1]}
   * @return the comparator
   * @throws IllegalArgumentException if an offset is outside the data, or less than the one before
   * @since 0.5.0
   */
  public static RowComparator comparingBytes(byte[] data, int[] offsets) {
    Objects.requireNonNull(data, "data");
    for (int i = 0; i < Objects.requireNonNull(offsets, "offsets").length; i++) {
      if (offsets[i] < 0 || offsets[i] > data.length) {
        throw badOffset(offsets, i, "is outside the data of " + data.length + " bytes");
      }
      if (i > 0 && offsets[i] < offsets[i - 1]) {
        throw badOffset(offsets, i, "is less than the offset before it, " + offsets[i - 1]);
      }
    }
    return by(new Key.OfObject(Integer::valueOf, new Slices(data, offsets), false, false));
  }

  private static IllegalArgumentException badOffset(int[] offsets, int index, String fault) {
    return new IllegalArgumentException("offsets[" + index + "] = " + offsets[index] + " " + fault);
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
    return new RowComparator(
        order.then(
            other instanceof RowComparator keys ? keys.order : Order.comparing(other::compare)));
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
   * Puts some rows before all others. They tie, and the keys so far are never read for them.
   *
   * @param isNull says whether a row is null
   * @return a new comparator
   * @since 0.5.0
   */
  public RowComparator nullsFirst(IntPredicate isNull) {
    return by(new Key.NullCheck(Objects.requireNonNull(isNull, "isNull"), true, order));
  }

  /**
   * Puts some rows after all others. They tie, and the keys so far are never read for them.
   *
   * @param isNull says whether a row is null
   * @return a new comparator
   * @since 0.5.0
   */
  public RowComparator nullsLast(IntPredicate isNull) {
    return by(new Key.NullCheck(Objects.requireNonNull(isNull, "isNull"), false, order));
  }

  @Override
  public int compare(int x, int y) {
    return order.compare(x, y);
  }

  Order order() {
    return order;
  }
}
