package org.dpqs.internal.object;

import java.util.Collections;
import java.util.List;
import java.util.ListIterator;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Sorts a list through an array, with the behaviour that each JDK list gives its own sort. */
public final class Lists {
  private static final Class<?> SINGLETON = Collections.singletonList(0).getClass();

  private Lists() {}

  /** Applies {@code sort} to a copy of the elements and, unless it throws, writes them back. */
  public static <T extends @Nullable Object> void sort(List<T> list, Consumer<T[]> sort) {
    if (list instanceof CopyOnWriteArrayList) {
      list.replaceAll(new SortOnFirstUse<>(list, sort));
    } else if (list.getClass() != SINGLETON) { // Unmodifiable, yet it allows sorting.
      synchronized (list) { // The lock of Vector and of Collections.synchronizedList.
        sortThroughIterator(list, sort);
      }
    }
  }

  private static <T extends @Nullable Object> void sortThroughIterator(
      List<T> list, Consumer<T[]> sort) {
    // An unmodifiable list refuses this even when empty, and ArrayList's open iterators go stale.
    list.replaceAll(UnaryOperator.identity());
    ListIterator<T> cursor = list.listIterator(); // Made first, to notice a meddling comparator.
    T[] sorted = sortedCopy(list, sort);
    try {
      for (T x : sorted) {
        cursor.next();
        cursor.set(x);
      }
    } catch (UnsupportedOperationException e) {
      // A view of a copy-on-write list. A reversed one hands replaceAll its elements backwards.
      list.replaceAll(new Feed<>(sorted, 0, 1));
      if (!holds(list, sorted)) {
        list.replaceAll(new Feed<>(sorted, sorted.length - 1, -1));
      }
    }
  }

  @SuppressWarnings("unchecked") // The array is only ever seen as an Object[].
  private static <T extends @Nullable Object> T[] sortedCopy(List<T> list, Consumer<T[]> sort) {
    T[] copy = (T[]) list.toArray();
    sort.accept(copy);
    return copy;
  }

  @SuppressWarnings("ReferenceEquality")
  private static <T extends @Nullable Object> boolean holds(List<T> list, T[] elements) {
    int i = 0;
    for (T x : list) {
      if (x != elements[i++]) {
        return false;
      }
    }
    return true;
  }

  /** Hands out the elements of an array, one per call. */
  private static final class Feed<T extends @Nullable Object> implements UnaryOperator<T> {
    private final T[] elements;
    private final int step;
    private int next;

    Feed(T[] elements, int first, int step) {
      this.elements = elements;
      this.next = first;
      this.step = step;
    }

    @Override
    public T apply(T replaced) {
      T x = elements[next];
      next += step;
      return x;
    }
  }

  /** Sorts inside {@code replaceAll}, where a copy-on-write list holds its private lock. */
  private static final class SortOnFirstUse<T extends @Nullable Object>
      implements UnaryOperator<T> {
    private final List<T> list;
    private final Consumer<T[]> sort;
    private @Nullable Feed<T> feed;

    SortOnFirstUse(List<T> list, Consumer<T[]> sort) {
      this.list = list;
      this.sort = sort;
    }

    @Override
    public T apply(T replaced) {
      if (feed == null) {
        feed = new Feed<>(sortedCopy(list, sort), 0, 1);
      }
      return feed.apply(replaced);
    }
  }
}
