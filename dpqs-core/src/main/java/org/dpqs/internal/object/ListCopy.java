package org.dpqs.internal.object;

import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a list in an array, and the way back. The list is not written to before the last
 * comparison, and then only by {@code set}: another thread never sees its size change.
 */
final class ListCopy<T extends @Nullable Object> {
  final T[] elements;
  private final List<T> list;
  private final ListKind kind;

  /**
   * For an ArrayList or its view: throws if the comparator has changed it, as its own sort does.
   */
  private final @Nullable Iterator<T> unchanged;

  @SuppressWarnings("unchecked") // The array is only ever seen as an Object[].
  ListCopy(List<T> list) {
    this.list = list;
    this.kind = ListKind.of(list);
    this.unchanged =
        kind == ListKind.ARRAY_LIST || kind == ListKind.SUB_LIST ? list.iterator() : null;
    this.elements = (T[]) list.toArray();
  }

  /** Gives the elements their first order again, which the list still has. */
  void readAgain() {
    checkUnchanged();
    Iterator<T> cursor = list.iterator();
    for (int i = 0; i < elements.length; i++) {
      elements[i] = cursor.next();
    }
  }

  /** Puts the elements into the list, unless they have not {@code moved} and it cannot tell. */
  @SuppressWarnings("ReferenceEquality")
  void writeBack(boolean moved) {
    if (kind == ListKind.DEFAULT_SORT) {
      ListIterator<T> cursor = list.listIterator();
      for (T x : elements) { // The calls that List.sort documents for its default.
        cursor.next();
        cursor.set(x);
      }
      return;
    }
    checkUnchanged();
    for (int i = 0; moved && i < elements.length; i++) {
      if (list.get(i) != elements[i]) { // An element that stays is spared the write barrier.
        list.set(i, elements[i]);
      }
    }
    // Iterators and other views go stale, as they do after the list's own sort.
    if (kind == ListKind.ARRAY_LIST) {
      list.addAll(List.of());
    } else if (kind == ListKind.SUB_LIST) {
      list.subList(0, 0).sort(null);
    }
  }

  private void checkUnchanged() {
    if (unchanged != null && elements.length > 0) {
      unchanged.next();
    }
  }
}
