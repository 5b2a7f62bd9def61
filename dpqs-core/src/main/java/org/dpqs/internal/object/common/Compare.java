package org.dpqs.internal.object.common;

import java.lang.reflect.Modifier;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Calls a comparator. Throughout the library, a null comparator means natural order, and this is
 * the one place that knows. It is copied with the loops, so that each copy has its own profile.
 */
public final class Compare {
  private Compare() {}

  /** The class whose code compares the elements of a range. */
  public static Class<?> callee(@Nullable Object[] a, int from, int to, @Nullable Comparator<?> c) {
    Object comparer = c != null ? c : from < to ? a[from] : null;
    return comparer == null ? Void.class : comparer.getClass();
  }

  /** Whether a comparator, or else the natural order of an element, was written by a user. */
  public static boolean isUsers(@Nullable Comparator<?> c, @Nullable Object element) {
    Object comparer = c != null ? c : element instanceof Enum<?> ? null : element;
    if (comparer == null || comparer instanceof OwnOrder) {
      return false;
    }
    Module module = comparer.getClass().getModule();
    return !module.isNamed() || !module.getName().startsWith("java.");
  }

  /** Whether an order is the natural one of a final class of the JDK, which no user can break. */
  public static boolean isSound(@Nullable Comparator<?> c, @Nullable Object element) {
    return c == null
        && element != null
        && Modifier.isFinal(element.getClass().getModifiers())
        && !isUsers(null, element);
  }

  @SuppressWarnings("unchecked") // A wrong element must fail here, as it does in Arrays.sort.
  public static <T extends @Nullable Object> int compare(
      @Nullable Comparator<? super T> c, T x, T y) {
    return c != null ? c.compare(x, y) : ((Comparable<T>) x).compareTo(y);
  }

  /**
   * 1 if x is less than y, else 0. Only in this form does C2 fuse the test with the branches of an
   * inlined {@code Long.compare} into one conditional move.
   */
  public static <T extends @Nullable Object> int less(@Nullable Comparator<? super T> c, T x, T y) {
    return compare(c, x, y) < 0 ? 1 : 0;
  }
}
