package org.dpqs.internal.object.letters;

import org.jspecify.annotations.Nullable;

/**
 * Reads keys as strings of letters. A letter is a 16-bit unit that an order compares, such as a
 * char, a byte or a collator's weight. Strings of letters are ordered by their first difference, a
 * shorter one before a longer, and that order never contradicts the order of the keys.
 */
public interface Letters extends Reading {
  /** What {@link #read} returns for a key that is compared far sooner than it is read. */
  int UNREADABLE = -1;

  /** Up to 100 keys are compared sooner than a reader is set up for them. */
  int MIN_KEYS = 101;

  @Override
  default boolean covers(@Nullable Object key) {
    return key instanceof String;
  }

  /**
   * Writes the letters {@code from} to below {@code to} of a key, each at its own index, and may
   * write those before them too. It returns {@code to}, or the number of letters if that is less;
   * or {@link #UNREADABLE}. Only a key that is no object goes by its row.
   */
  int read(Object key, int row, int from, int to, char[] into);

  /**
   * Loads the starts of some keys into the cache. In a loop this tight, the misses overlap. The
   * result means nothing, but must be kept.
   */
  default int touch(@Nullable Object[] keys, int[] rows, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += keys[i] instanceof String s ? s.length() : keys[i] instanceof byte[] b ? b.length : 0;
    }
    return sum;
  }

  @Override
  default boolean isExact() {
    return false;
  }

  @Override
  default int minKeys() {
    return MIN_KEYS;
  }
}
