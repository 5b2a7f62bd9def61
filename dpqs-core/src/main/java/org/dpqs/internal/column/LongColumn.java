package org.dpqs.internal.column;

import java.util.Objects;
import org.dpqs.internal.count.Packed;
import org.dpqs.internal.primitive.element.LongRanges;
import org.dpqs.internal.primitive.element.Wide;

/** A column of {@code long} values. */
public final class LongColumn implements Column.Key {
  private final long[] a;

  /** All ones if the column descends, which turns its keys around. */
  private final int flip;

  public LongColumn(long[] a, boolean descending) {
    this.a = Objects.requireNonNull(a, "column");
    this.flip = descending ? -1 : 0;
  }

  @Override
  public Object array() {
    return a;
  }

  @Override
  public int length() {
    return a.length;
  }

  @Override
  public void read(int from, int to, @Packed long[] keys, int at) {
    for (int i = 0; i < to - from; i++) {
      keys[at + i] = read(from + i);
    }
  }

  @Override
  public @Packed long read(int row) {
    return Wide.key(a[row]) ^ flip;
  }

  @Override
  public int listFrom(@Packed long least, int from, int to, int[] rows) {
    int count = 0;
    for (int row = to - 1; row >= from; row--) {
      rows[count] = row;
      count += 1 - Wide.less(read(row), least);
    }
    return count;
  }

  @Override
  public int listBelow(@Packed long limit, int from, int to, int[] rows) {
    int count = 0;
    for (int row = from; row < to; row++) {
      rows[count] = row;
      count += Wide.less(read(row), limit);
    }
    return count;
  }

  @Override
  public void swap(int i, int j, int step, int count) {
    for (int k = 0; k < count; k++) {
      LongRanges.swap(a, i + k, j + k * step);
    }
  }

  @Override
  public void swapListed(int[] rows, int count, int target, int step) {
    for (int k = 0, row = target; k < count; k++, row += step) {
      LongRanges.swap(a, rows[k], row);
    }
  }

  @Override
  public void gather(
      int from, int to, @Packed long[] words, int at, int mask, @Packed long[] spare) {
    for (int i = at; i < at + to - from; i++) {
      spare[i] = Wide.bits(a[from + ((int) words[i] & mask)]);
    }
    for (int i = 0; i < to - from; i++) {
      Wide.store(a, from + i, spare[at + i]);
    }
  }
}
