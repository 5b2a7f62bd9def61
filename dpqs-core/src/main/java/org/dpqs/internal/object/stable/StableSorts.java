package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.loading.Copies;
import org.dpqs.internal.object.common.NaturalOrder;
import org.jspecify.annotations.Nullable;

/** The way into the stable sort, which runs each busy comparator class on its own copy of it. */
public final class StableSorts {
  /** Every class here that is not public, but for the entry points. */
  static final String[] COPIED = {
    "CompareProfile",
    "CountPartition",
    "Insertion",
    "Locality",
    "ObjectMerge",
    "Positions",
    "RunStack",
    "Runs",
    "StableQuicksort",
    "StableSort"
  };

  private static final Copies<StableSteps> COPIES = new Copies<>(new EntryPoints(), COPIED);

  /** So few elements are sorted in less time than finding a copy would save. */
  private static final int MAX_TINY = 4;

  private StableSorts() {}

  public static <T extends @Nullable Object> void sort(
      T[] a, int from, int to, Comparator<? super T> c, KnownOrder<? super T> known) {
    if (to - from > MAX_TINY || (to - from > 1 && NaturalOrder.is(c))) {
      steps(c, a[from], to - from).sort(a, from, to, c, known);
    } else if (to - from > 1) {
      Runs.<T>extend(a, from, Runs.<T>make(a, from, to, c), to, c);
    }
  }

  /** Merges two adjacent runs. */
  public static <T extends @Nullable Object> void merge(
      T[] a, int from, int mid, int to, Comparator<? super T> c) {
    if (from < mid && mid < to) {
      steps(c, a[from], to - from).merge(a, from, mid, to, c);
    }
  }

  /** The indices of an array in its stable sorted order, in linear time if it is one run. */
  public static <T extends @Nullable Object> int[] argsort(
      T[] a, Comparator<? super T> c, KnownOrder<? super T> known) {
    return a.length == 0 ? new int[0] : steps(c, a[0], a.length).argsort(a, c, known);
  }

  /** The same for anything that can be compared by index. */
  public static int[] argsort(int size, IndexOrder byIndex) {
    return COPIES.get(byIndex.getClass(), size).argsort(size, byIndex);
  }

  /** In natural order, the class that compares is that of the elements. */
  static StableSteps steps(Comparator<?> c, @Nullable Object first, int size) {
    return COPIES.get(NaturalOrder.is(c) && first != null ? first.getClass() : c.getClass(), size);
  }
}
