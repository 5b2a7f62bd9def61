package org.dpqs.internal.object.letters;

import org.jspecify.annotations.Nullable;

/** A way to read keys of one class as numbers, whose order never contradicts that of the keys. */
public interface Reading {
  /** Whether a key is of the class that this reads. */
  boolean covers(@Nullable Object key);

  /** Whether keys that read alike tie. If not, the real comparison has the last word. */
  boolean isExact();

  /** Whether one comparison takes longer than reading a few keys does. */
  default boolean isCostlyToCompare() {
    return false;
  }

  /** The fewest keys that are sorted faster by reading than by comparing them. */
  int minKeys();
}
