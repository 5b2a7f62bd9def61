package org.dpqs.internal.object;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a list in an array, and the way back. The list is not written to before the last
 * comparison, and then as its own {@code sort} would write to it.
 */
public final class ListCopy<T extends @Nullable Object> {
  final T[] elements;
  private final List<T> list;

  /** For an ArrayList: throws if the comparator has changed it, as that list's own sort does. */
  private final @Nullable Iterator<T> unchanged;

  @SuppressWarnings("unchecked") // The array is only ever seen as an Object[].
  ListCopy(List<T> list) {
    this.list = list;
    this.unchanged = list.getClass() == ArrayList.class ? list.iterator() : null;
    this.elements = (T[]) list.toArray();
  }

  /** Has a step rearrange the elements of a list in an array. */
  public static <T extends @Nullable Object> void rearrange(List<T> list, Consumer<T[]> step) {
    ListCopy<T> copy = new ListCopy<>(list);
    step.accept(copy.elements);
    copy.writeBack(true);
  }

  /** Puts the elements into the list, unless they have not {@code moved} and it cannot tell. */
  @SuppressWarnings("ReferenceEquality")
  void writeBack(boolean moved) {
    if (unchanged == null && !OwnSort.isArrayView(list)) {
      ListIterator<T> cursor = list.listIterator();
      for (T x : elements) { // The calls that List.sort documents for its default.
        cursor.next();
        cursor.set(x);
      }
      return;
    }
    if (unchanged != null && elements.length > 0) {
      unchanged.next();
    }
    for (int i = 0; moved && i < elements.length; i++) {
      if (list.get(i) != elements[i]) { // An element that stays is spared the write barrier.
        list.set(i, elements[i]);
      }
    }
    if (unchanged != null) {
      list.addAll(Collections.emptyList()); // Iterators and views go stale, as after its own sort.
    }
  }
}
