package org.dpqs.internal.object;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.function.ToLongFunction;
import org.dpqs.internal.object.key.ComputedKeys;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a list through an array where that is sure to do what the list's own {@code sort} would.
 * Any other list may have a lock, listeners or rules that only it knows, so it sorts itself.
 */
public final class Lists {
  private Lists() {}

  /** Sorts by the caller's comparator, which may be null; {@code seen} is our form of it. */
  public static <T extends @Nullable Object> void sort(
      List<T> list, @Nullable Comparator<? super T> c, @Nullable Comparator<? super T> seen) {
    if (list.getClass() == ArrayList.class) {
      ArrayLists.sort((ArrayList<T>) list, seen);
    } else if (OwnSort.isArrayView(list)) {
      if (list.size() > 1) {
        T[] a = toArray(list);
        ObjectPlan.sort(a, 0, a.length, seen);
        ArrayLists.writeChanges(a, list);
      }
    } else if (OwnSort.has(list)) {
      list.sort(c);
    } else {
      T[] a = toArray(list);
      ObjectPlan.sort(a, 0, a.length, seen);
      writeBack(a, list.listIterator());
    }
  }

  /** Sorts by a key that is computed for each element once, before anything moves. */
  public static <T extends @Nullable Object> void sortByKey(
      List<T> list, ToLongFunction<? super T> key) {
    boolean arrayList = list.getClass() == ArrayList.class;
    if (!arrayList && OwnSort.has(list)) {
      list.sort(new KeyCache<T>(list, key));
      return;
    }
    ListIterator<T> early = arrayList ? list.listIterator() : null;
    T[] a = toArray(list);
    ComputedKeys.sortOnce(a, key);
    writeBack(a, early != null ? early : list.listIterator());
    if (arrayList) {
      ArrayLists.markChanged((ArrayList<T>) list);
    }
  }

  @SuppressWarnings("unchecked") // The array is only ever seen as an Object[].
  private static <T extends @Nullable Object> T[] toArray(List<T> list) {
    return (T[]) list.toArray();
  }

  /** The calls that {@link List#sort} documents for its default. */
  private static <T extends @Nullable Object> void writeBack(T[] a, ListIterator<T> cursor) {
    for (T x : a) {
      cursor.next();
      cursor.set(x);
    }
  }
}
