package org.dpqs.internal.object.packed;

import java.util.ArrayList;
import java.util.Comparator;
import org.dpqs.internal.loading.Copies;
import org.dpqs.internal.loading.Payback;
import org.jspecify.annotations.Nullable;

/**
 * Binary insertion sort of up to 16 elements, on their positions. Those fit one long, four bits
 * each, so an insertion is a few shifts; nothing is allocated, and each element moves once at most.
 */
@SuppressWarnings("NonApiType") // With the interface, lists of 2 or 3 take a tenth longer.
public final class PackedInsertion implements PackedSteps {
  public static final int LIMIT = 16;

  /** The code for all comparators that have no copy of their own. */
  public static final PackedInsertion SHARED = new PackedInsertion();

  /** So few elements are sorted in less time than finding a copy would save. */
  private static final int MAX_TINY = 4;

  /** Keeping count by class loads a dozen classes, in about 5 ms. */
  private static final Payback COUNTING = new Payback(500_000);

  private static final long ASCENDING = 0xFEDC_BA98_7654_3210L;
  private static final long DESCENDING = 0x0123_4567_89AB_CDEFL;

  private PackedInsertion() {}

  /** Loaded on first use. */
  private static final class Copied {
    /** One class and two short methods to compile: about 20 ms. */
    static final Copies<PackedSteps> COPIES = new Copies<>(1_000_000, SHARED);

    static PackedSteps steps(@Nullable Object c, @Nullable Object first, long work) {
      return COPIES.get(c, first, work);
    }
  }

  /** Sorts up to {@link #LIMIT} elements of an array. */
  public static <T extends @Nullable Object> void sort(
      T[] a, int from, int size, @Nullable Comparator<? super T> c) {
    long order = size < 2 ? 0 : PackedInsertion.<T>orderOf(null, a, from, size, c);
    if (order != 0) {
      apply(null, a, from, size - 1, order);
    }
  }

  /** {@link #order} by the best code for the comparator. */
  public static <T extends @Nullable Object> long orderOf(
      @Nullable ArrayList<T> list,
      T @Nullable [] a,
      int from,
      int size,
      @Nullable Comparator<? super T> c) {
    return size > MAX_TINY && COUNTING.isDue(2L * size)
        ? Copied.steps(c, get(list, a, from), 2L * size).<T>order(list, a, from, size, c)
        : SHARED.<T>order(list, a, from, size, c);
  }

  /** {@link #firstRun} by the best code for the comparator. */
  public static <T extends @Nullable Object> long firstRunOf(
      ArrayList<T> list, @Nullable Comparator<? super T> c) {
    return COUNTING.isDue(list.size())
        ? Copied.steps(c, list.get(0), list.size()).<T>firstRun(list, c)
        : SHARED.<T>firstRun(list, c);
  }

  @Override
  public <T extends @Nullable Object> long order(
      @Nullable ArrayList<T> list,
      T @Nullable [] a,
      int from,
      int size,
      @Nullable Comparator<? super T> c) {
    T x = get(list, a, from + 1);
    int falls = compare(c, x, get(list, a, from)) >>> 31;
    int next = 2;
    for (; next < size; next++) {
      T last = x;
      x = get(list, a, from + next);
      if (compare(c, x, last) >>> 31 != falls) {
        break;
      }
    }
    long order = falls == 0 ? ASCENDING : DESCENDING >>> (-4 * next);
    if (next == size) {
      return order & -falls;
    }
    // The comparison that ended the run has ruled out one place.
    for (int slot = falls, left = next - 1; ; slot = 0, left = next) {
      while (left > 0) {
        int half = left >>> 1;
        int less = compare(c, x, get(list, a, from + position(order, slot + half))) < 0 ? 1 : 0;
        slot += (half + 1) & (less - 1);
        left = (left - 1 + less) >>> 1;
      }
      long before = (1L << (4 * slot)) - 1;
      order = (order & before) | (long) next << (4 * slot) | (order & ~before) << 4;
      if (++next == size) {
        return order;
      }
      x = get(list, a, from + next);
    }
  }

  @Override
  public <T extends @Nullable Object> long firstRun(
      ArrayList<T> list, @Nullable Comparator<? super T> c) {
    int size = list.size();
    T last = list.get(1);
    int order = compare(c, last, list.get(0));
    int end = 2;
    for (; end < size; end++) {
      T x = list.get(end);
      if ((compare(c, x, last) < 0) != (order < 0)) {
        break;
      }
      last = x;
    }
    return order == 0 ? -end : order < 0 ? FALLS | end : end;
  }

  /**
   * Puts the elements up to {@code place} in an order. They wait on the stack until all are read.
   */
  public static <T extends @Nullable Object> void apply(
      @Nullable ArrayList<T> list, T @Nullable [] a, int from, int place, long order) {
    T w = get(list, a, from + position(order, place));
    T x = place > 0 ? get(list, a, from + position(order, place - 1)) : null;
    T y = place > 1 ? get(list, a, from + position(order, place - 2)) : null;
    if (place > 2) {
      T z = get(list, a, from + position(order, place - 3));
      if (place > 3) {
        apply(list, a, from, place - 4, order);
      }
      set(list, a, from + place - 3, z);
    }
    if (place > 1) {
      set(list, a, from + place - 2, y);
    }
    if (place > 0) {
      set(list, a, from + place - 1, x);
    }
    set(list, a, from + place, w);
  }

  @SuppressWarnings("unchecked") // A wrong element must fail here, as it does in Arrays.sort.
  public static <T extends @Nullable Object> int compare(
      @Nullable Comparator<? super T> c, T x, T y) {
    return c != null ? c.compare(x, y) : ((Comparable<T>) x).compareTo(y);
  }

  private static int position(long order, int place) {
    return (int) (order >>> (4 * place)) & 15;
  }

  private static <T extends @Nullable Object> T get(
      @Nullable ArrayList<T> list, T @Nullable [] a, int index) {
    return a != null ? a[index] : list.get(index);
  }

  private static <T extends @Nullable Object> void set(
      @Nullable ArrayList<T> list, T @Nullable [] a, int index, T x) {
    if (a != null) {
      a[index] = x;
    } else {
      list.set(index, x);
    }
  }
}
