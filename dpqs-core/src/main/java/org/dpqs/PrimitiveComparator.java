package org.dpqs;

/**
 * Comparators of primitives, which box nothing. They are nested like {@link
 * java.util.PrimitiveIterator.OfInt}, so that their names do not clash with other libraries'.
 *
 * <pre>{@code
 * DualPivot.sort(ids, (x, y) -> Double.compare(score[y], score[x])); // an int[], best first
 * }</pre>
 *
 * <p>Each must keep the contract of {@link java.util.Comparator#compare}. One that throws or
 * contradicts itself never costs an element. A contradiction is treated as {@link DualPivot}
 * describes.
 *
 * <p>A sort works on a copy, so an exception leaves the array as it was. But where that scratch
 * would exceed about a twelfth of the heap's limit, slices are sorted and merged in the array. That
 * is never so below one element for every 480 bytes of that limit, or for a {@link RowComparator}.
 *
 * @since 0.2.0
 */
public final class PrimitiveComparator {
  private PrimitiveComparator() {}

  /**
   * An order of int values.
   *
   * @since 0.2.0
   */
  @FunctionalInterface
  public interface OfInt {
    /**
     * Compares two values.
     *
     * @param x the first value
     * @param y the second value
     * @return a negative number, zero or a positive one as x comes before y, ties with it or comes
     *     after
     * @since 0.2.0
     */
    int compare(int x, int y);
  }

  /**
   * An order of long values.
   *
   * @since 0.2.0
   */
  @FunctionalInterface
  public interface OfLong {
    /**
     * Compares two values.
     *
     * @param x the first value
     * @param y the second value
     * @return a negative number, zero or a positive one as x comes before y, ties with it or comes
     *     after
     * @since 0.2.0
     */
    int compare(long x, long y);
  }

  /**
   * An order of double values.
   *
   * @since 0.2.0
   */
  @FunctionalInterface
  public interface OfDouble {
    /**
     * Compares two values.
     *
     * @param x the first value
     * @param y the second value
     * @return a negative number, zero or a positive one as x comes before y, ties with it or comes
     *     after
     * @since 0.2.0
     */
    int compare(double x, double y);
  }
}
