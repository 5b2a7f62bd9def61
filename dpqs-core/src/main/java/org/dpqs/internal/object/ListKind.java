package org.dpqs.internal.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** What the {@code sort} of a list does. The first three are <i>plain</i>: they sort an array. */
enum ListKind {
  /** An {@code ArrayList} that is of no subclass. */
  ARRAY_LIST,

  /** The {@code subList} of an {@code ArrayList}, on a JDK where that sorts the array behind it. */
  SUB_LIST,

  /** A list from {@code Arrays.asList}. */
  ARRAY_VIEW,

  /** It inherits {@code List.sort}, which documents the calls that it makes. */
  DEFAULT_SORT,

  /**
   * It brings its own, and may have a lock, listeners or rules that only that knows. A subclass of
   * {@code ArrayList} does: its inherited sort bypasses whatever it has overridden.
   */
  OWN_SORT;

  static ListKind of(List<?> list) {
    return list.getClass() == ArrayList.class ? ARRAY_LIST : Others.kindOf(list.getClass());
  }

  /** The values are of a JDK class, so that no class of a list keeps this library loaded. */
  private static final class Others extends ClassValue<Boolean> {
    private static final Class<?> ARRAY_VIEW_CLASS = Arrays.asList().getClass();
    private static final Class<?> SUB_LIST_CLASS = new ArrayList<>().subList(0, 0).getClass();
    private static final Others HAS_OWN_SORT = new Others();

    static ListKind kindOf(Class<?> type) {
      if (type == ARRAY_VIEW_CLASS) {
        return ARRAY_VIEW;
      }
      if (!HAS_OWN_SORT.get(type)) {
        return DEFAULT_SORT;
      }
      return type == SUB_LIST_CLASS ? SUB_LIST : OWN_SORT;
    }

    @Override
    protected Boolean computeValue(Class<?> type) {
      try {
        return type.getMethod("sort", Comparator.class).getDeclaringClass() != List.class;
      } catch (OutOfMemoryError e) {
        throw e;
      } catch (NoSuchMethodException | RuntimeException | Error e) {
        return true; // A restricted host, or a method whose signature names a missing class.
      }
    }
  }
}
