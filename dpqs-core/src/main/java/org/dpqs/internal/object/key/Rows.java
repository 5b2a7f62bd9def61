package org.dpqs.internal.object.key;

import org.jspecify.annotations.Nullable;

/**
 * The rows of one sort, in the order that their ties keep. They are a range of row numbers, or a
 * range of an array that lists them. A row's <i>position</i> is its offset in that range.
 */
public final class Rows {
  private final int @Nullable [] list;
  private final int from;
  private final int size;

  private Rows(int @Nullable [] list, int from, int to) {
    this.list = list;
    this.from = from;
    this.size = to - from;
  }

  public static Rows range(int from, int to) {
    return new Rows(null, from, to);
  }

  public static Rows listed(int[] list, int from, int to) {
    return new Rows(list, from, to);
  }

  public int size() {
    return size;
  }

  /** The row at a position. */
  public int at(int position) {
    return list == null ? from + position : list[from + position];
  }

  /** The rows from one position to below another. */
  public Rows part(int start, int end) {
    return new Rows(list, from + start, from + end);
  }
}
