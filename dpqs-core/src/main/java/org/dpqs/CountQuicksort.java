package org.dpqs;

import java.util.Comparator;
import org.dpqs.internal.engine.DoubleDispatch;
import org.dpqs.internal.engine.FloatDispatch;
import org.dpqs.internal.engine.IntDispatch;
import org.dpqs.internal.engine.LongDispatch;
import org.dpqs.internal.object.inplace.InPlaceQuicksort;
import org.jspecify.annotations.Nullable;

/**
 * Dual-pivot quicksort with the Count strategy, hardened by sampled pivots, an insertion-sort
 * cutoff and a heapsort guard. It only compares, works in place, allocates nothing and is <b>not
 * stable</b>. Time is O(n log n) and stack O(log n) on any input.
 *
 * <p>Count is decided per block. Primitives use the vector engine once {@link DualPivot} has turned
 * it on. A comparator that throws or contradicts itself never costs an element.
 *
 * <p>Prefer {@link DualPivot}, which is faster and stable, unless allocation is ruled out.
 *
 * @since 0.1.0
 */
@SuppressWarnings("exports")
public final class CountQuicksort {
  private CountQuicksort() {}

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
    IntDispatch.sortInPlace(a, fromIndex, toIndex);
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
    LongDispatch.sortInPlace(a, fromIndex, toIndex);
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
    FloatDispatch.sortInPlace(a, fromIndex, toIndex);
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
    DoubleDispatch.sortInPlace(a, fromIndex, toIndex);
  }

  /**
   * Sorts an array in natural order, not stably.
   *
   * @param <T> the element type
   * @param a the array
   * @throws ClassCastException if the elements do not compare
   * @since 0.1.0
   */
  public static <T extends Comparable<? super T>> void sort(T[] a) {
    sort(a, 0, a.length);
  }

  /**
   * Sorts a range in natural order, not stably.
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
  public static <T extends Comparable<? super T>> void sort(T[] a, int fromIndex, int toIndex) {
    Arguments.checkSort(a, fromIndex, toIndex, null);
    InPlaceQuicksort.sort(a, fromIndex, toIndex, null);
  }

  /**
   * Sorts an array, not stably.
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
   * Sorts a range, not stably.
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
    InPlaceQuicksort.sort(a, fromIndex, toIndex, c);
  }
}
