package org.dpqs.internal.object;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import org.dpqs.internal.object.common.BinaryInsertion;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.common.ObjectRanges;
import org.dpqs.internal.object.common.Permutation;
import org.dpqs.internal.object.inplace.InPlaceSelect;
import org.dpqs.internal.object.key.KeySorter;
import org.dpqs.internal.object.key.Rows;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.plan.Doubt;
import org.dpqs.internal.object.plan.RunPlan;
import org.dpqs.internal.object.plan.SecondOpinion;
import org.dpqs.internal.object.plan.Sequence;
import org.dpqs.internal.object.stable.Loops;
import org.dpqs.internal.object.stable.Runs;
import org.jspecify.annotations.Nullable;

/**
 * The ways to sort, merge and select in an array of objects. A short range, or one that is a single
 * run, is done here and needs no {@link RunPlan}. A null comparator means natural order.
 */
public final class ObjectSort {
  /** A copy of so many references fits the share of the heap that a slice's scratch has. */
  private static final long MAX_COPIED = 4L * Sequence.MAX_SLICE;

  private ObjectSort() {}

  /** Sorts a range stably. */
  public static <T extends @Nullable Object> void sort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    sort(a, from, to, c, 1);
  }

  /** The same for one of so many sorts that run side by side, and share the scratch. */
  public static <T extends @Nullable Object> void sort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c, int sorts) {
    if (to - from < RunPlan.SMALL) {
      sortShort(a, from, to, c);
    } else {
      finish(a, from, ObjectSort.<T>makeRun(a, from, to, c), to, c, sorts);
    }
  }

  /** Sorts a range that is known to ascend up to {@code runEnd}. */
  public static <T extends @Nullable Object> void finish(
      T[] a, int from, int runEnd, int to, @Nullable Comparator<? super T> c) {
    finish(a, from, runEnd, to, c, 1);
  }

  /**
   * Sorts a range whose first run has been {@linkplain Runs#make made}. It keeps a copy for a
   * second opinion, and halves a range that is too long for that.
   */
  private static <T extends @Nullable Object> void finish(
      T[] a, int from, long run, int to, @Nullable Comparator<? super T> c, int sorts) {
    int runEnd = Runs.end(run);
    if (runEnd == to || to - from < RunPlan.SMALL) { // Neither can raise a doubt.
      sortByPlan(a, from, runEnd, to, c, sorts);
    } else if (to - from > Math.max(Sequence.MIN_SLICE, MAX_COPIED / sorts)) {
      int mid = (from + to) >>> 1;
      if (runEnd < mid) {
        finish(a, from, run, mid, c, sorts);
        sort(a, mid, to, c, sorts);
      } else {
        finish(a, mid, Math.max(runEnd, mid + 1), to, c, sorts);
      }
      merge(a, from, mid, to, c, sorts);
    } else {
      // A whole copy costs nearly sorted input up to a quarter of its time.
      int firstSaved =
          Compare.isSound(c, a[from]) ? to : to - runEnd <= (to - from) / 8 ? runEnd : from;
      T[] saved = Arrays.copyOfRange(a, firstSaved, to);
      try {
        sortByPlan(a, from, runEnd, to, c, sorts);
      } catch (Doubt doubt) {
        T[] input = firstSaved == from ? saved : withLast(saved, a, from, to);
        if (firstSaved < to) {
          Runs.undo(run, from, input);
        }
        SecondOpinion.<T>sort(input, c, doubt);
        System.arraycopy(input, 0, a, from, input.length);
      }
    }
  }

  /**
   * A copy of a range in which some of its elements come last. If those had followed its first run,
   * that is the first order: merging never reorders a run.
   */
  private static <T extends @Nullable Object> T[] withLast(T[] last, T[] a, int from, int to) {
    IdentityHashMap<T, Integer> toSkip = new IdentityHashMap<>();
    for (T x : last) {
      toSkip.merge(x, 1, Integer::sum);
    }
    T[] copy = ObjectRanges.newArray(a, to - from);
    int length = 0;
    for (int i = from; i < to; i++) {
      Integer left = toSkip.get(a[i]);
      if (left != null && left > 0) {
        toSkip.put(a[i], left - 1);
      } else {
        copy[length++] = a[i];
      }
    }
    System.arraycopy(last, 0, copy, length, last.length);
    return copy;
  }

  private static <T extends @Nullable Object> void sortShort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    Loops.COPIES.addCallee(Compare.callee(a, from, to, c));
    int runEnd = Runs.end(Runs.<T>make(a, from, to, c));
    BinaryInsertion.<T>extend(a, from, runEnd, to, c);
  }

  /** Makes the run at the start of a range ascend, as {@link Runs#make} does. */
  static <T extends @Nullable Object> long makeRun(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    return loops(a, from, to, c).<T>makeRun(a, from, to, c);
  }

  private static <T extends @Nullable Object> void sortByPlan(
      T[] a, int from, int runEnd, int to, @Nullable Comparator<? super T> c, int sorts) {
    int[] order = ObjectSort.<T>sortOrFindOrder(a, from, runEnd, to, c, sorts);
    if (order != null) {
      Permutation.apply(order, a, from);
    }
  }

  /** Gives a range its loops and its keys, and does {@link RunPlan#sortOrFindOrder}. */
  static <T extends @Nullable Object> int @Nullable [] sortOrFindOrder(
      T[] a, int from, int runEnd, int to, @Nullable Comparator<? super T> c, int sorts) {
    Class<?> callee = Compare.callee(a, from, to, c);
    long work = (long) to - from;
    int[] order = null;
    if (runEnd < to) {
      Sequence items = sequence(a, from, to, c, sorts);
      if (!Compare.isUsers(c, a[from])) {
        items.keys = KeySorter.keysOf(Rows.of(a), Order.of(c), from, to);
      }
      order = RunPlan.sortOrFindOrder(items, from, runEnd, to);
      work = items.work;
    }
    Loops.COPIES.addWork(callee, work);
    return order;
  }

  /** Merges two adjacent runs, as one of so many merges that run side by side. */
  public static <T extends @Nullable Object> void merge(
      T[] a, int from, int mid, int to, @Nullable Comparator<? super T> c, int merges) {
    if (from < mid && mid < to) {
      RunPlan.join(sequence(a, from, to, c, merges), from, mid, to);
    }
  }

  private static <T extends @Nullable Object> Sequence sequence(
      T[] a, int from, int to, @Nullable Comparator<? super T> c, int sorts) {
    Sequence items = loops(a, from, to, c).<T>sequence(a, to - from, c);
    items.maxSlice = Math.max(Sequence.MIN_SLICE, items.maxSlice / sorts);
    return items;
  }

  private static Loops loops(@Nullable Object[] a, int from, int to, @Nullable Comparator<?> c) {
    return Loops.COPIES.codeFor(Compare.callee(a, from, to, c));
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
    if (first < last && Runs.end(loops.<T>makeRun(a, from, to, c)) < to) {
      InPlaceSelect.<T>select(a, from, to, indices, first, last, c, loops);
    }
    Loops.COPIES.addWork(callee, to - from);
  }
}
