package org.dpqs.internal.object.letters;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The unsigned order of rows that each have a slice of an array or of one buffer, and their
 * letters. A slice is checked each time that it is read.
 */
public final class Slices implements IntBinaryOperator, Lettered, Letters {
  // One of these two is null.
  private final @Nullable IntFunction<byte[]> arrays;
  private final @Nullable ByteBuffer buffer;

  private final IntUnaryOperator starts;
  private final IntUnaryOperator ends;

  public Slices(IntFunction<byte[]> arrays, IntUnaryOperator starts, IntUnaryOperator ends) {
    this(arrays, null, starts, ends);
  }

  public Slices(ByteBuffer buffer, IntUnaryOperator starts, IntUnaryOperator ends) {
    this(null, buffer, starts, ends);
  }

  private Slices(
      @Nullable IntFunction<byte[]> arrays,
      @Nullable ByteBuffer buffer,
      IntUnaryOperator starts,
      IntUnaryOperator ends) {
    this.arrays = arrays;
    this.buffer = buffer;
    this.starts = starts;
    this.ends = ends;
  }

  /** The array of a row, or null if the rows are in the buffer. */
  private byte @Nullable [] array(int row) {
    byte[] array = arrays == null ? null : arrays.apply(row);
    if (array == null && buffer == null) {
      throw new IllegalArgumentException("the array of row " + row + " is null");
    }
    return array;
  }

  /** Checks the slice of a row, and returns its length. */
  private int length(int row, byte @Nullable [] array, int start) {
    int end = ends.applyAsInt(row);
    int limit = array != null ? array.length : buffer.limit();
    if (start < 0 || start > end || end > limit) {
      throw new IllegalArgumentException(
          "the slice of row "
              + row
              + ", from "
              + start
              + " to "
              + end
              + (start > end ? ", ends before it starts" : ", is outside " + limit + " bytes"));
    }
    return end - start;
  }

  /** Compares two rows. */
  @Override
  public int applyAsInt(int x, int y) {
    byte[] xArray = array(x);
    int xStart = starts.applyAsInt(x);
    int xLength = length(x, xArray, xStart);
    byte[] yArray = array(y);
    int yStart = starts.applyAsInt(y);
    int yLength = length(y, yArray, yStart);
    if (buffer == null) {
      return Arrays.compareUnsigned(
          xArray, xStart, xStart + xLength, yArray, yStart, yStart + yLength);
    }
    int shared = Math.min(xLength, yLength);
    int i = 0;
    while (shared - i >= Long.BYTES && buffer.getLong(xStart + i) == buffer.getLong(yStart + i)) {
      i += Long.BYTES;
    }
    while (i < shared && buffer.get(xStart + i) == buffer.get(yStart + i)) {
      i++;
    }
    return i < shared
        ? Byte.compareUnsigned(buffer.get(xStart + i), buffer.get(yStart + i))
        : xLength - yLength;
  }

  @Override
  public Letters letters() {
    return this;
  }

  @Override
  public boolean covers(@Nullable Object key) {
    return true;
  }

  @Override
  public int read(@Nullable Object key, int row, int from, int to, char[] into) {
    byte[] array = array(row);
    int start = starts.applyAsInt(row);
    int end = Math.min(to, length(row, array, start));
    for (int i = from; i < end; i++) {
      into[i] = (char) ((array != null ? array[start + i] : buffer.get(start + i)) & 0xFF);
    }
    return end;
  }

  @Override
  public int touch(@Nullable Object[] keys, int[] rows, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      byte[] array = array(rows[i]);
      int start = starts.applyAsInt(rows[i]);
      if (0 <= start && start < (array != null ? array.length : buffer.limit())) {
        sum += array != null ? array[start] : buffer.get(start);
      }
    }
    return sum;
  }

  @Override
  public boolean isExact() {
    return true;
  }
}
