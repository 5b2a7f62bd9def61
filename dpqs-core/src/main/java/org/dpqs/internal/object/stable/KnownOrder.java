package org.dpqs.internal.object.stable;

import org.jspecify.annotations.Nullable;

/** A way to sort elements of some classes without the comparator. This one knows no class. */
public class KnownOrder {
  public static final KnownOrder NONE = new KnownOrder();

  protected KnownOrder() {}

  /** Whether elements like this one sort faster than they merge. */
  public boolean beatsMerging(@Nullable Object x) {
    return false;
  }

  /** Sorts the range stably, or returns false and leaves it alone. */
  public boolean trySort(@Nullable Object[] a, int from, int to) {
    return false;
  }
}
