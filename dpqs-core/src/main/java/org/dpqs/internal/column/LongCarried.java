package org.dpqs.internal.column;

import java.util.Objects;
import org.dpqs.internal.count.Packed;
import org.dpqs.internal.primitive.element.Wide;

/** A column of {@code long} values that is moved along with the keys. */
public class LongCarried implements Column {
  final long[] a;

  public LongCarried(long[] a) {
    this.a = Objects.requireNonNull(a, "column");
  }

  @Override
  public Object array() {
    return a;
  }

  @Override
  public int length() {
    return a.length;
  }

  private void swap(int i, int j) {
    long x = a[i];
    a[i] = a[j];
    a[j] = x;
  }

  @Override
  public void swap(int i, int j, int step, int count) {
    for (int k = 0; k < count; k++) {
      swap(i + k, j + k * step);
    }
  }

  @Override
  public void swapListed(int[] rows, int count, int target, int step) {
    for (int k = 0, row = target; k < count; k++, row += step) {
      swap(rows[k], row);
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
