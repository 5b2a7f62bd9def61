package org.dpqs;

import java.util.Objects;
import org.dpqs.internal.column.BooleanCarried;
import org.dpqs.internal.column.ByteCarried;
import org.dpqs.internal.column.CharCarried;
import org.dpqs.internal.column.Column;
import org.dpqs.internal.column.ColumnSelect;
import org.dpqs.internal.column.DoubleCarried;
import org.dpqs.internal.column.DoubleColumn;
import org.dpqs.internal.column.FloatCarried;
import org.dpqs.internal.column.FloatColumn;
import org.dpqs.internal.column.IntCarried;
import org.dpqs.internal.column.IntColumn;
import org.dpqs.internal.column.LongCarried;
import org.dpqs.internal.column.LongColumn;
import org.dpqs.internal.column.ObjectColumn;
import org.dpqs.internal.column.ShortCarried;
import org.dpqs.internal.column.Table;
import org.jspecify.annotations.Nullable;

/**
 * Sorts parallel arrays in place, by one or more of them, or selects a row of them. {@link
 * #sortRows} sorts the rows of any other storage.
 *
 * <pre>{@code
 * ColumnSort.by(source).thenBy(target).carrying(weight).sort();
 * }</pre>
 *
 * <p>It is <b>not stable</b>, but the same input always gives the same result. The keys are moved
 * too. Floating-point keys follow {@link Double#compare} or its exact reverse, and keep their bits.
 *
 * <p>It takes O(n log n) time and O(log n) stack for each key. Its scratch stays under 1 MiB for
 * each thread, however long the arrays are, and sorting up to 128 rows allocates nothing.
 *
 * <p>An instance is immutable. It may be used again, for one range after another, and by several
 * threads for ranges that do not overlap. One array that is given twice is an {@link
 * IllegalArgumentException}. Everything is checked before anything moves.
 *
 * @see RowOrder for a stable order, and for keys that are objects
 * @since 0.5.0
 */
@SuppressWarnings("exports")
public final class ColumnSort {
  private final Table table;

  private ColumnSort(Table table) {
    this.table = table;
  }

  /**
   * Exchanges two rows of the caller's storage.
   *
   * @since 0.7.0
   */
  @FunctionalInterface
  public interface Swapper {
    /**
     * Exchanges two rows.
     *
     * @param i the index of one row
     * @param j the index of another
     */
    void swap(int i, int j);
  }

  /**
   * Sorts the rows of any storage where they lie, such as the records of a buffer or a mapped file.
   * It is not stable, but the same input always gives the same result.
   *
   * <p>It takes O(n log n) time, O(log n) stack and under 2 MiB, however many rows there are. A
   * {@link RowComparator} has its keys read, which is faster than a lambda. No row is compared with
   * itself, and none outside the range is touched. The storage is changed only through the swapper,
   * so no row is lost if the order throws or contradicts itself.
   *
   * @param fromIndex the first row, inclusive
   * @param toIndex the last row, exclusive
   * @param order compares the rows that are at two indices now
   * @param swapper exchanges two rows
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}, or if the order is found to
   *     contradict itself
   * @throws ArrayIndexOutOfBoundsException if {@code fromIndex} is negative
   * @since 0.7.0
   */
  public static void sortRows(
      int fromIndex, int toIndex, PrimitiveComparator.OfInt order, Swapper swapper) {
    Objects.requireNonNull(order, "order");
    Objects.requireNonNull(swapper, "swapper");
    Arguments.checkRange(Integer.MAX_VALUE, fromIndex, toIndex);
    Arguments.checkRows(fromIndex, toIndex, order);
    new SwapperSort(order, swapper, toIndex - fromIndex).sort(fromIndex, toIndex);
  }

  /**
   * Sorts by a column, least first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public static ColumnSort by(int[] column) {
    return new ColumnSort(Table.EMPTY.withKey(new IntColumn(column, false)));
  }

  /**
   * Sorts by a column, least first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public static ColumnSort by(long[] column) {
    return new ColumnSort(Table.EMPTY.withKey(new LongColumn(column, false)));
  }

  /**
   * Sorts by a column, least first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public static ColumnSort by(float[] column) {
    return new ColumnSort(Table.EMPTY.withKey(new FloatColumn(column, false)));
  }

  /**
   * Sorts by a column, least first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public static ColumnSort by(double[] column) {
    return new ColumnSort(Table.EMPTY.withKey(new DoubleColumn(column, false)));
  }

  /**
   * Sorts by a column, greatest first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public static ColumnSort byDescending(int[] column) {
    return new ColumnSort(Table.EMPTY.withKey(new IntColumn(column, true)));
  }

  /**
   * Sorts by a column, greatest first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public static ColumnSort byDescending(long[] column) {
    return new ColumnSort(Table.EMPTY.withKey(new LongColumn(column, true)));
  }

  /**
   * Sorts by a column, greatest first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public static ColumnSort byDescending(float[] column) {
    return new ColumnSort(Table.EMPTY.withKey(new FloatColumn(column, true)));
  }

  /**
   * Sorts by a column, greatest first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public static ColumnSort byDescending(double[] column) {
    return new ColumnSort(Table.EMPTY.withKey(new DoubleColumn(column, true)));
  }

  /**
   * Sorts the rows that tie by a further column, least first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public ColumnSort thenBy(int[] column) {
    return new ColumnSort(table.withKey(checked(new IntColumn(column, false))));
  }

  /**
   * Sorts the rows that tie by a further column, least first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public ColumnSort thenBy(long[] column) {
    return new ColumnSort(table.withKey(checked(new LongColumn(column, false))));
  }

  /**
   * Sorts the rows that tie by a further column, least first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public ColumnSort thenBy(float[] column) {
    return new ColumnSort(table.withKey(checked(new FloatColumn(column, false))));
  }

  /**
   * Sorts the rows that tie by a further column, least first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public ColumnSort thenBy(double[] column) {
    return new ColumnSort(table.withKey(checked(new DoubleColumn(column, false))));
  }

  /**
   * Sorts the rows that tie by a further column, greatest first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public ColumnSort thenByDescending(int[] column) {
    return new ColumnSort(table.withKey(checked(new IntColumn(column, true))));
  }

  /**
   * Sorts the rows that tie by a further column, greatest first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public ColumnSort thenByDescending(long[] column) {
    return new ColumnSort(table.withKey(checked(new LongColumn(column, true))));
  }

  /**
   * Sorts the rows that tie by a further column, greatest first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public ColumnSort thenByDescending(float[] column) {
    return new ColumnSort(table.withKey(checked(new FloatColumn(column, true))));
  }

  /**
   * Sorts the rows that tie by a further column, greatest first.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public ColumnSort thenByDescending(double[] column) {
    return new ColumnSort(table.withKey(checked(new DoubleColumn(column, true))));
  }

  /**
   * Moves a column along with the keys.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public ColumnSort carrying(int[] column) {
    return new ColumnSort(table.carrying(checked(new IntCarried(column))));
  }

  /**
   * Moves a column along with the keys.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public ColumnSort carrying(long[] column) {
    return new ColumnSort(table.carrying(checked(new LongCarried(column))));
  }

  /**
   * Moves a column along with the keys.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public ColumnSort carrying(float[] column) {
    return new ColumnSort(table.carrying(checked(new FloatCarried(column))));
  }

  /**
   * Moves a column along with the keys.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public ColumnSort carrying(double[] column) {
    return new ColumnSort(table.carrying(checked(new DoubleCarried(column))));
  }

  /**
   * Moves a column along with the keys.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.6.0
   */
  public ColumnSort carrying(short[] column) {
    return new ColumnSort(table.carrying(checked(new ShortCarried(column))));
  }

  /**
   * Moves a column along with the keys.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.6.0
   */
  public ColumnSort carrying(char[] column) {
    return new ColumnSort(table.carrying(checked(new CharCarried(column))));
  }

  /**
   * Moves a column along with the keys.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.6.0
   */
  public ColumnSort carrying(byte[] column) {
    return new ColumnSort(table.carrying(checked(new ByteCarried(column))));
  }

  /**
   * Moves a column along with the keys.
   *
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.6.0
   */
  public ColumnSort carrying(boolean[] column) {
    return new ColumnSort(table.carrying(checked(new BooleanCarried(column))));
  }

  /**
   * Moves a column along with the keys.
   *
   * @param <T> the element type
   * @param column the column
   * @return a new sort, which has not run yet
   * @since 0.5.0
   */
  public <T extends @Nullable Object> ColumnSort carrying(T[] column) {
    return new ColumnSort(table.carrying(checked(new ObjectColumn(column))));
  }

  /**
   * Sorts all rows.
   *
   * @throws IllegalArgumentException if the columns are not of one length
   * @since 0.5.0
   */
  public void sort() {
    int length = table.column(0).length();
    for (int i = 1; i < table.width(); i++) {
      if (table.column(i).length() != length) {
        throw new IllegalArgumentException(
            "column "
                + (i + 1)
                + " has length "
                + table.column(i).length()
                + ", but column 1 has length "
                + length);
      }
    }
    table.sort(0, length);
  }

  /**
   * Sorts a range of rows. The columns may differ in length, as long as each holds the range.
   *
   * @param fromIndex the first row, inclusive
   * @param toIndex the last row, exclusive
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within every column
   * @since 0.5.0
   */
  public void sort(int fromIndex, int toIndex) {
    checkRange(fromIndex, toIndex);
    table.sort(fromIndex, toIndex);
  }

  /**
   * Puts the row of rank k in a range at {@code fromIndex + k}, with no greater row before it and
   * no lesser one after it, by all keys. It takes linear time on average, and O(n log n) at worst.
   *
   * @param fromIndex the first row, inclusive
   * @param toIndex the last row, exclusive
   * @param k the rank within the range, from 0
   * @throws IllegalArgumentException if {@code fromIndex > toIndex}
   * @throws ArrayIndexOutOfBoundsException if the range is not within every column
   * @throws IndexOutOfBoundsException if the range has no such rank
   * @since 0.6.0
   */
  public void select(int fromIndex, int toIndex, int k) {
    checkRange(fromIndex, toIndex);
    ColumnSelect.select(table, fromIndex, toIndex, Arguments.index(toIndex, fromIndex, toIndex, k));
  }

  private void checkRange(int fromIndex, int toIndex) {
    Arguments.checkRange(Integer.MAX_VALUE, fromIndex, toIndex);
    if (toIndex > table.rows()) {
      throw new ArrayIndexOutOfBoundsException(
          "toIndex(" + toIndex + ") is beyond a column of length " + table.rows());
    }
  }

  private <C extends Column> C checked(C column) {
    for (int i = 0; i < table.width(); i++) {
      if (table.column(i).array() == column.array()) {
        throw new IllegalArgumentException(
            "one array is given twice, as the columns " + (i + 1) + " and " + (table.width() + 1));
      }
    }
    return column;
  }
}
