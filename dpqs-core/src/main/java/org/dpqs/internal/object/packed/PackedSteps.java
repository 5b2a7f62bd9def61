package org.dpqs.internal.object.packed;

import java.util.ArrayList;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What a copy of {@link PackedInsertion} offers. The elements are in an array from some index on,
 * or else in a list. A null comparator means natural order.
 */
@SuppressWarnings("NonApiType") // With the interface, lists of 2 or 3 take a tenth longer.
public interface PackedSteps {
  /**
   * The stable order of 2 to 16 elements, four bits a position; or 0 if they stand in it already.
   */
  <T extends @Nullable Object> long order(
      @Nullable ArrayList<T> list,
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
  <T extends @Nullable Object> long firstRun(ArrayList<T> list, @Nullable Comparator<? super T> c);
}
