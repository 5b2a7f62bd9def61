package org.dpqs.internal.object;

import static org.dpqs.internal.object.packed.PackedInsertion.compare;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.dpqs.internal.object.common.ObjectRanges;
import org.dpqs.internal.object.packed.PackedInsertion;
import org.dpqs.internal.object.packed.PackedSteps;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a plain ArrayList. It is read where it is for as long as that pays, and nothing is written
 * to a sorted one, or before the last comparison.
 *
 * <p>Each method holds an iterator that throws if the comparator has changed the list, as the
 * list's own sort does. Such a change may also be why an index has failed.
 */
@SuppressWarnings("NonApiType") // With the interface, lists of 2 or 3 take a tenth longer.
final class ArrayLists {
  /** Adding it counts as a change, as an ArrayList's sort does: iterators and views go stale. */
  private static final List<Object> NOTHING = new Nothing();

  private ArrayLists() {}

  /** Unlike the JDK's empty lists, it makes no array when it is added. */
  private static final class Nothing extends AbstractList<Object> {
    private final Object[] none = {};

    @Override
    public Object get(int index) {
      return none[index];
    }

    @Override
    public int size() {
      return 0;
    }

    @Override
    public Object[] toArray() {
      return none;
    }
  }

  static <T extends @Nullable Object> void sort(
      ArrayList<T> list, @Nullable Comparator<? super T> c) {
    if (list.size() > PackedInsertion.LIMIT) {
      sortLong(list, c);
    } else if (list.size() > 3) {
      sortShort(list, ObjectPlan.<T>plain(c));
    } else if (list.size() > 1) {
      sortTiny(list, ObjectPlan.<T>plain(c));
    }
    markChanged(list);
  }

  /** Two or three elements, the commonest lengths, take a quarter less time in local variables. */
  private static <T extends @Nullable Object> void sortTiny(
      ArrayList<T> list, @Nullable Comparator<? super T> c) {
    Iterator<T> unchanged = list.iterator();
    int last = list.size() - 1;
    T x = list.get(0);
    T y = list.get(1);
    T z = list.get(last);
    boolean falls = compare(c, y, x) < 0;
    boolean fallsLast = last == 1 ? falls : compare(c, z, y) < 0;
    boolean zBeforeX = falls == fallsLast ? falls : compare(c, z, x) < 0;
    unchanged.next();
    if (falls || fallsLast) {
      list.set(0, zBeforeX && fallsLast ? z : falls ? y : x);
      list.set(last, fallsLast && !falls ? y : zBeforeX ? x : z);
      if (falls != fallsLast) {
        list.set(1, falls == zBeforeX ? z : x);
      }
    }
  }

  private static <T extends @Nullable Object> void sortShort(
      ArrayList<T> list, @Nullable Comparator<? super T> c) {
    Iterator<T> unchanged = list.iterator();
    int size = list.size();
    long order;
    try {
      order = PackedInsertion.<T>orderOf(list, null, 0, size, c);
    } catch (IndexOutOfBoundsException e) {
      unchanged.next();
      throw e;
    }
    unchanged.next();
    if (order != 0) {
      PackedInsertion.apply(list, null, 0, size - 1, order);
    }
  }

  private static <T extends @Nullable Object> void sortLong(
      ArrayList<T> list, @Nullable Comparator<? super T> c) {
    Iterator<T> unchanged = list.iterator();
    long run;
    try {
      run = PackedInsertion.<T>firstRunOf(list, ObjectPlan.<T>plain(c));
    } catch (IndexOutOfBoundsException e) {
      unchanged.next();
      throw e;
    }
    unchanged.next();
    int end = (int) run;
    if (run == (PackedSteps.FALLS | list.size())) {
      for (int i = 0, j = end - 1; i < j; i++, j--) {
        list.set(i, list.set(j, list.get(i)));
      }
    } else if (Math.abs(end) < list.size()) {
      @SuppressWarnings("unchecked") // It is only ever seen as an Object[].
      T[] a = (T[]) list.toArray();
      if (run > PackedSteps.FALLS) {
        ObjectRanges.reverse(a, 0, end);
      }
      ObjectPlan.sort(a, 0, end, a.length, c);
      unchanged.next();
      writeChanges(a, list);
    }
  }

  /** Spares an element that stays where it is the write barrier. */
  @SuppressWarnings("ReferenceEquality")
  static <T extends @Nullable Object> void writeChanges(T[] a, List<T> list) {
    for (int i = 0; i < a.length; i++) {
      if (list.get(i) != a[i]) {
        list.set(i, a[i]);
      }
    }
  }

  @SuppressWarnings("unchecked")
  static void markChanged(ArrayList<?> list) {
    ((ArrayList<Object>) list).addAll(NOTHING);
  }
}
