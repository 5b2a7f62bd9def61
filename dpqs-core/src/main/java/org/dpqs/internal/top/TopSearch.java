package org.dpqs.internal.top;

import org.dpqs.internal.object.order.Order;
import org.jspecify.annotations.Nullable;

/**
 * The way into one copy of {@link RowTop}.
 *
 * @param <C> the type of the comparator
 */
public interface TopSearch<C> {
  /**
   * Finds the first k rows of a range, for a k from 1 to its length. The keys are those of {@code
   * c}.
   */
  int[] find(int from, int to, int k, C c, @Nullable Order keys);
}
