package org.dpqs.internal.object;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.plan.Doubt;
import org.dpqs.internal.object.plan.RunPlan;
import org.dpqs.internal.object.plan.SecondOpinion;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a list is asked to do: to sort itself, or to hand its elements over and take them
 * back in order.
 *
 * <pre>
 *   a list that brings its own sort -> it sorts itself
 *   a plain list under 32           -> it sorts itself, unless the keys are made up front
 *   any other                       -> a copy of its elements is sorted, and written back
 * </pre>
 */
public final class ListSort<T extends @Nullable Object> implements Step {
  private final List<T> list;
  private final @Nullable Comparator<? super T> c;

  private ListSort(List<T> list, @Nullable Comparator<? super T> c) {
    this.list = list;
    this.c = c;
  }

  /** Whether a sort by a comparator is left to the list. */
  public static boolean sortsItself(List<?> list) {
    if (list.getClass() == ArrayList.class) { // The commonest case loads no further class.
      return ((ArrayList<?>) list).size() < RunPlan.SMALL;
    }
    ListKind kind = ListKind.of(list);
    return kind == ListKind.OWN_SORT
        || (kind != ListKind.DEFAULT_SORT && list.size() < RunPlan.SMALL);
  }

  /** Whether even a sort by keys that are made up front is left to the list. */
  public static boolean sortsItselfByKeys(List<?> list) {
    return ListKind.of(list) == ListKind.OWN_SORT;
  }

  /** Sorts a list that does not sort itself. A null comparator means natural order. */
  public static <T extends @Nullable Object> void sort(
      List<T> list, @Nullable Comparator<? super T> c) {
    Step.call(new ListSort<T>(list, c), 0, 0);
  }

  /** Sorts the whole list, whose length is known only once it has been copied. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public void run(int from, int runEnd, int to) {
    ListCopy<T> copy = new ListCopy<>(list);
    T[] a = copy.elements;
    T head = a.length == 0 ? null : a[0];
    boolean moved = true;
    try {
      moved = !ObjectSort.sortCopy(a, c) || (a.length > 0 && a[0] != head);
    } catch (Doubt doubt) {
      copy.readAgain();
      SecondOpinion.<T>sort(a, c, doubt);
    }
    copy.writeBack(moved);
  }

  /**
   * Has a sort of arrays rearrange a list. That sort returns whether it may have moved anything.
   */
  public static <T extends @Nullable Object> void rearrange(List<T> list, Predicate<T[]> sort) {
    ListCopy<T> copy = new ListCopy<>(list);
    copy.writeBack(sort.test(copy.elements));
  }
}
