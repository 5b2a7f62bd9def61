package org.dpqs.internal.engine;

import org.dpqs.internal.loading.Host;

/**
 * How much one type has been sorted, and so which code has been earned. Only the speed differs.
 *
 * <pre>
 *   the small plan -> the whole plan -> a look for the vector module
 * </pre>
 *
 * <p>Nothing here is synchronized: a lost update only delays the faster code.
 */
public final class Youth {
  /**
   * The small plan may sort until the whole one would have won its start back. That start costs
   * least, and each element gains most, for long ranges. So an element counts once more for each
   * doubling of its range beyond {@link #SHORT_BITS}. This allows one sort of 580,000, a million
   * elements in sorts of 10,000, or seven million in sorts of 50.
   */
  private static final int ALLOWANCE = 7_000_000;

  private static final int SHORT_BITS = 8;

  /**
   * On values that repeat, partitions are done sooner, and the whole plan needs twice as many
   * loops. A million skewed doubles with ties take it 1.7 times as long in a first sort.
   */
  private static final int REPEATING_DISCOUNT = 4;

  /** Looking for vectors takes 1.5 ms, and a program that sorts less has no use for them. */
  private static final int ELEMENTS_BEFORE_VECTORS = 2_000_000;

  private static boolean cutShort = Setting.FORCES_VECTOR;

  private int allowance = ALLOWANCE;
  private int untilVectors = ELEMENTS_BEFORE_VECTORS;
  private boolean ready;
  private boolean looked;

  Youth() {}

  /** Ends it for every type, from the next sort on. */
  public static void end() {
    cutShort = true;
  }

  static boolean isCutShort() {
    return cutShort;
  }

  /** Whether all sorts now go by the whole plan. */
  boolean isOver() {
    return ready && (allowance == 0 || cutShort);
  }

  /**
   * Counts a sort, and says whether the small plan should take it. A long one that it leaves does
   * not end the youth, as the short ones would run other parts of the whole plan.
   */
  boolean takes(int size, boolean repeating) {
    long cost = size * Math.max(1L, Integer.SIZE - Integer.numberOfLeadingZeros(size) - SHORT_BITS);
    cost /= repeating ? REPEATING_DISCOUNT : 1;
    if (cost > allowance) {
      allowance = Math.max(0, allowance - size);
      return false;
    }
    allowance -= (int) cost;
    return !cutShort;
  }

  /**
   * Counts a sort by the whole plan, and says whether enough came before it to look for vectors.
   */
  boolean looksForVectors(int size) {
    if (!looked && (untilVectors <= 0 || cutShort)) {
      looked = Host.hasRoom(); // Looking initializes classes.
    }
    if (!looked) {
      untilVectors = Math.max(0, untilVectors) - size;
    }
    return looked;
  }

  /** Whether the classes of the plan have been initialized, which this does if there is room. */
  boolean tryInitializing(Class<?>... classes) {
    if (!ready && Host.hasRoom()) {
      try {
        for (Class<?> type : classes) {
          Class.forName(type.getName(), true, type.getClassLoader());
        }
        ready = true;
      } catch (ClassNotFoundException | LinkageError e) {
        return false;
      }
    }
    return ready;
  }
}
