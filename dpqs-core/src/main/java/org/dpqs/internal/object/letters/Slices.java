package org.dpqs.internal.object.letters;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The unsigned order of slices of one buffer, and their letters. A key is the number of a row,
 * whose slice reaches from its offset to that of the next row.
 */
public final class Slices implements Comparator<@Nullable Object>, Lettered, Letters {
  private final byte[] data;
  private final int[] offsets;

  /** The offsets must lie within the data, and never fall. */
  public Slices(byte[] data, int[] offsets) {
    this.data = data;
    this.offsets = offsets;
  }

  private int rowOf(@Nullable Object key) {
    int row = (Integer) key;
    if (row < 0 || row >= offsets.length - 1) {
      throw new ArrayIndexOutOfBoundsException(
          "the row " + row + " has no slice, as there are " + offsets.length + " offsets");
    }
    return row;
  }

  @Override
  public int compare(@Nullable Object first, @Nullable Object second) {
    int x = rowOf(first);
    int y = rowOf(second);
    return Arrays.compareUnsigned(
        data, offsets[x], offsets[x + 1], data, offsets[y], offsets[y + 1]);
  }

  @Override
  public Letters letters() {
    return this;
  }

  @Override
  public boolean covers(@Nullable Object key) {
    return key instanceof Integer;
  }

  @Override
  public int read(Object key, int from, int to, char[] into) {
    int row = rowOf(key);
    int start = offsets[row];
    int end = Math.min(to, offsets[row + 1] - start);
    for (int i = from; i < end; i++) {
      into[i] = (char) (data[start + i] & 0xFF);
    }
    return end;
  }

  @Override
  public int touch(@Nullable Object key) {
    int start = offsets[rowOf(key)];
    return start < data.length ? data[start] : 0;
  }

  @Override
  public boolean isExact() {
    return true;
  }
}
