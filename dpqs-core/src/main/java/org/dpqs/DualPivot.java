package org.dpqs;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.dpqs.internal.engine.ByteSort;
import org.dpqs.internal.engine.CharSort;
import org.dpqs.internal.engine.DoubleDispatch;
import org.dpqs.internal.engine.DoubleEngineSelector;
import org.dpqs.internal.engine.EngineSelector;
import org.dpqs.internal.engine.FloatDispatch;
import org.dpqs.internal.engine.FloatEngineSelector;
import org.dpqs.internal.engine.IntDispatch;
import org.dpqs.internal.engine.IntEngineSelector;
import org.dpqs.internal.engine.IntIntegers;
import org.dpqs.internal.engine.LongDispatch;
import org.dpqs.internal.engine.LongEngineSelector;
import org.dpqs.internal.engine.LongIntegers;
import org.dpqs.internal.engine.ShortSort;
import org.dpqs.internal.engine.Youth;
import org.dpqs.internal.object.IndexSort;
import org.dpqs.internal.object.ListSort;
import org.dpqs.internal.object.ObjectSort;
import org.dpqs.internal.object.key.Explanation;
import org.dpqs.internal.parallel.DoubleParallelSort;
import org.dpqs.internal.parallel.FloatParallelSort;
import org.dpqs.internal.parallel.IntParallelSort;
import org.dpqs.internal.parallel.LongParallelSort;
import org.dpqs.internal.parallel.ParallelObjectSort;
import org.dpqs.internal.primitive.element.DoubleRanges;
import org.dpqs.internal.primitive.element.FloatRanges;
import org.dpqs.internal.primitive.element.IntRanges;
import org.dpqs.internal.primitive.element.LongRanges;
import org.jspecify.annotations.Nullable;

/**
 * A faster drop-in for the sorts of {@link java.util.Arrays} and {@link java.util.Collections},
 * with the same results for any consistent order, and the same exceptions for bad arguments. Every
 * method takes O(n log n) time and O(log n) stack on any input, and may be called from many threads
 * at once.
 *
 * <p><b>Primitives</b> use at most 512 KiB of scratch for each type and thread. Floating-point
 * values keep their bits, and -0.0 comes before 0.0.
 *
 * <p><b>Objects</b> are sorted stably, with up to 16 bytes of scratch per element, and none for an
 * array that is sorted already. Which calls a comparator or a key function gets depends on the
 * arguments and the JVM's flags alone, and never on what the JVM has sorted before. Where the
 * scratch would exceed about a twelfth of the heap's limit, slices are sorted and merged.
 *
 * <p><b>A broken comparator</b> never costs an element. Where it compares 32 or more that are not
 * in order already, a sort looks for a contradiction, with a few percent of its comparisons. If it
 * sees one, the JDK's sort sorts the input instead. Where that throws, or its result is far from
 * any order, this throws an {@link IllegalArgumentException}. So a tolerance or live data is
 * refused no more often than by the JDK, but may give another order. {@link OrderCheck} searches
 * thoroughly.
 *
 * <p><b>Keys.</b> A long sort may read the keys of a comparator from {@link Comparator#comparing}
 * and its relatives, and sort by those with up to 37 bytes of scratch per element. The order and
 * the exceptions stay the same, but a key function may be called far less often than by the JDK. A
 * later key is read only for elements that tie. A key that moves, such as an age, is noticed and
 * then read pair by pair. The orders of {@link Orderings} are known too, and so is a {@link
 * java.text.RuleBasedCollator} that is no subclass. A {@code compare} or {@code compareTo} that you
 * wrote is really called.
 *
 * <p><b>{@code parallelSort}</b> runs in the caller's fork/join pool, or else in the common pool
 * with the caller helping. With one processor, or a common pool of parallelism 0, it stays on the
 * caller's thread. It returns or throws only after every task has stopped. Objects are sorted on
 * other threads only where the JDK's sort would use them, or in a pool that the caller runs in. So
 * on two cores they stay on the caller's thread, while primitives use both.
 *
 * <p><b>Engines.</b> On a JVM newer than 18 that was started with {@code --add-modules
 * jdk.incubator.vector}, a vector engine takes over for int, long, float and double once it has
 * proved faster. {@code -Ddpqs.engine=auto|scalar|vector} overrides the choice; with an unknown or
 * impossible value, the sorts and selections of primitives throw {@link IllegalStateException}.
 *
 * <p>Where the JDK has native code for a type, {@code sort} hands it ranges of 17 to 128 elements,
 * and those of up to 16,384 that have common values among others, or clusters. That is from version
 * 22 on x86-64 Linux if the JVM has linked that code, with AVX2 for int and float and with AVX-512
 * for long and double, except on AMD family 25. {@link #engineInfo} says so. {@code
 * -Ddpqs.plain=true} turns this off, and with it all that defines a class, starts a thread or looks
 * into a comparator.
 *
 * @see Sorted for streams
 * @see CountQuicksort for a sort that allocates nothing
 * @see KeySort for sorting objects by a number
 * @see RowComparator for sorting row numbers by their data
 * @see ColumnSort for parallel arrays
 * @since 0.1.0
 */
@SuppressWarnings("exports")
public final class DualPivot {
  private DualPivot() {}

  /**
   * Sorts an array into ascending order.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void sort(int[] a) {
    sort(a, 0, a.length);
  }

  /**
   * Sorts a range into ascending order.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void sort(int[] a, int fromIndex, int toIndex) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    IntDispatch.sortOrHandOver(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array into ascending order.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void sort(long[] a) {
    sort(a, 0, a.length);
  }

  /**
   * Sorts a range into ascending order.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void sort(long[] a, int fromIndex, int toIndex) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    LongDispatch.sortOrHandOver(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array in the order of {@link Float#compare}, NaNs last.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void sort(float[] a) {
    sort(a, 0, a.length);
  }

  /**
   * Sorts a range in the order of {@link Float#compare}, NaNs last.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void sort(float[] a, int fromIndex, int toIndex) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    FloatDispatch.sortOrHandOver(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array in the order of {@link Double#compare}, NaNs last.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void sort(double[] a) {
    sort(a, 0, a.length);
  }

  /**
   * Sorts a range in the order of {@link Double#compare}, NaNs last.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void sort(double[] a, int fromIndex, int toIndex) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    DoubleDispatch.sortOrHandOver(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array into ascending order.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void sort(short[] a) {
    sort(a, 0, a.length);
  }

  /**
   * Sorts a range into ascending order.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void sort(short[] a, int fromIndex, int toIndex) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    ShortSort.sort(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array into ascending order.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void sort(char[] a) {
    sort(a, 0, a.length);
  }

  /**
   * Sorts a range into ascending order.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void sort(char[] a, int fromIndex, int toIndex) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    CharSort.sort(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array into ascending order.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void sort(byte[] a) {
    sort(a, 0, a.length);
  }

  /**
   * Sorts a range into ascending order.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void sort(byte[] a, int fromIndex, int toIndex) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    ByteSort.sort(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array stably, in natural order.
   *
   * @param a the array
   * @throws ClassCastException if the elements do not compare
   * @since 0.1.0
   */
  public static void sort(Object[] a) {
    sort(a, 0, a.length);
  }

  /**
   * Sorts a range stably, in natural order.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @throws ClassCastException if the elements do not compare
   * @since 0.1.0
   */
  public static void sort(Object[] a, int fromIndex, int toIndex) {
    Arguments.checkSort(a, fromIndex, toIndex, null);
    ObjectSort.sort(a, fromIndex, toIndex, null);
  }

  /**
   * Sorts an array stably.
   *
   * @param <T> the element type
   * @param a the array
   * @param c the order, or null for natural order
   * @since 0.1.0
   */
  public static <T extends @Nullable Object> void sort(T[] a, @Nullable Comparator<? super T> c) {
    sort(a, 0, a.length, c);
  }

  /**
   * Sorts a range stably.
   *
   * @param <T> the element type
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param c the order, or null for natural order
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static <T extends @Nullable Object> void sort(
      T[] a, int fromIndex, int toIndex, @Nullable Comparator<? super T> c) {
    Arguments.checkSort(a, fromIndex, toIndex, c);
    ObjectSort.sort(a, fromIndex, toIndex, Arguments.order(c));
  }

  /**
   * Sorts a list stably, in natural order, as {@link java.util.Collections#sort(List)} does.
   *
   * @param <T> the element type
   * @param list the list
   * @throws UnsupportedOperationException if the list is unmodifiable
   * @since 0.1.0
   */
  public static <T extends Comparable<? super T>> void sort(List<T> list) {
    sort(list, null);
  }

  /**
   * Sorts a list stably, as {@link java.util.Collections#sort(List, Comparator)} does.
   *
   * <p>An {@code ArrayList}, its {@code subList}, an {@code Arrays.asList} and any list that
   * inherits the default of {@link List#sort} get this library's sort, and are unchanged if the
   * comparator throws. Any other list is asked to sort itself, and so is one of the first three
   * with under 32 elements.
   *
   * @param <T> the element type
   * @param list the list
   * @param c the order, or null for natural order
   * @throws UnsupportedOperationException if the list is unmodifiable
   * @since 0.1.0
   */
  public static <T extends @Nullable Object> void sort(
      List<T> list, @Nullable Comparator<? super T> c) {
    if (Arguments.CHECKS_ORDER) {
      Arguments.checkOrder(list, c);
    }
    if (ListSort.sortsItself(list)) {
      list.sort(c);
    } else {
      ListSort.sort(list, Arguments.order(c));
    }
  }

  /**
   * Sorts an array stably by a comparator, with no boxing. If it throws, no element is lost, and
   * the array is as it was unless it is {@linkplain PrimitiveComparator sorted in slices}.
   *
   * @param a the array
   * @param c the order, or null for ascending order
   * @since 0.2.0
   */
  public static void sort(int[] a, PrimitiveComparator.@Nullable OfInt c) {
    sort(a, 0, a.length, c);
  }

  /**
   * Sorts a range stably by a comparator, with no boxing. If it throws, no element is lost, and the
   * array is as it was unless it is {@linkplain PrimitiveComparator sorted in slices}.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param c the order, or null for ascending order
   * @since 0.2.0
   */
  public static void sort(
      int[] a, int fromIndex, int toIndex, PrimitiveComparator.@Nullable OfInt c) {
    if (c == null) {
      sort(a, fromIndex, toIndex);
      return;
    }
    Arguments.checkRange(a.length, fromIndex, toIndex);
    IntComparatorSort.check(a, fromIndex, toIndex, c);
    if (c instanceof RowComparator keys) {
      IndexSort.sort(a, fromIndex, toIndex, keys.order());
    } else {
      IntComparatorSort.sort(a, fromIndex, toIndex, c);
    }
  }

  /**
   * Sorts an array stably by a comparator, with no boxing. If it throws, no element is lost, and
   * the array is as it was unless it is {@linkplain PrimitiveComparator sorted in slices}.
   *
   * @param a the array
   * @param c the order, or null for ascending order
   * @since 0.2.0
   */
  public static void sort(long[] a, PrimitiveComparator.@Nullable OfLong c) {
    sort(a, 0, a.length, c);
  }

  /**
   * Sorts a range stably by a comparator, with no boxing. If it throws, no element is lost, and the
   * array is as it was unless it is {@linkplain PrimitiveComparator sorted in slices}.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param c the order, or null for ascending order
   * @since 0.2.0
   */
  public static void sort(
      long[] a, int fromIndex, int toIndex, PrimitiveComparator.@Nullable OfLong c) {
    if (c == null) {
      sort(a, fromIndex, toIndex);
    } else {
      Arguments.checkRange(a.length, fromIndex, toIndex);
      LongComparatorSort.check(a, fromIndex, toIndex, c);
      LongComparatorSort.sort(a, fromIndex, toIndex, c);
    }
  }

  /**
   * Sorts an array stably by a comparator, with no boxing. If it throws, no element is lost, and
   * the array is as it was unless it is {@linkplain PrimitiveComparator sorted in slices}.
   *
   * @param a the array
   * @param c the order, or null for ascending order
   * @since 0.2.0
   */
  public static void sort(double[] a, PrimitiveComparator.@Nullable OfDouble c) {
    sort(a, 0, a.length, c);
  }

  /**
   * Sorts a range stably by a comparator, with no boxing. If it throws, no element is lost, and the
   * array is as it was unless it is {@linkplain PrimitiveComparator sorted in slices}.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param c the order, or null for ascending order
   * @since 0.2.0
   */
  public static void sort(
      double[] a, int fromIndex, int toIndex, PrimitiveComparator.@Nullable OfDouble c) {
    if (c == null) {
      sort(a, fromIndex, toIndex);
    } else {
      Arguments.checkRange(a.length, fromIndex, toIndex);
      DoubleComparatorSort.check(a, fromIndex, toIndex, c);
      DoubleComparatorSort.sort(a, fromIndex, toIndex, c);
    }
  }

  /**
   * Sorts an array into ascending order, on several threads.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void parallelSort(int[] a) {
    parallelSort(a, 0, a.length);
  }

  /**
   * Sorts a range into ascending order, on several threads.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void parallelSort(int[] a, int fromIndex, int toIndex) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    IntParallelSort.sort(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array into ascending order, on several threads.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void parallelSort(long[] a) {
    parallelSort(a, 0, a.length);
  }

  /**
   * Sorts a range into ascending order, on several threads.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void parallelSort(long[] a, int fromIndex, int toIndex) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    LongParallelSort.sort(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array in the order of {@link Float#compare}, NaNs last, on several threads.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void parallelSort(float[] a) {
    parallelSort(a, 0, a.length);
  }

  /**
   * Sorts a range in the order of {@link Float#compare}, NaNs last, on several threads.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void parallelSort(float[] a, int fromIndex, int toIndex) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    FloatParallelSort.sort(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array in the order of {@link Double#compare}, NaNs last, on several threads.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void parallelSort(double[] a) {
    parallelSort(a, 0, a.length);
  }

  /**
   * Sorts a range in the order of {@link Double#compare}, NaNs last, on several threads.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void parallelSort(double[] a, int fromIndex, int toIndex) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    DoubleParallelSort.sort(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array into ascending order. Counting sort does this on the calling thread.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void parallelSort(short[] a) {
    parallelSort(a, 0, a.length);
  }

  /**
   * Sorts a range into ascending order. Counting sort does this on the calling thread.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void parallelSort(short[] a, int fromIndex, int toIndex) {
    sort(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array into ascending order. Counting sort does this on the calling thread.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void parallelSort(char[] a) {
    parallelSort(a, 0, a.length);
  }

  /**
   * Sorts a range into ascending order. Counting sort does this on the calling thread.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void parallelSort(char[] a, int fromIndex, int toIndex) {
    sort(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array into ascending order. Counting sort does this on the calling thread.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void parallelSort(byte[] a) {
    parallelSort(a, 0, a.length);
  }

  /**
   * Sorts a range into ascending order. Counting sort does this on the calling thread.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void parallelSort(byte[] a, int fromIndex, int toIndex) {
    sort(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array stably, in natural order, on several threads.
   *
   * @param <T> the element type
   * @param a the array
   * @throws ClassCastException if the elements do not compare
   * @since 0.1.0
   */
  public static <T extends Comparable<? super T>> void parallelSort(T[] a) {
    parallelSort(a, 0, a.length);
  }

  /**
   * Sorts a range stably, in natural order, on several threads.
   *
   * @param <T> the element type
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @throws ClassCastException if the elements do not compare
   * @since 0.1.0
   */
  public static <T extends Comparable<? super T>> void parallelSort(
      T[] a, int fromIndex, int toIndex) {
    Arguments.checkSort(a, fromIndex, toIndex, null);
    ParallelObjectSort.sort(a, fromIndex, toIndex, null);
  }

  /**
   * Sorts an array stably, on several threads. The comparator is called on other threads only where
   * {@link java.util.Arrays#parallelSort(Object[], Comparator)} would do so, or in a pool that the
   * caller runs in.
   *
   * @param <T> the element type
   * @param a the array
   * @param c the order, or null for natural order
   * @since 0.1.0
   */
  public static <T extends @Nullable Object> void parallelSort(
      T[] a, @Nullable Comparator<? super T> c) {
    parallelSort(a, 0, a.length, c);
  }

  /**
   * Sorts a range stably, on several threads. The comparator is called on other threads only where
   * {@link java.util.Arrays#parallelSort(Object[], Comparator)} would do so, or in a pool that the
   * caller runs in.
   *
   * @param <T> the element type
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param c the order, or null for natural order
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static <T extends @Nullable Object> void parallelSort(
      T[] a, int fromIndex, int toIndex, @Nullable Comparator<? super T> c) {
    Arguments.checkSort(a, fromIndex, toIndex, c);
    ParallelObjectSort.sort(a, fromIndex, toIndex, Arguments.order(c));
  }

  /**
   * Sorts an array into the exact reverse of ascending order.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void sortDescending(int[] a) {
    sortDescending(a, 0, a.length);
  }

  /**
   * Sorts a range into the exact reverse of ascending order.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void sortDescending(int[] a, int fromIndex, int toIndex) {
    sort(a, fromIndex, toIndex);
    IntRanges.reverse(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array into the exact reverse of ascending order.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void sortDescending(long[] a) {
    sortDescending(a, 0, a.length);
  }

  /**
   * Sorts a range into the exact reverse of ascending order.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void sortDescending(long[] a, int fromIndex, int toIndex) {
    sort(a, fromIndex, toIndex);
    LongRanges.reverse(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array into the exact reverse of ascending order, NaNs first.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void sortDescending(float[] a) {
    sortDescending(a, 0, a.length);
  }

  /**
   * Sorts a range into the exact reverse of ascending order, NaNs first.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void sortDescending(float[] a, int fromIndex, int toIndex) {
    sort(a, fromIndex, toIndex);
    FloatRanges.reverse(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array into the exact reverse of ascending order, NaNs first.
   *
   * @param a the array
   * @since 0.1.0
   */
  public static void sortDescending(double[] a) {
    sortDescending(a, 0, a.length);
  }

  /**
   * Sorts a range into the exact reverse of ascending order, NaNs first.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.1.0
   */
  public static void sortDescending(double[] a, int fromIndex, int toIndex) {
    sort(a, fromIndex, toIndex);
    DoubleRanges.reverse(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array in the order of {@link Integer#compareUnsigned}: negative values come last.
   *
   * @param a the array
   * @since 0.4.0
   */
  public static void sortUnsigned(int[] a) {
    sortUnsigned(a, 0, a.length);
  }

  /**
   * Sorts a range in the order of {@link Integer#compareUnsigned}.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.4.0
   */
  public static void sortUnsigned(int[] a, int fromIndex, int toIndex) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    IntIntegers.sortUnsigned(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array in the order of {@link Long#compareUnsigned}: negative values come last.
   *
   * @param a the array
   * @since 0.4.0
   */
  public static void sortUnsigned(long[] a) {
    sortUnsigned(a, 0, a.length);
  }

  /**
   * Sorts a range in the order of {@link Long#compareUnsigned}.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.4.0
   */
  public static void sortUnsigned(long[] a, int fromIndex, int toIndex) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    LongIntegers.sortUnsigned(a, fromIndex, toIndex);
  }

  /**
   * Puts each value of an array once at its front, ascending. What follows them is unspecified.
   *
   * @param a the array
   * @return the index after the last distinct value
   * @since 0.4.0
   */
  public static int sortDistinct(int[] a) {
    return sortDistinct(a, 0, a.length);
  }

  /**
   * Puts each value of a range once at its front, ascending. The rest of the range is unspecified.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @return the index after the last distinct value
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.4.0
   */
  public static int sortDistinct(int[] a, int fromIndex, int toIndex) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    return IntIntegers.sortDistinct(a, fromIndex, toIndex);
  }

  /**
   * Puts each value of an array once at its front, ascending. What follows them is unspecified.
   *
   * @param a the array
   * @return the index after the last distinct value
   * @since 0.4.0
   */
  public static int sortDistinct(long[] a) {
    return sortDistinct(a, 0, a.length);
  }

  /**
   * Puts each value of a range once at its front, ascending. The rest of the range is unspecified.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @return the index after the last distinct value
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array
   * @since 0.4.0
   */
  public static int sortDistinct(long[] a, int fromIndex, int toIndex) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    return LongIntegers.sortDistinct(a, fromIndex, toIndex);
  }

  /**
   * Lets the library use its faster code from the next sort on, and waits until the engine of every
   * type is chosen. Benchmarks need this; applications do not. It returns at once without the
   * vector module, and otherwise takes a few seconds, or up to ten per type where vectors turn out
   * slow. An interrupt ends the wait and stays set.
   *
   * @since 0.1.0
   */
  public static void warmUp() {
    Youth.end();
    for (EngineSelector selector : selectors()) {
      selector.warmUp();
    }
  }

  /**
   * Says which engine now sorts each type, and why, and which lengths go to native code of the JDK.
   * The wording may change.
   *
   * @return a line each for int, long, float and double, such as {@code int: scalar (reason)}
   * @since 0.1.0
   */
  public static String engineInfo() {
    return selectors().stream().map(EngineSelector::describe).collect(Collectors.joining("\n"));
  }

  /**
   * Says what a long sort would do with an order: which keys it would read, what it would only
   * call, and how to make that readable. Keys that are read sort several times as fast. The answer
   * heeds {@code -Ddpqs.plain}. It calls no key and no comparator, so it cannot know the class of a
   * key that is an object.
   *
   * @param c the order, or null for natural order
   * @return some lines for people, in no fixed form
   * @since 0.7.0
   */
  public static String explain(@Nullable Comparator<?> c) {
    return Explanation.of(Arguments.order(c));
  }

  private static List<EngineSelector> selectors() {
    return List.of(
        IntEngineSelector.INSTANCE,
        LongEngineSelector.INSTANCE,
        FloatEngineSelector.INSTANCE,
        DoubleEngineSelector.INSTANCE);
  }
}
