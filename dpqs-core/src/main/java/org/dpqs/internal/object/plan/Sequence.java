package org.dpqs.internal.object.plan;

import org.dpqs.internal.object.common.Permutation;
import org.dpqs.internal.object.key.Gain;
import org.dpqs.internal.object.key.Order;
import org.dpqs.internal.object.key.Rows;
import org.dpqs.internal.object.order.Insight;
import org.dpqs.internal.object.stable.Loops;

/**
 * What the plan sorts, and the steps that it can ask for. The items are objects that move in their
 * array, or row numbers that move while their data stays. A sequence chooses nothing.
 *
 * <p>The methods from {@link #rows} on serve a range that has not been merged with anything yet.
 */
interface Sequence extends Loops.Merger {
  /** Compares the items at two indices. */
  int compare(int i, int j);

  /** Makes the run at the start of a range ascend, and returns its end. */
  int makeRun(int from, int to);

  /** Inserts the items of [next, to) into the run [from, next). */
  void extendRun(int from, int next, int to);

  /** What it takes to see the keys of the order. */
  Insight insight();

  /** The order of the {@link #rows}, with as many keys in view as a sort of this size pays for. */
  Order keys(int size);

  /** What the key sort gains on a range, by an order from {@link #keys}. */
  default Gain gain(Order keys, int from, int to) {
    return Gain.of(keys, rows(from, to));
  }

  /** The items of a range, as the key sort takes them. */
  Rows rows(int from, int to);

  /** Sets up a quicksort of a range. */
  Loops.Quicksort quicksort(int from, int to);

  /** Makes a range ready to be cut into pieces, at places that may lie within a run. */
  default void prepareToCut(int from, int to) {}

  /** Puts a range into the order that the key sort or the quicksort has found for it. */
  void rearrange(int from, int to, Permutation order);
}
