package org.dpqs.internal.object;

import java.util.Comparator;
import org.dpqs.internal.object.common.BinaryInsertion;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.inplace.InPlaceSelect;
import org.dpqs.internal.object.key.KeyPlan;
import org.dpqs.internal.object.key.Rows;
import org.dpqs.internal.object.order.Blame;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.plan.Guard;
import org.dpqs.internal.object.plan.RunPlan;
import org.dpqs.internal.object.plan.Sequence;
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
    return sort(a, from, to, c, 1);
  }

  /** The same for one of so many sorts that run side by side, and share the scratch. */
  public static <T extends @Nullable Object> boolean sort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c, int sorts) {
    Class<?> callee = Compare.callee(a, from, to, c);
    if (to - from < RunPlan.SMALL) {
      Loops.COPIES.addCallee(callee);
      int runEnd = Runs.<T>make(a, from, to, c);
      BinaryInsertion.<T>extend(a, from, runEnd, to, c);
      return runEnd == to;
    }
    int runEnd = Loops.COPIES.codeFor(callee).<T>makeRun(a, from, to, c);
    finish(a, from, runEnd, to, c, sorts);
    return runEnd == to;
  }

  /** Sorts a range that is known to ascend up to {@code runEnd}. */
  public static <T extends @Nullable Object> void finish(
      T[] a, int from, int runEnd, int to, @Nullable Comparator<? super T> c, int sorts) {
    Class<?> callee = Compare.callee(a, from, to, c);
    long work = (long) to - from;
    if (runEnd < to) {
      Sequence items = sequence(a, from, to, c, sorts);
      if (!Compare.isUsers(c, a[from])) {
        KeyPlan.attach(items, Rows.of(a), Order.of(c), from, to);
      }
      RunPlan.sort(items, from, runEnd, to);
      work = items.work;
    }
    Loops.COPIES.addWork(callee, work);
  }

  /** Merges two adjacent runs, as one of so many merges that run side by side. */
  public static <T extends @Nullable Object> void merge(
      T[] a, int from, int mid, int to, @Nullable Comparator<? super T> c, int merges) {
    if (from < mid && mid < to) {
      Sequence items = sequence(a, from, to, c, merges);
      items.merge(from, mid, to);
      if (items.guard != null) {
        items.guard.check(from, to);
      }
    }
  }

  /** Whether a user's code may be what compares an element. */
  public static boolean mayCallUser(@Nullable Comparator<?> c, @Nullable Object element) {
    return Compare.isUsers(c, element) || Blame.mayCallUser(c, element);
  }

  private static <T extends @Nullable Object> Sequence sequence(
      T[] a, int from, int to, @Nullable Comparator<? super T> c, int sorts) {
    Loops loops = Loops.COPIES.codeFor(Compare.callee(a, from, to, c));
    Sequence items = loops.<T>sequence(a, to - from, c);
    items.maxSlice = Math.max(Sequence.MIN_SLICE, items.maxSlice / sorts);
    if (to - from >= RunPlan.SMALL && mayCallUser(c, a[from])) {
      items.guard = new Guard(items, to - from);
    }
    return items;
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
    Class<?> callee = Compare.callee(a, from, to, c);
    Loops loops = Loops.COPIES.codeFor(callee);
    if (first < last && loops.<T>makeRun(a, from, to, c) < to) {
      InPlaceSelect.<T>select(a, from, to, indices, first, last, c, loops);
    }
    Loops.COPIES.addWork(callee, to - from);
  }
}
