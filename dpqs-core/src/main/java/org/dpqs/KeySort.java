package org.dpqs;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.dpqs.internal.object.IndexSort;
import org.dpqs.internal.object.KeyCache;
import org.dpqs.internal.object.ListSort;
import org.dpqs.internal.object.common.Permutation;
import org.dpqs.internal.object.key.Rows;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.word.WordSort;
import org.dpqs.internal.primitive.element.Wide;
import org.jspecify.annotations.Nullable;

/**
 * Stable sorts by a key that is made once for each element, and the sorted order of an array as
 * indices. Numeric keys sort at the speed of primitives. Floating-point keys follow {@link
 * Double#compare}.
 *
 * <p>A key function is called once per element, before anything moves: if it throws, the input is
 * as it was. Scratch is up to 28 bytes per element, and 4 more for a list. {@code by} holds all
 * keys until it returns, and needs up to 36 bytes per element beside them. An order that
 * contradicts itself is treated as by {@link DualPivot}. A key must not read a clock, since the
 * keys are made one after another: read it once, before the sort.
 *
 * <p>A list that brings its own {@code sort} is asked to sort itself by the keys, which then wait
 * in a hash table; see {@link DualPivot#sort(List, Comparator)}. If it makes its elements on
 * demand, each that its sort shows gets one key, at that time.
 *
 * @since 0.1.0
 */
@SuppressWarnings("exports")
public final class KeySort {
  private KeySort() {}

  /**
   * Finds the stable sorted order of an array, which is left as it is.
   *
   * @param a the array
   * @return the indices of {@code a} in the order of their elements, ties by index
   * @since 0.1.0
   */
  public static int[] argsort(int[] a) {
    return byNumber(a.length, i -> a[i]);
  }

  /**
   * Finds the stable sorted order of an array, which is left as it is.
   *
   * @param a the array
   * @return the indices of {@code a} in the order of their elements, ties by index
   * @since 0.1.0
   */
  public static int[] argsort(long[] a) {
    return byNumber(a.length, i -> a[i]);
  }

  /**
   * Finds the stable sorted order of an array, which is left as it is.
   *
   * @param a the array
   * @return the indices of {@code a} in the order of their elements, ties by index
   * @since 0.1.0
   */
  public static int[] argsort(float[] a) {
    return byNumber(a.length, i -> Wide.key(a[i]));
  }

  /**
   * Finds the stable sorted order of an array, which is left as it is.
   *
   * @param a the array
   * @return the indices of {@code a} in the order of their elements, ties by index
   * @since 0.1.0
   */
  public static int[] argsort(double[] a) {
    return byNumber(a.length, i -> Wide.key(a[i]));
  }

  /**
   * Finds the stable natural order of an array, which is left as it is.
   *
   * @param <T> the element type
   * @param a the array
   * @return the indices of {@code a} in the order of their elements, ties by index
   * @since 0.5.0
   */
  public static <T extends Comparable<? super T>> int[] argsort(T[] a) {
    return KeySort.<T>argsort(a, null);
  }

  /**
   * Finds the stable sorted order of an array, which is left as it is.
   *
   * @param <T> the element type
   * @param a the array
   * @param c the order, or null for natural order
   * @return the indices of {@code a} in the order of their elements, ties by index
   * @since 0.1.0
   */
  public static <T extends @Nullable Object> int[] argsort(
      T[] a, @Nullable Comparator<? super T> c) {
    Arguments.checkSort(a, 0, a.length, c);
    return IndexSort.argsort(a, Arguments.order(c));
  }

  /**
   * Finds the stable sorted order of data in any container, by comparing indices. A {@link
   * RowComparator} has its keys read instead, which is several times as fast.
   *
   * <pre>{@code
   * int[] order = KeySort.argsort(rows, (i, j) -> Integer.compare(buffer.get(i), buffer.get(j)));
   * }</pre>
   *
   * @param size how many indices there are
   * @param byIndex compares the data at two indices
   * @return the indices 0 to {@code size - 1} in the order of their data, ties by index
   * @throws IllegalArgumentException if {@code size} is negative
   * @since 0.2.0
   */
  public static int[] argsort(int size, PrimitiveComparator.OfInt byIndex) {
    Objects.requireNonNull(byIndex, "byIndex");
    if (size < 0) {
      throw new IllegalArgumentException("size = " + size + " is negative");
    }
    Arguments.checkRows(0, size, byIndex);
    if (byIndex instanceof RowComparator keys) {
      return IndexSort.argsort(Rows.range(0, size), keys.order());
    }
    int[] indices = new int[size];
    for (int i = 0; i < size; i++) {
      indices[i] = i;
    }
    IntComparatorSort.sort(indices, 0, size, byIndex);
    return indices;
  }

  /**
   * Sorts an array stably by the natural order of a key.
   *
   * @param <T> the element type
   * @param <K> the key type
   * @param a the array
   * @param key gives the key of an element
   * @since 0.4.0
   */
  public static <T extends @Nullable Object, K extends Comparable<? super K>> void by(
      T[] a, Function<? super T, ? extends K> key) {
    KeySort.<T, K>by(a, key, null);
  }

  /**
   * Sorts an array stably by a key of any class.
   *
   * @param <T> the element type
   * @param <K> the key type
   * @param a the array
   * @param key gives the key of an element
   * @param c the order of the keys, or null for natural order
   * @since 0.4.0
   */
  public static <T extends @Nullable Object, K extends @Nullable Object> void by(
      T[] a, Function<? super T, ? extends K> key, @Nullable Comparator<? super K> c) {
    Objects.requireNonNull(key, "key");
    rearrange(a, KeySort.<T, K>orderByObject(a, key, c));
  }

  /**
   * Sorts a list stably by the natural order of a key.
   *
   * @param <T> the element type
   * @param <K> the key type
   * @param list the list
   * @param key gives the key of an element
   * @throws UnsupportedOperationException if the list is unmodifiable
   * @since 0.4.0
   */
  public static <T extends @Nullable Object, K extends Comparable<? super K>> void by(
      List<T> list, Function<? super T, ? extends K> key) {
    KeySort.<T, K>by(list, key, null);
  }

  /**
   * Sorts a list stably by a key of any class.
   *
   * @param <T> the element type
   * @param <K> the key type
   * @param list the list
   * @param key gives the key of an element
   * @param c the order of the keys, or null for natural order
   * @throws UnsupportedOperationException if the list is unmodifiable
   * @since 0.4.0
   */
  public static <T extends @Nullable Object, K extends @Nullable Object> void by(
      List<T> list, Function<? super T, ? extends K> key, @Nullable Comparator<? super K> c) {
    Objects.requireNonNull(key, "key");
    KeySort.<T, K>sortList(list, key, c, a -> KeySort.<T, K>orderByObject(a, key, c));
  }

  /**
   * Sorts an array stably by an int key.
   *
   * @param <T> the element type
   * @param a the array
   * @param key gives the key of an element
   * @since 0.1.0
   */
  public static <T extends @Nullable Object> void byInt(T[] a, ToIntFunction<? super T> key) {
    Objects.requireNonNull(key, "key");
    rearrange(a, orderByInt(a, key));
  }

  /**
   * Sorts a list stably by an int key.
   *
   * @param <T> the element type
   * @param list the list
   * @param key gives the key of an element
   * @throws UnsupportedOperationException if the list is unmodifiable
   * @since 0.1.0
   */
  public static <T extends @Nullable Object> void byInt(
      List<T> list, ToIntFunction<? super T> key) {
    Objects.requireNonNull(key, "key");
    KeySort.<T, Integer>sortList(list, key::applyAsInt, null, a -> orderByInt(a, key));
  }

  /**
   * Sorts an array stably by a long key.
   *
   * @param <T> the element type
   * @param a the array
   * @param key gives the key of an element
   * @since 0.1.0
   */
  public static <T extends @Nullable Object> void byLong(T[] a, ToLongFunction<? super T> key) {
    Objects.requireNonNull(key, "key");
    rearrange(a, orderByLong(a, key));
  }

  /**
   * Sorts a list stably by a long key.
   *
   * @param <T> the element type
   * @param list the list
   * @param key gives the key of an element
   * @throws UnsupportedOperationException if the list is unmodifiable
   * @since 0.1.0
   */
  public static <T extends @Nullable Object> void byLong(
      List<T> list, ToLongFunction<? super T> key) {
    Objects.requireNonNull(key, "key");
    KeySort.<T, Long>sortList(list, key::applyAsLong, null, a -> orderByLong(a, key));
  }

  /**
   * Sorts an array stably by a double key.
   *
   * @param <T> the element type
   * @param a the array
   * @param key gives the key of an element
   * @since 0.1.0
   */
  public static <T extends @Nullable Object> void byDouble(T[] a, ToDoubleFunction<? super T> key) {
    Objects.requireNonNull(key, "key");
    rearrange(a, orderByDouble(a, key));
  }

  /**
   * Sorts a list stably by a double key.
   *
   * @param <T> the element type
   * @param list the list
   * @param key gives the key of an element
   * @throws UnsupportedOperationException if the list is unmodifiable
   * @since 0.1.0
   */
  public static <T extends @Nullable Object> void byDouble(
      List<T> list, ToDoubleFunction<? super T> key) {
    Objects.requireNonNull(key, "key");
    KeySort.<T, Double>sortList(list, key::applyAsDouble, null, a -> orderByDouble(a, key));
  }

  private static int[] byNumber(int size, IntToLongFunction key) {
    return IndexSort.argsort(Rows.ofColumns(size), Order.ofRows(key));
  }

  // Each of these returns an order, or null if nothing moves. Each type has a loop of its own. An
  // adapter would add a call for each key that the JIT cannot inline, and nearly sorted input would
  // take 1.5 times as long.

  private static <T extends @Nullable Object, K extends @Nullable Object>
      int @Nullable [] orderByObject(
          T[] a, Function<? super T, ? extends K> key, @Nullable Comparator<? super K> c) {
    @SuppressWarnings("unchecked") // It is only ever seen as an Object[].
    K[] keys = (K[]) new Object[a.length];
    for (int i = 0; i < a.length; i++) {
      keys[i] = key.apply(a[i]);
    }
    return KeySort.<K>argsort(keys, c);
  }

  private static <T extends @Nullable Object> int @Nullable [] orderByInt(
      T[] a, ToIntFunction<? super T> key) {
    long[] keys = new long[a.length];
    for (int i = 0; i < a.length; i++) {
      keys[i] = key.applyAsInt(a[i]);
    }
    return WordSort.argsort(keys);
  }

  private static <T extends @Nullable Object> int @Nullable [] orderByLong(
      T[] a, ToLongFunction<? super T> key) {
    long[] keys = new long[a.length];
    for (int i = 0; i < a.length; i++) {
      keys[i] = key.applyAsLong(a[i]);
    }
    return WordSort.argsort(keys);
  }

  private static <T extends @Nullable Object> int @Nullable [] orderByDouble(
      T[] a, ToDoubleFunction<? super T> key) {
    long[] keys = new long[a.length];
    for (int i = 0; i < a.length; i++) {
      keys[i] = Wide.key(key.applyAsDouble(a[i]));
    }
    return WordSort.argsort(keys);
  }

  private static void rearrange(@Nullable Object[] a, int @Nullable [] order) {
    if (order != null) {
      Permutation.apply(order, a, 0);
    }
  }

  private static <T extends @Nullable Object, K extends @Nullable Object> void sortList(
      List<T> list,
      Function<? super T, ? extends K> key,
      @Nullable Comparator<? super K> c,
      Function<T[], int @Nullable []> findOrder) {
    if (ListSort.sortsItselfByKeys(list)) {
      DualPivot.sort(list, new KeyCache<T, K>(list, key, c));
    } else {
      ListSort.rearrange(list, findOrder);
    }
  }
}
