package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.loading.Copies;
import org.dpqs.internal.object.common.Compare;
import org.jspecify.annotations.Nullable;

/**
 * Gives a sort its loops: a copy of them if the class that compares has been busy, and else the
 * shared ones. This alone depends on what the JVM has sorted before, and no caller can tell.
 */
public final class BusyLoops {
  /** A copy is due after one sort of 800,000: it starts cold, and takes the JIT a second. */
  private static final Copies<Loops> COPIES =
      new Copies<>(16_000_000, new StableLoops(), StableLoops.helpers(), Compare.CALLEES);

  private BusyLoops() {}

  /**
   * The loops for a range. In natural order, the class of its elements is the one that compares.
   */
  public static Loops of(@Nullable Object[] a, int from, int to, @Nullable Comparator<?> c) {
    return COPIES.get(Compare.callee(a, from, to, c), to - from);
  }

  /** The loops for so many elements that are in no array. */
  public static Loops of(@Nullable Comparator<?> c, int size) {
    return COPIES.get(c == null ? Comparable.class : c.getClass(), size);
  }
}
