package org.dpqs.internal.object.letters;

import org.jspecify.annotations.Nullable;

/**
 * Reads keys as strings of letters. A letter is a 16-bit unit that an order compares, such as a
 * char, a byte or a collator's weight. Strings of letters are ordered by their first difference, a
 * shorter one before a longer, and that order never contradicts the order of the keys.
 */
public interface Letters {
  /** What {@link #read} returns for a key that is compared far sooner than it is read. */
  int UNREADABLE = -1;

  /** Whether a key is of the class that this reads. */
  default boolean covers(@Nullable Object key) {
    return key instanceof String;
  }

  /**
   * Writes the letters {@code from} to below {@code to} of a key, each at its own index, and may
   * write those before them too. It returns {@code to}, or the number of letters if that is less;
   * or {@link #UNREADABLE}.
   */
  int read(Object key, int from, int to, char[] into);

  /** Loads the start of a key into the cache. The result means nothing, but must be kept. */
  default int touch(@Nullable Object key) {
    return key instanceof String s ? s.length() : 0;
  }

  /** Whether keys with equal letters tie. If not, the real comparison has the last word. */
  default boolean isExact() {
    return false;
  }

  /** Whether one comparison takes longer than reading a few keys does. */
  default boolean isCostlyToCompare() {
    return false;
  }

  /** The fewest keys that are sorted faster by their letters than by comparing them. */
  default int minKeys() {
    return 101;
  }
}
