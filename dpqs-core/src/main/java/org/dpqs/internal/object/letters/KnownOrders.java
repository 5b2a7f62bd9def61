package org.dpqs.internal.object.letters;

import org.jspecify.annotations.Nullable;

/** The orders of text that the key sort can read. A new one is a line in each method here. */
public final class KnownOrders {
  private KnownOrders() {}

  /** Whether there are letters for a comparator. */
  public static boolean has(@Nullable Object c) {
    return c == String.CASE_INSENSITIVE_ORDER || c instanceof Lettered || isCollator(c);
  }

  /** The letters for one sort of so many keys, or null. A null comparator means natural order. */
  public static @Nullable Letters lettersOf(@Nullable Object c, int keys) {
    if (c == null) {
      return new Chars();
    }
    if (c == String.CASE_INSENSITIVE_ORDER) {
      return new FoldedChars();
    }
    if (c instanceof Lettered lettered) {
      return lettered.letters();
    }
    return isCollator(c) ? Weights.of(c, keys) : null;
  }

  /** A subclass may have another order. Going by name loads no class that is not met. */
  public static boolean isCollator(@Nullable Object c) {
    return c != null && c.getClass().getName().equals("java.text.RuleBasedCollator");
  }
}
