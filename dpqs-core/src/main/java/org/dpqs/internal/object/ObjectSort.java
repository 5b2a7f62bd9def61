package org.dpqs.internal.object;

import java.util.Comparator;
import org.dpqs.internal.object.common.BinaryInsertion;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.inplace.InPlaceSelect;
import org.dpqs.internal.object.plan.RunPlan;
import org.dpqs.internal.object.stable.BusyLoops;
import org.dpqs.internal.object.stable.Loops;
import org.dpqs.internal.object.stable.Runs;
import org.jspecify.annotations.Nullable;

/**
 * The ways to sort, merge and select in an array of objects. A short range, or one that is a single
 * run, is done here and needs no {@link RunPlan}. A null comparator means natural order.
 */
public final class ObjectSort {
  private ObjectSort() {}

  /** Sorts a range stably, and returns whether it was one run. */
  public static <T extends @Nullable Object> boolean sort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    if (to - from < RunPlan.SMALL) {
      Compare.CALLEES.add(Compare.callee(a, from, to, c));
      int runEnd = Runs.<T>make(a, from, to, c);
      BinaryInsertion.<T>extend(a, from, runEnd, to, c);
      return runEnd == to;
    }
    Loops loops = BusyLoops.of(a, from, to, c);
    int runEnd = loops.<T>makeRun(a, from, to, c);
    RunPlan.<T>sort(a, from, runEnd, to, c, loops);
    return runEnd == to;
  }

  /** Merges two adjacent runs. */
  public static <T extends @Nullable Object> void merge(
      T[] a, int from, int mid, int to, @Nullable Comparator<? super T> c) {
    BusyLoops.of(a, from, to, c).<T>merger(a, to - from, c).merge(from, mid, to);
  }

  /** Puts the wanted indices in place; {@link InPlaceSelect} says how they are given. */
  public static <T extends @Nullable Object> void select(
      T[] a,
      int from,
      int to,
      int @Nullable [] indices,
      int first,
      int last,
      @Nullable Comparator<? super T> c) {
    Loops loops = BusyLoops.of(a, from, to, c);
    if (first < last && loops.<T>makeRun(a, from, to, c) < to) {
      InPlaceSelect.<T>select(a, from, to, indices, first, last, c, loops);
    }
  }
}
