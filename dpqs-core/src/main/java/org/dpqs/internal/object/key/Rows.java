package org.dpqs.internal.object.key;

import org.dpqs.internal.object.order.Key;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sort, in the order that their ties keep, and their elements if they have any.
 * They are a range of row numbers, or a range of an array that lists them. A row's <i>position</i>
 * is its offset in that range.
 */
public final class Rows {
  private final @Nullable Object @Nullable [] elements;
  private final int @Nullable [] list;
  private final int from;
  private final int size;

  /** Whether every key is read from an array, by a function of this library. */
  private final boolean inColumns;

  // Unless these are null, each element is what a key gives for the element of the outer rows.
  private final @Nullable Rows outer;
  private final @Nullable Key through;

  /**
   * An element is read once for a null check and again for the order inside, and may turn null in
   * between, as when a cache evicts it. This one then stands in for it, since no place is right for
   * a key that changes.
   */
  @Nullable Object standIn;

  private Rows(
      @Nullable Object @Nullable [] elements,
      int @Nullable [] list,
      int from,
      int size,
      boolean inColumns,
      @Nullable Rows outer,
      @Nullable Key through) {
    this.elements = elements;
    this.list = list;
    this.from = from;
    this.size = size;
    this.inColumns = inColumns;
    this.outer = outer;
    this.through = through;
  }

  /** The indices of an array, each with its element. */
  public static Rows of(@Nullable Object[] elements) {
    return new Rows(elements, null, 0, elements.length, false, null, null);
  }

  public static Rows range(int from, int to) {
    return new Rows(null, null, from, to - from, false, null, null);
  }

  /** Rows whose keys lie in arrays and so need no witnesses, which cost a short sort a tenth. */
  public static Rows ofColumns(int size) {
    return new Rows(null, null, 0, size, true, null, null);
  }

  public static Rows listed(int[] list, int from, int to) {
    return new Rows(null, list, from, to - from, false, null, null);
  }

  /** The rows from one position to below another. */
  Rows part(int start, int end) {
    return new Rows(elements, list, from + start, end - start, inColumns, outer, through);
  }

  /** The same rows as the order inside a key sees them. */
  Rows inside(Key key) {
    return new Rows(null, list, from, size, inColumns, this, key);
  }

  public int size() {
    return size;
  }

  /** The row at a position. */
  public int at(int position) {
    return list == null ? from + position : list[from + position];
  }

  /** Whether what a key gives exists anyway. If not, each read may make it, and few may be held. */
  boolean isStored(Key key) {
    return inColumns
        || key.kind == Key.Kind.ROWS
        || (key.function == null && (outer == null || outer.isStored(through)));
  }

  /** Whether a key is read for many rows at once, and is not simply stored. It needs witnesses. */
  boolean mayMove(Key key) {
    return (key.isNumber || key.takesObjects()) && !isStored(key);
  }

  @Nullable Object element(int row) {
    if (outer == null) {
      return elements == null ? null : elements[row];
    }
    Object element = through.object(outer.element(row), row);
    return element != null ? element : standIn;
  }

  /** Compares the rows at two positions by a key, which it reads for both back to back. */
  public int compare(Key key, int i, int j) {
    int xRow = at(i);
    int yRow = at(j);
    return key.compare(element(xRow), xRow, element(yRow), yRow);
  }

  /** The object of a key for a row. */
  @Nullable Object object(Key key, int row) {
    return key.object(element(row), row);
  }
}
