package org.dpqs.internal.object;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Tells the lists that bring their own sort, and may have a lock, listeners or rules that only it
 * knows. A subclass of ArrayList is one: its inherited sort bypasses whatever it has overridden.
 * The values are of a JDK class, so that no class of a list keeps this library loaded.
 */
final class OwnSort extends ClassValue<Boolean> {
  private static final Class<?> ARRAY_VIEW = Arrays.asList().getClass();
  private static final OwnSort BY_CLASS = new OwnSort();

  private OwnSort() {}

  /** Whether it is from {@code Arrays.asList}, whose own sort does no more than sort its array. */
  static boolean isArrayView(List<?> list) {
    return list.getClass() == ARRAY_VIEW;
  }

  static boolean has(List<?> list) {
    return !isArrayView(list) && BY_CLASS.get(list.getClass());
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
