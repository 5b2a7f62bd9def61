package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.object.common.Permutation;
import org.jspecify.annotations.Nullable;

/** A way to sort some elements by their keys, instead of the comparator. */
public interface KnownOrder {
  /** Looks for one, which is asked only when a sort finds disorder. */
  interface Finder {
    /**
     * The known order of a range, or null. Unless it is {@code sure} that the range will be sorted
     * whole, looking must cost much less than that would.
     */
    @Nullable KnownOrder find(
        @Nullable Comparator<?> c, @Nullable Object[] a, int from, int to, boolean sure);
  }

  /**
   * Whether there is one key and it is a number, so that it sorts faster than the elements merge.
   */
  boolean beatsMerging();

  /** The stable order of a range, as offsets in it. */
  Permutation order(@Nullable Object[] a, int from, int to);
}
