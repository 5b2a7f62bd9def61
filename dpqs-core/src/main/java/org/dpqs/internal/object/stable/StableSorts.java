package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.loading.Copies;
import org.dpqs.internal.loading.Payback;
import org.dpqs.internal.object.common.CompareProfile;
import org.jspecify.annotations.Nullable;

/**
 * The way into the stable sort, which runs each busy comparator class on its own copy of it. Every
 * copy makes the same comparisons. A null comparator means natural order.
 */
public final class StableSorts {
  /**
   * What a sort of 800,000 elements does. A copy starts cold, and keeps the JIT busy for a second.
   */
  private static final int COPY_COST = 16_000_000;

  /** Keeping count by class loads a dozen classes, and gains nothing long before a copy is due. */
  private static final Payback COUNTING = new Payback(COPY_COST / 4);

  private StableSorts() {}

  /** Loaded on first use. */
  static final class Copied {
    /** Every class here that is not public, but for the entry points; and the profile. */
    static final Class<?>[] HELPERS = {
      CompareProfile.class,
      CountPartition.class,
      PositionInsertion.class,
      Locality.class,
      ObjectMerge.class,
      Positions.class,
      RunStack.class,
      Runs.class,
      StableQuicksort.class,
      StableSort.class
    };

    private static final Copies<StableSteps> COPIES =
        new Copies<>(COPY_COST, new EntryPoints(), HELPERS);

    private Copied() {}

    static StableSteps steps(@Nullable Object c, @Nullable Object first, long work) {
      return COPIES.get(c, first, work);
    }
  }

  /** Sorts two or more elements. Their {@link Runs#ascent} is given, or else 0. */
  public static <T extends @Nullable Object> void sort(
      T[] a,
      int from,
      int ascent,
      int to,
      @Nullable Comparator<? super T> c,
      KnownOrder.@Nullable Finder keys) {
    long work = Payback.work(to - from);
    if (COUNTING.isDue(work)) {
      Copied.steps(c, a[from], work).sort(a, from, ascent, to, c, keys);
    } else {
      StableSort.<T>sort(a, from, ascent, to, c, keys);
    }
  }

  /** Finds the end of the run that a range begins with, and makes the run ascend. */
  public static <T extends @Nullable Object> int firstRun(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    return from < to && COUNTING.isDue(to - from)
        ? Copied.steps(c, a[from], to - from).<T>firstRun(a, from, to, c)
        : Runs.<T>make(a, from, to, c);
  }

  /** Merges two adjacent runs. */
  public static <T extends @Nullable Object> void merge(
      T[] a, int from, int mid, int to, @Nullable Comparator<? super T> c) {
    if (from < mid && mid < to && COUNTING.isDue(to - from)) {
      Copied.steps(c, a[from], to - from).merge(a, from, mid, to, c);
    } else {
      new ObjectMerge<T>(a, c, (to - from) / 2).merge(from, mid, to);
    }
  }

  /** The indices of an array in its stable sorted order, in linear time if it is one run. */
  public static <T extends @Nullable Object> int[] argsort(
      T[] a, @Nullable Comparator<? super T> c, KnownOrder.@Nullable Finder keys) {
    return a.length == 0
        ? new int[0]
        : Copied.steps(c, a[0], Payback.work(a.length)).argsort(a, c, keys);
  }
}
