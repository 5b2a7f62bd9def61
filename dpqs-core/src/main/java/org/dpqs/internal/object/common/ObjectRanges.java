package org.dpqs.internal.object.common;

import java.lang.reflect.Array;
import org.dpqs.internal.count.Sample;
import org.jspecify.annotations.Nullable;

/** Small steps that the object sorts share. None can lose an element if a comparator throws. */
public final class ObjectRanges {
  private ObjectRanges() {}

  public static <T extends @Nullable Object> void swap(T[] a, int i, int j) {
    T x = a[i];
    a[i] = a[j];
    a[j] = x;
  }

  public static <T extends @Nullable Object> void reverse(T[] a, int from, int to) {
    for (int i = from, j = to - 1; i < j; i++, j--) {
      swap(a, i, j);
    }
  }

  /**
   * Loads the objects at some listed offsets from {@code base} into the cache. In a loop this tight
   * the misses overlap; between comparisons or stores, each may wait for the one before.
   */
  public static void prefetch(@Nullable Object[] a, int base, int[] offsets, int from, int to) {
    for (int i = from; i < to; i++) {
      if (a[base + offsets[i]] instanceof ObjectRanges) { // It reads the object's header.
        throw new AssertionError("this class has no instances");
      }
    }
  }

  /** An empty array of the same class, which spares copies between the two a check per element. */
  @SuppressWarnings("unchecked")
  public static <T extends @Nullable Object> T[] newArray(T[] like, int length) {
    return (T[]) Array.newInstance(like.getClass().getComponentType(), length);
  }

  /** Swaps a sample to the front of a range. */
  public static <T extends @Nullable Object> void gatherSample(T[] a, int from, int to, int size) {
    int stride = (to - from) / size;
    for (int i = 0; i < size; i++) {
      swap(a, from + i, Sample.index(from, stride, i));
    }
  }
}
