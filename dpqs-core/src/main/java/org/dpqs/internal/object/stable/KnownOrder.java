package org.dpqs.internal.object.stable;

import org.dpqs.internal.object.common.Permutation;
import org.jspecify.annotations.Nullable;

/** A way to sort some elements by keys instead of the comparator. This one knows none. */
public class KnownOrder<T extends @Nullable Object> {

  /** No order is known for fewer elements: the set-up costs more than comparing does. */
  public static final int MIN_SIZE = 25;

  protected KnownOrder() {}

  /** Whether so many elements like this one may be worth sorting by keys. */
  public boolean knows(T x, int size) {
    return false;
  }

  /** Whether those keys are numbers, which sort faster than the elements merge. */
  public boolean beatsMerging(T x) {
    return false;
  }

  /** The stable order of a range as offsets in it, or null if it has no keys after all. */
  public @Nullable Permutation order(T[] a, int from, int to) {
    return null;
  }
}
