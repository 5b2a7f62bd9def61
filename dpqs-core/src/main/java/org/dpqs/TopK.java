package org.dpqs;

import java.util.Objects;
import org.dpqs.internal.top.DoubleTop;
import org.dpqs.internal.top.FloatTop;
import org.dpqs.internal.top.IntTop;
import org.dpqs.internal.top.LongTop;

/**
 * The indices of the best k values or rows, best first: ORDER BY with a LIMIT. It changes nothing,
 * and its memory grows with k and not with the length.
 *
 * <pre>{@code
 * int[] bestDocuments = TopK.greatest(scores, 10);
 * }</pre>
 *
 * <p>Of equal values the lower index comes first. Floating-point values follow {@link
 * Double#compare} or its reverse, except that NaNs come last in both directions. The indices are
 * those of the whole array, also for a range.
 *
 * <p>A k beyond the length gives all indices, and a negative one is an {@link
 * IllegalArgumentException}. A bad range gets the exception of {@code Arrays.sort}.
 *
 * @see Selection for the values themselves
 * @since 0.5.0
 */
public final class TopK {
  private TopK() {}

  /**
   * Finds the k least values of an array.
   *
   * @param a the array
   * @param k how many at most
   * @return their indices, that of the least first
   * @since 0.5.0
   */
  public static int[] least(int[] a, int k) {
    return least(a, 0, a.length, k);
  }

  /**
   * Finds the k least values of a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k how many at most
   * @return their indices, that of the least first
   * @since 0.5.0
   */
  public static int[] least(int[] a, int fromIndex, int toIndex, int k) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    return IntTop.of(a, fromIndex, toIndex, Arguments.count(k), false);
  }

  /**
   * Finds the k least values of an array.
   *
   * @param a the array
   * @param k how many at most
   * @return their indices, that of the least first
   * @since 0.5.0
   */
  public static int[] least(long[] a, int k) {
    return least(a, 0, a.length, k);
  }

  /**
   * Finds the k least values of a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k how many at most
   * @return their indices, that of the least first
   * @since 0.5.0
   */
  public static int[] least(long[] a, int fromIndex, int toIndex, int k) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    return LongTop.of(a, fromIndex, toIndex, Arguments.count(k), false);
  }

  /**
   * Finds the k least values of an array.
   *
   * @param a the array
   * @param k how many at most
   * @return their indices, that of the least first
   * @since 0.5.0
   */
  public static int[] least(float[] a, int k) {
    return least(a, 0, a.length, k);
  }

  /**
   * Finds the k least values of a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k how many at most
   * @return their indices, that of the least first
   * @since 0.5.0
   */
  public static int[] least(float[] a, int fromIndex, int toIndex, int k) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    return FloatTop.of(a, fromIndex, toIndex, Arguments.count(k), false);
  }

  /**
   * Finds the k least values of an array.
   *
   * @param a the array
   * @param k how many at most
   * @return their indices, that of the least first
   * @since 0.5.0
   */
  public static int[] least(double[] a, int k) {
    return least(a, 0, a.length, k);
  }

  /**
   * Finds the k least values of a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k how many at most
   * @return their indices, that of the least first
   * @since 0.5.0
   */
  public static int[] least(double[] a, int fromIndex, int toIndex, int k) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    return DoubleTop.of(a, fromIndex, toIndex, Arguments.count(k), false);
  }

  /**
   * Finds the k greatest values of an array.
   *
   * @param a the array
   * @param k how many at most
   * @return their indices, that of the greatest first
   * @since 0.5.0
   */
  public static int[] greatest(int[] a, int k) {
    return greatest(a, 0, a.length, k);
  }

  /**
   * Finds the k greatest values of a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k how many at most
   * @return their indices, that of the greatest first
   * @since 0.5.0
   */
  public static int[] greatest(int[] a, int fromIndex, int toIndex, int k) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    return IntTop.of(a, fromIndex, toIndex, Arguments.count(k), true);
  }

  /**
   * Finds the k greatest values of an array.
   *
   * @param a the array
   * @param k how many at most
   * @return their indices, that of the greatest first
   * @since 0.5.0
   */
  public static int[] greatest(long[] a, int k) {
    return greatest(a, 0, a.length, k);
  }

  /**
   * Finds the k greatest values of a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k how many at most
   * @return their indices, that of the greatest first
   * @since 0.5.0
   */
  public static int[] greatest(long[] a, int fromIndex, int toIndex, int k) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    return LongTop.of(a, fromIndex, toIndex, Arguments.count(k), true);
  }

  /**
   * Finds the k greatest values of an array.
   *
   * @param a the array
   * @param k how many at most
   * @return their indices, that of the greatest first
   * @since 0.5.0
   */
  public static int[] greatest(float[] a, int k) {
    return greatest(a, 0, a.length, k);
  }

  /**
   * Finds the k greatest values of a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k how many at most
   * @return their indices, that of the greatest first
   * @since 0.5.0
   */
  public static int[] greatest(float[] a, int fromIndex, int toIndex, int k) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    return FloatTop.of(a, fromIndex, toIndex, Arguments.count(k), true);
  }

  /**
   * Finds the k greatest values of an array.
   *
   * @param a the array
   * @param k how many at most
   * @return their indices, that of the greatest first
   * @since 0.5.0
   */
  public static int[] greatest(double[] a, int k) {
    return greatest(a, 0, a.length, k);
  }

  /**
   * Finds the k greatest values of a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k how many at most
   * @return their indices, that of the greatest first
   * @since 0.5.0
   */
  public static int[] greatest(double[] a, int fromIndex, int toIndex, int k) {
    Arguments.checkRange(a.length, fromIndex, toIndex);
    return DoubleTop.of(a, fromIndex, toIndex, Arguments.count(k), true);
  }

  /**
   * Finds the first k rows of a stable sort by a comparator. A {@link RowComparator} has its keys
   * read; any other is called, about once for each row unless many beat the best so far.
   *
   * @param fromIndex the first row, inclusive
   * @param toIndex the last row, exclusive
   * @param k how many at most
   * @param c compares two rows
   * @return the rows, in order
   * @since 0.5.0
   */
  public static int[] least(int fromIndex, int toIndex, int k, PrimitiveComparator.OfInt c) {
    Objects.requireNonNull(c, "c");
    Arguments.checkRange(Integer.MAX_VALUE, fromIndex, toIndex);
    Arguments.checkRows(fromIndex, toIndex, c);
    int count = Math.min(Arguments.count(k), toIndex - fromIndex);
    return count == 0 ? new int[0] : ComparatorTop.least(fromIndex, toIndex, count, c);
  }
}
