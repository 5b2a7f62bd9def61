package org.dpqs.internal.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.dpqs.internal.object.key.KeyOrder;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a list through an array where that is sure to do what the list's own {@code sort} would.
 * Any other list may have a lock, listeners or rules that only it knows, so it sorts itself.
 */
public final class Lists {
  private static final Class<?> ARRAY_VIEW = Arrays.asList().getClass();

  /** The values are of a JDK class, so that no class of a list keeps this library loaded. */
  private static final ClassValue<Boolean> INHERITS_SORT =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            return type.getMethod("sort", Comparator.class).getDeclaringClass() == List.class;
          } catch (OutOfMemoryError e) {
            throw e;
          } catch (NoSuchMethodException | RuntimeException | Error e) {
            return false; // A restricted host, or a method whose signature names a missing class.
          }
        }
      };

  private Lists() {}

  /** Sorts by the caller's comparator, which may be null; {@code seen} is our form of it. */
  public static <T extends @Nullable Object> void sort(
      List<T> list, @Nullable Comparator<? super T> c, Comparator<? super T> seen) {
    if (sortsItself(list)) {
      list.sort(c);
    } else {
      sortThroughArray(list, a -> ObjectSort.sort(a, 0, a.length, seen));
    }
  }

  /** Sorts by a key that is computed for each element once, before anything moves. */
  public static <T extends @Nullable Object> void sortByKey(
      List<T> list, ToLongFunction<? super T> key) {
    if (sortsItself(list)) {
      list.sort(new CachedKeys<T>(list, key));
    } else {
      sortThroughArray(list, a -> KeyOrder.sortOnce(a, key));
    }
  }

  /** A subclass of ArrayList does too: its inherited sort bypasses whatever it has overridden. */
  private static boolean sortsItself(List<?> list) {
    Class<?> type = list.getClass();
    return type != ArrayList.class && type != ARRAY_VIEW && !INHERITS_SORT.get(type);
  }

  /** The calls that {@link List#sort} documents for its default, and two more for an ArrayList. */
  @SuppressWarnings("unchecked") // The array is only ever seen as an Object[].
  private static <T extends @Nullable Object> void sortThroughArray(
      List<T> list, Consumer<T[]> sort) {
    // An ArrayList's sort throws if the list changed meanwhile, as does an iterator made now.
    ListIterator<T> early = list.getClass() == ArrayList.class ? list.listIterator() : null;
    T[] a = (T[]) list.toArray();
    sort.accept(a);
    ListIterator<T> cursor = early != null ? early : list.listIterator();
    for (T x : a) {
      cursor.next();
      cursor.set(x);
    }
    if (early != null) {
      list.addAll(List.of()); // Counts as a change, like its sort: iterators and views go stale.
    }
  }
}
