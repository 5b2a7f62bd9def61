package org.dpqs.internal.object;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Function;
import org.dpqs.internal.object.common.ObjectRanges;
import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.plan.Doubt;
import org.dpqs.internal.object.plan.RunPlan;
import org.dpqs.internal.object.plan.SecondOpinion;
import org.dpqs.internal.object.stable.Runs;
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
 *
 * <p>The list is not written to before the last comparison, and then only by {@code set}: another
 * thread never sees its size change.
 */
public final class ListSort<T extends @Nullable Object> implements Step {
  /** The loop that writes is called on so many, so that a first sort has it compiled early. */
  private static final int CHUNK = 48;

  /**
   * Until C2 has compiled it, that loop reads the class of each element. Fetching those ahead takes
   * a third off its time then, and would add a quarter to the whole sort later.
   */
  private static final int UNTIL_COMPILED = 1 << 20;

  /** It is not synchronized: a lost update only fetches a little more. */
  private static int written;

  private final List<T> list;
  private final @Nullable Comparator<? super T> c;
  private final ListKind kind;
  private final T[] elements;

  /**
   * For an ArrayList or its view: throws if the comparator has changed it, as its own sort does.
   */
  private final @Nullable Iterator<T> unchanged;

  @SuppressWarnings("unchecked") // The array is only ever seen as an Object[].
  private ListSort(List<T> list, @Nullable Comparator<? super T> c) {
    this.list = list;
    this.c = c;
    this.kind = ListKind.of(list);
    this.unchanged =
        kind == ListKind.ARRAY_LIST || kind == ListKind.SUB_LIST ? list.iterator() : null;
    this.elements = (T[]) list.toArray();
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
    ListSort<T> sort = new ListSort<>(list, c);
    Step.call(sort, 0, sort.elements.length);
  }

  /**
   * Puts a list into an order that is found on its elements. Null stands for the order that they
   * have.
   */
  public static <T extends @Nullable Object> void rearrange(
      List<T> list, Function<T[], int @Nullable []> findOrder) {
    ListSort<T> copy = new ListSort<>(list, null);
    int[] order = findOrder.apply(copy.elements);
    copy.writeBack(order, order != null);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void run(int from, int to) {
    int[] order = null;
    boolean moved = true;
    try {
      if (to - from < RunPlan.SMALL) {
        ObjectSort.<T>sort(elements, from, to, c);
      } else {
        T head = elements[from];
        int runEnd = Runs.end(ObjectSort.<T>makeRun(elements, from, to, c));
        moved = runEnd < to || elements[from] != head;
        order = ObjectSort.<T>sortOrFindOrder(elements, from, runEnd, to, c, 1);
      }
    } catch (Doubt doubt) {
      readAgain();
      SecondOpinion.<T>sort(elements, c, doubt);
    }
    writeBack(order, moved);
  }

  /** Gives the elements their first order again, which the list still has. */
  private void readAgain() {
    checkUnchanged();
    Iterator<T> cursor = list.iterator();
    for (int i = 0; i < elements.length; i++) {
      elements[i] = cursor.next();
    }
  }

  /**
   * Puts the elements into the list, in an order or else as they stand; unless they have not {@code
   * moved} and it cannot tell.
   */
  private void writeBack(int @Nullable [] order, boolean moved) {
    if (kind == ListKind.DEFAULT_SORT) {
      ListIterator<T> cursor = list.listIterator();
      // The calls that List.sort documents for its default.
      for (int i = 0; i < elements.length; i++) {
        cursor.next();
        cursor.set(elements[order == null ? i : order[i]]);
      }
      return;
    }
    checkUnchanged();
    for (int start = 0, end; moved && start < elements.length; start = end) {
      end = start + Math.min(CHUNK, elements.length - start);
      if (order != null && written < UNTIL_COMPILED) {
        written += CHUNK;
        ObjectRanges.prefetch(elements, 0, order, start, end);
      }
      store(order, start, end);
    }
    // Iterators and other views go stale, as they do after the list's own sort.
    if (kind == ListKind.ARRAY_LIST) {
      list.addAll(List.of());
    } else if (kind == ListKind.SUB_LIST) {
      list.subList(0, 0).sort(null);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void store(int @Nullable [] order, int from, int to) {
    List<T> list = this.list;
    T[] elements = this.elements;
    for (int i = from; i < to; i++) {
      int source = order == null ? i : order[i];
      // One that stays is spared the write barrier.
      if (source != i || list.get(i) != elements[i]) {
        list.set(i, elements[source]);
      }
    }
  }

  private void checkUnchanged() {
    if (unchanged != null && elements.length > 0) {
      unchanged.next();
    }
  }
}
