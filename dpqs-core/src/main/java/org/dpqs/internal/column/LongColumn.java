package org.dpqs.internal.column;

import org.dpqs.internal.count.Packed;
import org.dpqs.internal.primitive.element.Wide;

/** A column of {@code long} values that can be sorted by. */
public final class LongColumn extends LongCarried implements Column.Key {

  /** All ones if the column descends, which turns its keys around. */
  private final int flip;

  public LongColumn(long[] a, boolean descending) {
    super(a);
    this.flip = descending ? -1 : 0;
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
}
