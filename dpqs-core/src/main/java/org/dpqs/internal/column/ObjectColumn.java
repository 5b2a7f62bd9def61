package org.dpqs.internal.column;

import java.util.Objects;
import org.dpqs.internal.object.common.ObjectRanges;
import org.jspecify.annotations.Nullable;

/** A column of objects, which is only carried along. No scratch ever holds one of them. */
public final class ObjectColumn implements Column {
  private final @Nullable Object[] a;

  public ObjectColumn(@Nullable Object[] a) {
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

  @Override
  public void swap(int i, int j, int step, int count) {
    for (int k = 0; k < count; k++) {
      ObjectRanges.swap(a, i + k, j + k * step);
    }
  }

  @Override
  public void swapListed(int[] rows, int count, int target, int step) {
    for (int k = 0; k < count; k++) {
      ObjectRanges.swap(a, rows[k], target + k * step);
    }
  }

  /** Follows each cycle of the permutation. A place that is filled names itself as its source. */
  @Override
  public void gather(int from, int to, long[] words, int at, int mask, long[] spare) {
    System.arraycopy(words, at, spare, at, to - from);
    for (int start = 0; start < to - from; start++) {
      Object first = a[from + start];
      int place = start;
      for (int source; (source = (int) spare[at + place] & mask) != start; place = source) {
        a[from + place] = a[from + source];
        spare[at + place] = place;
      }
      if (place != start) {
        a[from + place] = first;
        spare[at + place] = place;
      }
    }
  }
}
