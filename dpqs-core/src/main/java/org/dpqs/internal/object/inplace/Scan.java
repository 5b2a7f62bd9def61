package org.dpqs.internal.object.inplace;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The search for the few elements below a bound, which is nearly all that finding the least few
 * does.
 */
public interface Scan {
  /**
   * The first index in a range whose element compares to a pivot as less than {@code limit}, or
   * else {@code to}. A limit of 1 takes ties too. The pivot ties with itself unasked.
   */
  <T extends @Nullable Object> int next(
      T[] a, int from, int to, T pivot, int limit, Comparator<? super T> c);
}
