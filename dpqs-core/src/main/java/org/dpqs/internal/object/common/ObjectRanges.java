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
   * Loads an object's header into the cache. The result is always 0, but must be stored somewhere,
   * or the JIT removes the load.
   */
  public static int touch(@Nullable Object x) {
    return x instanceof ObjectRanges ? 1 : 0;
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
