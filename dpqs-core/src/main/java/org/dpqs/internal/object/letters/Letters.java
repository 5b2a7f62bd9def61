package org.dpqs.internal.object.letters;

import org.jspecify.annotations.Nullable;

/**
 * Reads keys as rows of 16-bit letters. Rows are ordered by their first difference, a shorter one
 * before a longer, and that order never contradicts the order of the keys.
 */
public interface Letters {
  /** Whether a key is of the class that this reads. */
  default boolean covers(@Nullable Object key) {
    return key instanceof String;
  }

  /**
   * Writes the letters {@code from} to below {@code to} of a key, each at its own index, and may
   * write those before them too. Returns {@code to}, or the length of the row if that is less.
   */
  int read(Object key, int from, int to, char[] row);

  /**
   * Whether keys that were read with equal rows tie. If not, the real comparison has the last word.
   */
  default boolean isExact() {
    return false;
  }

  /** Whether one comparison takes longer than reading a few rows does. */
  default boolean isDearToCompare() {
    return false;
  }
}
