package org.dpqs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dpqs.internal.engine.DoubleDispatch;
import org.dpqs.internal.engine.DoubleQuantiles;
import org.dpqs.internal.engine.FloatDispatch;
import org.dpqs.internal.engine.FloatQuantiles;
import org.dpqs.internal.engine.IntDispatch;
import org.dpqs.internal.engine.IntQuantiles;
import org.dpqs.internal.engine.LongDispatch;
import org.dpqs.internal.engine.LongQuantiles;
import org.dpqs.internal.object.ObjectSort;
import org.dpqs.internal.primitive.DoubleSelect;
import org.dpqs.internal.primitive.FloatSelect;
import org.dpqs.internal.primitive.IntSelect;
import org.dpqs.internal.primitive.LongSelect;
import org.jspecify.annotations.Nullable;

/**
 * Medians, quantiles and the k least elements, without sorting everything: linear time on average
 * for one rank, and O(n log n) at worst.
 *
 * <pre>{@code
 * double[] p50p99 = Selection.quantiles(millis, 0.5, 0.99); // 50.5 and 99.01 for 1 to 100
 * double third = Selection.select(millis, 2); // 3, and millis is rearranged
 * }</pre>
 *
 * <p>{@code quantiles} interpolates: of n values in order, the fraction p stands at rank p (n - 1).
 * For finite values that agrees with the defaults of R and NumPy. A fraction that is a rank but for
 * rounding, as 0.55 is among 101 values, gives the value at that rank.
 *
 * <p>{@code select} puts the element of each rank in its sorted place, with none greater before it
 * and none less after it. Ranks count from 0, or from {@code fromIndex} in a range. Several ranks
 * may come in any order and may repeat; their array is left as it is. {@code partialSort} puts the
 * k least elements in front, sorted, and the others after them in no particular order.
 *
 * <p>These two rearrange the array in place, and <b>not stably</b>. Floating-point values follow
 * {@link Double#compare}. A comparator that throws or contradicts itself never costs an element.
 *
 * <p>Before anything moves, a bad range gets the exception of {@code Arrays.sort}. A rank outside 0
 * to length - 1, or a k outside 0 to length, gets an {@link IndexOutOfBoundsException} that names
 * it.
 *
 * @since 0.1.0
 */
@SuppressWarnings("exports")
public final class Selection {
  private Selection() {}

  /**
   * Finds quantiles, and leaves the array as it is.
   *
   * @param a the values, of which a copy is made
   * @param fractions from 0 for the least value to 1 for the greatest
   * @return the quantile of each fraction, in the order asked for
   * @throws IllegalArgumentException if there are no values, or a fraction is not from 0 to 1
   * @since 0.4.0
   */
  public static double[] quantiles(int[] a, double... fractions) {
    return IntQuantiles.of(a, Arguments.fractions(a.length, fractions));
  }

  /**
   * Finds quantiles, and leaves the array as it is. The results are doubles, so values beyond
   * 2<sup>53</sup> are rounded; {@link #select(long[], int[])} gives them exactly.
   *
   * @param a the values, of which a copy is made
   * @param fractions from 0 for the least value to 1 for the greatest
   * @return the quantile of each fraction, in the order asked for
   * @throws IllegalArgumentException if there are no values, or a fraction is not from 0 to 1
   * @since 0.4.0
   */
  public static double[] quantiles(long[] a, double... fractions) {
    return LongQuantiles.of(a, Arguments.fractions(a.length, fractions));
  }

  /**
   * Finds quantiles as {@link #quantiles(double[], double...)} does, and leaves the array as it is.
   *
   * @param a the values, of which a copy is made
   * @param fractions from 0 for the least value to 1 for the greatest
   * @return the quantile of each fraction, in the order asked for
   * @throws IllegalArgumentException if there are no values, or a fraction is not from 0 to 1
   * @since 0.5.0
   */
  public static double[] quantiles(float[] a, double... fractions) {
    return FloatQuantiles.of(a, Arguments.fractions(a.length, fractions));
  }

  /**
   * Finds quantiles, and leaves the array as it is. A NaN makes all of them NaN. Between an
   * infinity and a finite value the result is that infinity; between the two infinities it is NaN.
   *
   * @param a the values, of which a copy is made
   * @param fractions from 0 for the least value to 1 for the greatest
   * @return the quantile of each fraction, in the order asked for
   * @throws IllegalArgumentException if there are no values, or a fraction is not from 0 to 1
   * @since 0.4.0
   */
  public static double[] quantiles(double[] a, double... fractions) {
    return DoubleQuantiles.of(a, Arguments.fractions(a.length, fractions));
  }

  /**
   * Finds the element of a rank.
   *
   * @param a the array
   * @param k the rank
   * @return the element of that rank
   * @since 0.1.0
   */
  public static int select(int[] a, int k) {
    return select(a, 0, a.length, k);
  }

  /**
   * Finds the element of a rank in a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k the rank
   * @return the element of that rank
   * @since 0.2.0
   */
  public static int select(int[] a, int fromIndex, int toIndex, int k) {
    int index = Arguments.index(a.length, fromIndex, toIndex, k);
    IntDispatch.select(a, fromIndex, toIndex, new int[] {index});
    return a[index];
  }

  /**
   * Finds the element of a rank.
   *
   * @param a the array
   * @param k the rank
   * @return the element of that rank
   * @since 0.1.0
   */
  public static long select(long[] a, int k) {
    return select(a, 0, a.length, k);
  }

  /**
   * Finds the element of a rank in a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k the rank
   * @return the element of that rank
   * @since 0.2.0
   */
  public static long select(long[] a, int fromIndex, int toIndex, int k) {
    int index = Arguments.index(a.length, fromIndex, toIndex, k);
    LongDispatch.select(a, fromIndex, toIndex, new int[] {index});
    return a[index];
  }

  /**
   * Finds the element of a rank.
   *
   * @param a the array
   * @param k the rank
   * @return the element of that rank
   * @since 0.1.0
   */
  public static float select(float[] a, int k) {
    return select(a, 0, a.length, k);
  }

  /**
   * Finds the element of a rank in a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k the rank
   * @return the element of that rank
   * @since 0.2.0
   */
  public static float select(float[] a, int fromIndex, int toIndex, int k) {
    int index = Arguments.index(a.length, fromIndex, toIndex, k);
    FloatDispatch.select(a, fromIndex, toIndex, new int[] {index});
    return a[index];
  }

  /**
   * Finds the element of a rank.
   *
   * @param a the array
   * @param k the rank
   * @return the element of that rank
   * @since 0.1.0
   */
  public static double select(double[] a, int k) {
    return select(a, 0, a.length, k);
  }

  /**
   * Finds the element of a rank in a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k the rank
   * @return the element of that rank
   * @since 0.2.0
   */
  public static double select(double[] a, int fromIndex, int toIndex, int k) {
    int index = Arguments.index(a.length, fromIndex, toIndex, k);
    DoubleDispatch.select(a, fromIndex, toIndex, new int[] {index});
    return a[index];
  }

  /**
   * Finds the element of a rank.
   *
   * @param <T> the element type
   * @param a the array
   * @param k the rank
   * @param c the order, or null for natural order
   * @return the element of that rank
   * @since 0.1.0
   */
  public static <T extends @Nullable Object> T select(
      T[] a, int k, @Nullable Comparator<? super T> c) {
    return select(a, 0, a.length, k, c);
  }

  /**
   * Finds the element of a rank in a range.
   *
   * @param <T> the element type
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k the rank
   * @param c the order, or null for natural order
   * @return the element of that rank
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> T select(
      T[] a, int fromIndex, int toIndex, int k, @Nullable Comparator<? super T> c) {
    int index = Arguments.index(a.length, fromIndex, toIndex, k);
    Arguments.checkSort(a, fromIndex, toIndex, c);
    ObjectSort.select(a, fromIndex, toIndex, null, index, index + 1, Arguments.order(c));
    return a[index];
  }

  /**
   * Finds the elements of several ranks.
   *
   * @param a the array
   * @param ranks the ranks
   * @return their elements, in the order asked
   * @since 0.2.0
   */
  public static int[] select(int[] a, int[] ranks) {
    return select(a, 0, a.length, ranks);
  }

  /**
   * Finds the elements of several ranks in a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param ranks the ranks
   * @return their elements, in the order asked
   * @since 0.2.0
   */
  public static int[] select(int[] a, int fromIndex, int toIndex, int[] ranks) {
    int[] indices = Arguments.indices(a.length, fromIndex, toIndex, ranks);
    IntDispatch.select(a, fromIndex, toIndex, indices);
    return IntSelect.pick(a, fromIndex, ranks);
  }

  /**
   * Finds the elements of several ranks.
   *
   * @param a the array
   * @param ranks the ranks
   * @return their elements, in the order asked
   * @since 0.2.0
   */
  public static long[] select(long[] a, int[] ranks) {
    return select(a, 0, a.length, ranks);
  }

  /**
   * Finds the elements of several ranks in a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param ranks the ranks
   * @return their elements, in the order asked
   * @since 0.2.0
   */
  public static long[] select(long[] a, int fromIndex, int toIndex, int[] ranks) {
    int[] indices = Arguments.indices(a.length, fromIndex, toIndex, ranks);
    LongDispatch.select(a, fromIndex, toIndex, indices);
    return LongSelect.pick(a, fromIndex, ranks);
  }

  /**
   * Finds the elements of several ranks.
   *
   * @param a the array
   * @param ranks the ranks
   * @return their elements, in the order asked
   * @since 0.2.0
   */
  public static float[] select(float[] a, int[] ranks) {
    return select(a, 0, a.length, ranks);
  }

  /**
   * Finds the elements of several ranks in a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param ranks the ranks
   * @return their elements, in the order asked
   * @since 0.2.0
   */
  public static float[] select(float[] a, int fromIndex, int toIndex, int[] ranks) {
    int[] indices = Arguments.indices(a.length, fromIndex, toIndex, ranks);
    FloatDispatch.select(a, fromIndex, toIndex, indices);
    return FloatSelect.pick(a, fromIndex, ranks);
  }

  /**
   * Finds the elements of several ranks.
   *
   * @param a the array
   * @param ranks the ranks
   * @return their elements, in the order asked
   * @since 0.2.0
   */
  public static double[] select(double[] a, int[] ranks) {
    return select(a, 0, a.length, ranks);
  }

  /**
   * Finds the elements of several ranks in a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param ranks the ranks
   * @return their elements, in the order asked
   * @since 0.2.0
   */
  public static double[] select(double[] a, int fromIndex, int toIndex, int[] ranks) {
    int[] indices = Arguments.indices(a.length, fromIndex, toIndex, ranks);
    DoubleDispatch.select(a, fromIndex, toIndex, indices);
    return DoubleSelect.pick(a, fromIndex, ranks);
  }

  /**
   * Finds the elements of several ranks.
   *
   * @param <T> the element type
   * @param a the array
   * @param ranks the ranks
   * @param c the order, or null for natural order
   * @return their elements, in the order asked
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> List<T> select(
      T[] a, int[] ranks, @Nullable Comparator<? super T> c) {
    return select(a, 0, a.length, ranks, c);
  }

  /**
   * Finds the elements of several ranks in a range.
   *
   * @param <T> the element type
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param ranks the ranks
   * @param c the order, or null for natural order
   * @return their elements, in the order asked
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> List<T> select(
      T[] a, int fromIndex, int toIndex, int[] ranks, @Nullable Comparator<? super T> c) {
    int[] indices = Arguments.indices(a.length, fromIndex, toIndex, ranks);
    Arguments.checkSort(a, fromIndex, toIndex, c);
    ObjectSort.select(a, fromIndex, toIndex, indices, 0, indices.length, Arguments.order(c));
    List<T> values = new ArrayList<>(ranks.length);
    for (int rank : ranks) {
      values.add(a[fromIndex + rank]);
    }
    return values;
  }

  /**
   * Sorts the k least elements.
   *
   * @param a the array
   * @param k how many elements to sort
   * @since 0.1.0
   */
  public static void partialSort(int[] a, int k) {
    partialSort(a, 0, a.length, k);
  }

  /**
   * Sorts the k least elements in a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k how many elements to sort
   * @since 0.2.0
   */
  public static void partialSort(int[] a, int fromIndex, int toIndex, int k) {
    int end = Arguments.end(a.length, fromIndex, toIndex, k);
    IntDispatch.partialSort(a, fromIndex, toIndex, end);
  }

  /**
   * Sorts the k least elements.
   *
   * @param a the array
   * @param k how many elements to sort
   * @since 0.1.0
   */
  public static void partialSort(long[] a, int k) {
    partialSort(a, 0, a.length, k);
  }

  /**
   * Sorts the k least elements in a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k how many elements to sort
   * @since 0.2.0
   */
  public static void partialSort(long[] a, int fromIndex, int toIndex, int k) {
    int end = Arguments.end(a.length, fromIndex, toIndex, k);
    LongDispatch.partialSort(a, fromIndex, toIndex, end);
  }

  /**
   * Sorts the k least elements.
   *
   * @param a the array
   * @param k how many elements to sort
   * @since 0.1.0
   */
  public static void partialSort(float[] a, int k) {
    partialSort(a, 0, a.length, k);
  }

  /**
   * Sorts the k least elements in a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k how many elements to sort
   * @since 0.2.0
   */
  public static void partialSort(float[] a, int fromIndex, int toIndex, int k) {
    int end = Arguments.end(a.length, fromIndex, toIndex, k);
    FloatDispatch.partialSort(a, fromIndex, toIndex, end);
  }

  /**
   * Sorts the k least elements.
   *
   * @param a the array
   * @param k how many elements to sort
   * @since 0.1.0
   */
  public static void partialSort(double[] a, int k) {
    partialSort(a, 0, a.length, k);
  }

  /**
   * Sorts the k least elements in a range.
   *
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k how many elements to sort
   * @since 0.2.0
   */
  public static void partialSort(double[] a, int fromIndex, int toIndex, int k) {
    int end = Arguments.end(a.length, fromIndex, toIndex, k);
    DoubleDispatch.partialSort(a, fromIndex, toIndex, end);
  }

  /**
   * Sorts the k least elements.
   *
   * @param <T> the element type
   * @param a the array
   * @param k how many elements to sort
   * @param c the order, or null for natural order
   * @since 0.1.0
   */
  public static <T extends @Nullable Object> void partialSort(
      T[] a, int k, @Nullable Comparator<? super T> c) {
    partialSort(a, 0, a.length, k, c);
  }

  /**
   * Sorts the k least elements in a range.
   *
   * @param <T> the element type
   * @param a the array
   * @param fromIndex the first index, inclusive
   * @param toIndex the last index, exclusive
   * @param k how many elements to sort
   * @param c the order, or null for natural order
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> void partialSort(
      T[] a, int fromIndex, int toIndex, int k, @Nullable Comparator<? super T> c) {
    int end = Arguments.end(a.length, fromIndex, toIndex, k);
    Arguments.checkSort(a, fromIndex, toIndex, c);
    ObjectSort.select(a, fromIndex, toIndex, null, fromIndex, end, Arguments.order(c));
  }
}
