package org.dpqs;

import java.util.Comparator;
import org.dpqs.internal.engine.DoubleEngines;
import org.dpqs.internal.engine.FloatEngines;
import org.dpqs.internal.engine.IntEngines;
import org.dpqs.internal.engine.LongEngines;
import org.dpqs.internal.object.common.NaturalOrder;
import org.dpqs.internal.object.inplace.InPlaceQuicksort;
import org.dpqs.internal.primitive.DoubleSelect;
import org.dpqs.internal.primitive.FloatSelect;
import org.dpqs.internal.primitive.IntSelect;
import org.dpqs.internal.primitive.LongSelect;
import org.jspecify.annotations.Nullable;

/**
 * Medians, quantiles and the k least elements, without sorting everything. Count partitioning
 * follows only the parts that hold the wanted ranks: linear time on average, plus the sort of k
 * elements for {@code partialSort}, and O(n log n) at worst.
 *
 * <p>The array is rearranged in place, and <b>not stably</b>. Floating-point values follow {@link
 * Double#compare}. A comparator that throws or contradicts itself never costs an element.
 */
@SuppressWarnings("exports")
public final class Selection {
  private Selection() {}

  /**
   * Puts the element of rank k at index k, with none greater before it and none less after it.
   *
   * @param a the array
   * @param k the rank, from 0
   * @return the element now at index {@code k}
   * @throws IndexOutOfBoundsException unless {@code 0 <= k < a.length}
   */
  public static int select(int[] a, int k) {
    Arguments.checkRank(k, a.length);
    return IntSelect.select(IntEngines.engine(a.length), a, k);
  }

  /**
   * Puts the element of rank k at index k, with none greater before it and none less after it.
   *
   * @param a the array
   * @param k the rank, from 0
   * @return the element now at index {@code k}
   * @throws IndexOutOfBoundsException unless {@code 0 <= k < a.length}
   */
  public static long select(long[] a, int k) {
    Arguments.checkRank(k, a.length);
    return LongSelect.select(LongEngines.engine(a.length), a, k);
  }

  /**
   * Puts the element of rank k at index k, with none greater before it and none less after it.
   *
   * @param a the array
   * @param k the rank, from 0
   * @return the element now at index {@code k}
   * @throws IndexOutOfBoundsException unless {@code 0 <= k < a.length}
   */
  public static float select(float[] a, int k) {
    Arguments.checkRank(k, a.length);
    return FloatSelect.select(FloatEngines.engine(a.length), a, k);
  }

  /**
   * Puts the element of rank k at index k, with none greater before it and none less after it.
   *
   * @param a the array
   * @param k the rank, from 0
   * @return the element now at index {@code k}
   * @throws IndexOutOfBoundsException unless {@code 0 <= k < a.length}
   */
  public static double select(double[] a, int k) {
    Arguments.checkRank(k, a.length);
    return DoubleSelect.select(DoubleEngines.engine(a.length), a, k);
  }

  /**
   * Puts the element of rank k at index k, with none greater before it and none less after it.
   *
   * @param <T> the element type
   * @param a the array
   * @param k the rank, from 0
   * @param c the order, or null for natural order
   * @return the element now at index {@code k}
   * @throws IndexOutOfBoundsException unless {@code 0 <= k < a.length}
   */
  public static <T extends @Nullable Object> T select(
      T[] a, int k, @Nullable Comparator<? super T> c) {
    Arguments.checkRank(k, a.length);
    InPlaceQuicksort.sortRanks(a, k, k + 1, NaturalOrder.ifNull(c));
    return a[k];
  }

  /**
   * Puts the k least elements in front, sorted. The others follow in no particular order.
   *
   * @param a the array
   * @param k how many elements to sort
   * @throws IndexOutOfBoundsException unless {@code 0 <= k <= a.length}
   */
  public static void partialSort(int[] a, int k) {
    Arguments.checkCount(k, a.length);
    IntSelect.partialSort(IntEngines.engine(a.length), a, k);
  }

  /**
   * Puts the k least elements in front, sorted. The others follow in no particular order.
   *
   * @param a the array
   * @param k how many elements to sort
   * @throws IndexOutOfBoundsException unless {@code 0 <= k <= a.length}
   */
  public static void partialSort(long[] a, int k) {
    Arguments.checkCount(k, a.length);
    LongSelect.partialSort(LongEngines.engine(a.length), a, k);
  }

  /**
   * Puts the k least elements in front, sorted. The others follow in no particular order.
   *
   * @param a the array
   * @param k how many elements to sort
   * @throws IndexOutOfBoundsException unless {@code 0 <= k <= a.length}
   */
  public static void partialSort(float[] a, int k) {
    Arguments.checkCount(k, a.length);
    FloatSelect.partialSort(FloatEngines.engine(a.length), a, k);
  }

  /**
   * Puts the k least elements in front, sorted. The others follow in no particular order.
   *
   * @param a the array
   * @param k how many elements to sort
   * @throws IndexOutOfBoundsException unless {@code 0 <= k <= a.length}
   */
  public static void partialSort(double[] a, int k) {
    Arguments.checkCount(k, a.length);
    DoubleSelect.partialSort(DoubleEngines.engine(a.length), a, k);
  }

  /**
   * Puts the k least elements in front, sorted. The others follow in no particular order.
   *
   * @param <T> the element type
   * @param a the array
   * @param k how many elements to sort
   * @param c the order, or null for natural order
   * @throws IndexOutOfBoundsException unless {@code 0 <= k <= a.length}
   */
  public static <T extends @Nullable Object> void partialSort(
      T[] a, int k, @Nullable Comparator<? super T> c) {
    Arguments.checkCount(k, a.length);
    InPlaceQuicksort.sortRanks(a, 0, k, NaturalOrder.ifNull(c));
  }
}
