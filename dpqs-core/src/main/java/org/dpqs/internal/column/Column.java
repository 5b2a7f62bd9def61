package org.dpqs.internal.column;

/** One array of a {@link Table}, and the moves that all its columns make alike. */
public interface Column {
  /** A column of numbers, which can be sorted by. */
  interface Key extends Column {
    /**
     * Writes a long for each row of a range to {@code keys}, from {@code at} on. The least belongs
     * first.
     */
    void read(int from, int to, long[] keys, int at);

    /** The same long for one row. */
    long read(int row);

    /**
     * Lists the rows of a range whose long is {@code least} or more, the last first. It returns how
     * many there are.
     */
    int listFrom(long least, int from, int to, int[] rows);

    /** The mirror image, for the rows whose long is below a limit. */
    int listBelow(long limit, int from, int to, int[] rows);
  }

  Object array();

  int length();

  /**
   * Swaps {@code count} rows from i upwards with as many from j on, upwards or by a step of -1
   * downwards.
   */
  void swap(int i, int j, int step, int count);

  /**
   * Swaps the first of some listed rows with the row {@code target}, the next with the row a step
   * further, and so on.
   */
  void swapListed(int[] rows, int count, int target, int step);

  /**
   * Rearranges a range. The row {@code from + i} gets the value of the row {@code from + (words[at
   * + i] & mask)}. The same part of {@code spare} is overwritten.
   */
  void gather(int from, int to, long[] words, int at, int mask, long[] spare);
}
