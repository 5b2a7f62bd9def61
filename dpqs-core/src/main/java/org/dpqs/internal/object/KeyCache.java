package org.dpqs.internal.object;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Compares the elements of a list by keys that were computed up front, for a list that sorts itself
 * and so knows no positions.
 */
final class KeyCache<T extends @Nullable Object> implements Comparator<T> {
  private final ToLongFunction<? super T> key;
  private final IdentityHashMap<T, Long> byIdentity;

  /**
   * For boxes and strings that the list makes on demand. Other objects may be equal and yet differ
   * in their keys, so those are read again.
   */
  private final Map<T, Long> byValue = new HashMap<>();

  /** Bounds the memory if the list hands out new elements without end. */
  private final long capacity;

  @SuppressWarnings({"unchecked", "ReferenceEquality"})
  KeyCache(List<T> list, ToLongFunction<? super T> key) {
    T[] first = (T[]) list.toArray();
    T[] second = (T[]) list.toArray();
    this.key = key;
    this.byIdentity = new IdentityHashMap<>(first.length);
    this.capacity = 2L * first.length + 64;
    for (int i = 0; i < first.length; i++) {
      T x = first[i];
      Long value = key.applyAsLong(x);
      byIdentity.put(x, value);
      if (i < second.length && x != second[i] && isValue(x)) {
        byValue.put(x, value);
      }
    }
  }

  private static boolean isValue(@Nullable Object x) {
    return x != null && x.getClass().getPackageName().equals("java.lang");
  }

  @Override
  public int compare(T x, T y) {
    return Long.compare(keyOf(x), keyOf(y));
  }

  /** Synchronized, since the list may sort on several threads. */
  private synchronized long keyOf(T x) {
    Long known = byIdentity.get(x);
    if (known == null && isValue(x)) {
      known = byValue.get(x);
    }
    if (known == null) { // It was made on demand, or another thread has added it since.
      known = key.applyAsLong(x);
      if (byIdentity.size() < capacity) {
        byIdentity.put(x, known);
      }
    }
    return known;
  }
}
