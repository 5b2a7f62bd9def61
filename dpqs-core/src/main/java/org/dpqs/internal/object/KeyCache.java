package org.dpqs.internal.object;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dpqs.internal.object.common.Compare;
import org.jspecify.annotations.Nullable;

/**
 * Compares the elements of a list by keys that were computed up front, for a list that sorts itself
 * and so knows no positions.
 */
public final class KeyCache<T extends @Nullable Object, K extends @Nullable Object>
    implements Comparator<T> {
  private final Function<? super T, ? extends K> key;
  private final @Nullable Comparator<? super K> order;
  private final IdentityHashMap<T, K> byIdentity;

  /**
   * For boxes and strings that the list makes on demand. Other objects may be equal and yet differ
   * in their keys, so each gets its key when the list's sort shows it.
   */
  private final Map<T, K> byValue = new HashMap<>();

  /** Bounds the memory if the list hands out new elements without end. */
  private final long capacity;

  @SuppressWarnings({"unchecked", "ReferenceEquality"})
  public KeyCache(
      List<T> list, Function<? super T, ? extends K> key, @Nullable Comparator<? super K> order) {
    T[] first = (T[]) list.toArray();
    T[] second = (T[]) list.toArray();
    this.key = key;
    this.order = order;
    this.byIdentity = new IdentityHashMap<>(first.length);
    this.capacity = 2L * first.length + 64;
    for (int i = 0; i < first.length; i++) {
      T x = first[i];
      boolean onDemand = i < second.length && x != second[i];
      if (!onDemand) {
        byIdentity.put(x, key.apply(x));
      } else if (isValue(x)) {
        byValue.put(x, key.apply(x));
      }
    }
  }

  private static boolean isValue(@Nullable Object x) {
    return x != null && x.getClass().getPackageName().equals("java.lang");
  }

  @Override
  public int compare(T x, T y) {
    return Compare.<K>compare(order, keyOf(x), keyOf(y));
  }

  /** Synchronized, since the list may sort on several threads. */
  private synchronized K keyOf(T x) {
    K known = byIdentity.get(x);
    if (known != null || byIdentity.containsKey(x)) {
      return known;
    }
    if (isValue(x) && byValue.containsKey(x)) {
      return byValue.get(x);
    }
    K made = key.apply(x); // The element was made on demand, or another thread has added it since.
    if (byIdentity.size() < capacity) {
      byIdentity.put(x, made);
    }
    return made;
  }
}
