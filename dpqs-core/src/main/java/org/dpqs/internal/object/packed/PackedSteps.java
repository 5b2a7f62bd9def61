package org.dpqs.internal.object.packed;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a copy of {@link PackedInsertion} offers. The elements are in an array from some index on,
 * or else in a list. A null comparator means natural order.
 */
public interface PackedSteps {
  /**
   * The stable order of 2 to 16 elements, four bits a position; or 0 if they stand in it already.
   */
  <T extends @Nullable Object> long order(
      @Nullable List<T> list,
      T @Nullable [] a,
      int from,
      int size,
      @Nullable Comparator<? super T> c);

  /** Marks a {@link #firstRun} that strictly descends. */
  long FALLS = 1L << Integer.SIZE;

  /**
   * Where the first run of a list of two or more ends: negated if it begins with a tie, or marked
   * with {@link #FALLS}.
   */
  <T extends @Nullable Object> long firstRun(List<T> list, @Nullable Comparator<? super T> c);
}
