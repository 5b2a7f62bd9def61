package org.dpqs;

import java.util.Comparator;
import java.util.function.IntToLongFunction;
import org.dpqs.internal.object.IndexSort;
import org.dpqs.internal.object.common.Permutation;
import org.dpqs.internal.object.key.Ranking;
import org.dpqs.internal.object.key.Rows;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.primitive.element.Wide;
import org.jspecify.annotations.Nullable;

/**
 * ORDER BY for data held in parallel arrays: the order of the rows by some columns, which can then
 * be applied to every column.
 *
 * <pre>{@code
 * RowOrder.ascending(day).thenDescending(price).apply(day).apply(price).apply(names);
 * }</pre>
 *
 * <p>Rows that tie in every column keep their input order, in both directions. Floating-point
 * columns follow {@link Double#compare}, and a null comparator means natural order.
 *
 * <p>Each step gives a new order. It reads its column at once, and only where rows still tie. So
 * take all steps before the first {@code apply}, which rearranges its column by way of a copy: a
 * step of an order that has been applied throws an {@link IllegalStateException}. A column of
 * another length than the first gets an {@link IllegalArgumentException} before anything moves.
 *
 * @since 0.2.0
 */
@SuppressWarnings("exports")
public final class RowOrder {
  private final Ranking ranking;

  private final int[] rows;
  private volatile boolean applied;

  private RowOrder(Ranking ranking) {
    this.ranking = ranking;
    this.rows = ranking.positions;
  }

  /**
   * Orders rows by a column, least first.
   *
   * @param column the column
   * @return the order
   * @since 0.2.0
   */
  public static RowOrder ascending(int[] column) {
    return byNumber(null, column.length, i -> column[i], false);
  }

  /**
   * Orders rows by a column, least first.
   *
   * @param column the column
   * @return the order
   * @since 0.2.0
   */
  public static RowOrder ascending(long[] column) {
    return byNumber(null, column.length, i -> column[i], false);
  }

  /**
   * Orders rows by a column, least first.
   *
   * @param column the column
   * @return the order
   * @since 0.2.0
   */
  public static RowOrder ascending(float[] column) {
    return byNumber(null, column.length, i -> Wide.key(column[i]), false);
  }

  /**
   * Orders rows by a column, least first.
   *
   * @param column the column
   * @return the order
   * @since 0.2.0
   */
  public static RowOrder ascending(double[] column) {
    return byNumber(null, column.length, i -> Wide.key(column[i]), false);
  }

  /**
   * Orders rows by a column in natural order, least first.
   *
   * @param <T> the element type
   * @param column the column
   * @return the order
   * @since 0.5.0
   */
  public static <T extends Comparable<? super T>> RowOrder ascending(T[] column) {
    return ascending(column, null);
  }

  /**
   * Orders rows by a column, least first.
   *
   * @param <T> the element type
   * @param column the column
   * @param c the order of its elements, or null
   * @return the order
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> RowOrder ascending(
      T[] column, @Nullable Comparator<? super T> c) {
    return byObject(null, column, c, false);
  }

  /**
   * Orders rows by a column, greatest first.
   *
   * @param column the column
   * @return the order
   * @since 0.2.0
   */
  public static RowOrder descending(int[] column) {
    return byNumber(null, column.length, i -> column[i], true);
  }

  /**
   * Orders rows by a column, greatest first.
   *
   * @param column the column
   * @return the order
   * @since 0.2.0
   */
  public static RowOrder descending(long[] column) {
    return byNumber(null, column.length, i -> column[i], true);
  }

  /**
   * Orders rows by a column, greatest first.
   *
   * @param column the column
   * @return the order
   * @since 0.2.0
   */
  public static RowOrder descending(float[] column) {
    return byNumber(null, column.length, i -> Wide.key(column[i]), true);
  }

  /**
   * Orders rows by a column, greatest first.
   *
   * @param column the column
   * @return the order
   * @since 0.2.0
   */
  public static RowOrder descending(double[] column) {
    return byNumber(null, column.length, i -> Wide.key(column[i]), true);
  }

  /**
   * Orders rows by a column in natural order, greatest first.
   *
   * @param <T> the element type
   * @param column the column
   * @return the order
   * @since 0.5.0
   */
  public static <T extends Comparable<? super T>> RowOrder descending(T[] column) {
    return descending(column, null);
  }

  /**
   * Orders rows by a column, greatest first.
   *
   * @param <T> the element type
   * @param column the column
   * @param c the order of its elements, or null
   * @return the order
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> RowOrder descending(
      T[] column, @Nullable Comparator<? super T> c) {
    return byObject(null, column, c, true);
  }

  /**
   * Orders the rows that tie by a further column, least first.
   *
   * @param column the column
   * @return a new order
   * @since 0.2.0
   */
  public RowOrder thenAscending(int[] column) {
    return byNumber(rankingFor(column.length), column.length, i -> column[i], false);
  }

  /**
   * Orders the rows that tie by a further column, least first.
   *
   * @param column the column
   * @return a new order
   * @since 0.2.0
   */
  public RowOrder thenAscending(long[] column) {
    return byNumber(rankingFor(column.length), column.length, i -> column[i], false);
  }

  /**
   * Orders the rows that tie by a further column, least first.
   *
   * @param column the column
   * @return a new order
   * @since 0.2.0
   */
  public RowOrder thenAscending(float[] column) {
    return byNumber(rankingFor(column.length), column.length, i -> Wide.key(column[i]), false);
  }

  /**
   * Orders the rows that tie by a further column, least first.
   *
   * @param column the column
   * @return a new order
   * @since 0.2.0
   */
  public RowOrder thenAscending(double[] column) {
    return byNumber(rankingFor(column.length), column.length, i -> Wide.key(column[i]), false);
  }

  /**
   * Orders the rows that tie by a further column in natural order, least first.
   *
   * @param <T> the element type
   * @param column the column
   * @return a new order
   * @since 0.5.0
   */
  public <T extends Comparable<? super T>> RowOrder thenAscending(T[] column) {
    return thenAscending(column, null);
  }

  /**
   * Orders the rows that tie by a further column, least first.
   *
   * @param <T> the element type
   * @param column the column
   * @param c the order of its elements, or null
   * @return a new order
   * @since 0.2.0
   */
  public <T extends @Nullable Object> RowOrder thenAscending(
      T[] column, @Nullable Comparator<? super T> c) {
    return byObject(rankingFor(column.length), column, c, false);
  }

  /**
   * Orders the rows that tie by a further column, greatest first.
   *
   * @param column the column
   * @return a new order
   * @since 0.2.0
   */
  public RowOrder thenDescending(int[] column) {
    return byNumber(rankingFor(column.length), column.length, i -> column[i], true);
  }

  /**
   * Orders the rows that tie by a further column, greatest first.
   *
   * @param column the column
   * @return a new order
   * @since 0.2.0
   */
  public RowOrder thenDescending(long[] column) {
    return byNumber(rankingFor(column.length), column.length, i -> column[i], true);
  }

  /**
   * Orders the rows that tie by a further column, greatest first.
   *
   * @param column the column
   * @return a new order
   * @since 0.2.0
   */
  public RowOrder thenDescending(float[] column) {
    return byNumber(rankingFor(column.length), column.length, i -> Wide.key(column[i]), true);
  }

  /**
   * Orders the rows that tie by a further column, greatest first.
   *
   * @param column the column
   * @return a new order
   * @since 0.2.0
   */
  public RowOrder thenDescending(double[] column) {
    return byNumber(rankingFor(column.length), column.length, i -> Wide.key(column[i]), true);
  }

  /**
   * Orders the rows that tie by a further column in natural order, greatest first.
   *
   * @param <T> the element type
   * @param column the column
   * @return a new order
   * @since 0.5.0
   */
  public <T extends Comparable<? super T>> RowOrder thenDescending(T[] column) {
    return thenDescending(column, null);
  }

  /**
   * Orders the rows that tie by a further column, greatest first.
   *
   * @param <T> the element type
   * @param column the column
   * @param c the order of its elements, or null
   * @return a new order
   * @since 0.2.0
   */
  public <T extends @Nullable Object> RowOrder thenDescending(
      T[] column, @Nullable Comparator<? super T> c) {
    return byObject(rankingFor(column.length), column, c, true);
  }

  /**
   * Lists the rows in this order.
   *
   * @return a new array of their indices
   * @since 0.2.0
   */
  public int[] indices() {
    return rows.clone();
  }

  /**
   * Rearranges a column into this order, in place.
   *
   * @param column the column
   * @return this order
   * @since 0.2.0
   */
  public RowOrder apply(int[] column) {
    int[] order = rowsToApply(column.length);
    int[] values = column.clone();
    for (int i = 0; i < values.length; i++) {
      column[i] = values[order[i]];
    }
    return this;
  }

  /**
   * Rearranges a column into this order, in place.
   *
   * @param column the column
   * @return this order
   * @since 0.2.0
   */
  public RowOrder apply(long[] column) {
    int[] order = rowsToApply(column.length);
    long[] values = column.clone();
    for (int i = 0; i < values.length; i++) {
      column[i] = values[order[i]];
    }
    return this;
  }

  /**
   * Rearranges a column into this order, in place.
   *
   * @param column the column
   * @return this order
   * @since 0.2.0
   */
  public RowOrder apply(float[] column) {
    int[] order = rowsToApply(column.length);
    float[] values = column.clone();
    for (int i = 0; i < values.length; i++) {
      column[i] = values[order[i]];
    }
    return this;
  }

  /**
   * Rearranges a column into this order, in place.
   *
   * @param column the column
   * @return this order
   * @since 0.2.0
   */
  public RowOrder apply(double[] column) {
    int[] order = rowsToApply(column.length);
    double[] values = column.clone();
    for (int i = 0; i < values.length; i++) {
      column[i] = values[order[i]];
    }
    return this;
  }

  /**
   * Rearranges a column into this order, in place.
   *
   * @param column the column
   * @return this order
   * @since 0.2.0
   */
  public RowOrder apply(short[] column) {
    int[] order = rowsToApply(column.length);
    short[] values = column.clone();
    for (int i = 0; i < values.length; i++) {
      column[i] = values[order[i]];
    }
    return this;
  }

  /**
   * Rearranges a column into this order, in place.
   *
   * @param column the column
   * @return this order
   * @since 0.2.0
   */
  public RowOrder apply(char[] column) {
    int[] order = rowsToApply(column.length);
    char[] values = column.clone();
    for (int i = 0; i < values.length; i++) {
      column[i] = values[order[i]];
    }
    return this;
  }

  /**
   * Rearranges a column into this order, in place.
   *
   * @param column the column
   * @return this order
   * @since 0.2.0
   */
  public RowOrder apply(byte[] column) {
    int[] order = rowsToApply(column.length);
    byte[] values = column.clone();
    for (int i = 0; i < values.length; i++) {
      column[i] = values[order[i]];
    }
    return this;
  }

  /**
   * Rearranges a column into this order, in place.
   *
   * @param column the column
   * @return this order
   * @since 0.2.0
   */
  public RowOrder apply(boolean[] column) {
    int[] order = rowsToApply(column.length);
    boolean[] values = column.clone();
    for (int i = 0; i < values.length; i++) {
      column[i] = values[order[i]];
    }
    return this;
  }

  /**
   * Rearranges a column into this order, in place.
   *
   * @param <T> the element type
   * @param column the column
   * @return this order
   * @since 0.2.0
   */
  public <T extends @Nullable Object> RowOrder apply(T[] column) {
    Permutation.apply(rowsToApply(column.length), column, 0);
    return this;
  }

  private static RowOrder byNumber(
      @Nullable Ranking earlier, int size, IntToLongFunction key, boolean descending) {
    Order order = Order.ofRows(key);
    return new RowOrder(
        IndexSort.refine(
            earlier, Rows.ofColumns(size), descending ? order.reversed() : order, true));
  }

  private static <T extends @Nullable Object> RowOrder byObject(
      @Nullable Ranking earlier,
      T[] column,
      @Nullable Comparator<? super T> c,
      boolean descending) {
    Arguments.checkSort(column, 0, column.length, c);
    return new RowOrder(IndexSort.refine(earlier, column, Arguments.order(c), descending));
  }

  private Ranking rankingFor(int length) {
    if (applied) {
      throw new IllegalStateException(
          "this order has been applied, so its rows may have moved: take all steps before apply");
    }
    checkLength(length);
    return ranking;
  }

  private int[] rowsToApply(int length) {
    checkLength(length);
    applied = true;
    return rows;
  }

  private void checkLength(int length) {
    if (length != rows.length) {
      throw new IllegalArgumentException(
          "the column has length " + length + ", but the order has " + rows.length + " rows");
    }
  }
}
