package org.dpqs.internal.object.order;

import java.util.Collections;
import java.util.Comparator;
import org.dpqs.internal.object.letters.KnownOrders;
import org.dpqs.internal.object.letters.Lettered;
import org.jspecify.annotations.Nullable;

/** How far the library can see into a comparator. */
public enum Insight {
  /** It is a user's, and can only be called. */
  NONE,

  /** It is one of the JDK's, whose keys the {@link Opener} may find. */
  BY_OPENING,

  /** It is natural order, an order of text that we know, or one of ours that shows its keys. */
  DIRECT;

  /** Opening a comparator takes about a microsecond for each key, which so many elements repay. */
  public static final int MIN_OPENED = 100;

  /** Whether looking for keys pays where so many elements are out of order. */
  public boolean repays(int unsorted) {
    return this == DIRECT || (this == BY_OPENING && unsorted >= MIN_OPENED);
  }

  /** A null comparator means natural order. */
  public static Insight into(@Nullable Comparator<?> c) {
    if (c == null || c instanceof ElementOrder || c instanceof Lettered) {
      return DIRECT;
    }
    if (c.getClass().getModule() != Object.class.getModule()) {
      return NONE;
    }
    return c == Comparator.naturalOrder() || c == Collections.reverseOrder() || KnownOrders.has(c)
        ? DIRECT
        : BY_OPENING;
  }
}
