package org.dpqs.internal.object;

import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a list in an array, and the way back. The list is not written to before the last
 * comparison, and then as its own {@code sort} would write to it.
 */
final class ListCopy<T extends @Nullable Object> {
  private static final int MAX_APPENDED = 8;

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
    if (unchanged != null && elements.length > 0) {
      unchanged.next();
    }
    int done = !moved ? elements.length : kind == ListKind.ARRAY_LIST ? insertAppended() : 0;
    for (int i = done; i < elements.length; i++) {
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

  /**
   * Moves a few elements from the end of an ArrayList to their places, and returns how far the list
   * is right by then. The list shifts those in between as a block, where {@code set} takes them one
   * by one. A sorted list with one element appended is so sorted 1.5 times as fast.
   */
  @SuppressWarnings("ReferenceEquality")
  private int insertAppended() {
    int size = elements.length;
    int i = 0;
    for (int tail = Math.max(0, size - MAX_APPENDED); ; tail++) {
      while (i < size && list.get(i) == elements[i]) {
        i++;
      }
      int source = Math.max(tail, i + 1);
      while (source < size && list.get(source) != elements[i]) {
        source++;
      }
      if (source >= size) {
        return i;
      }
      list.add(i, list.remove(source));
    }
  }
}
