package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.loading.ChildLoader;
import org.dpqs.internal.object.common.CompareProfile;
import org.jspecify.annotations.Nullable;

/** Starts each job on the classes of its own copy. */
final class EntryPoints implements StableSteps {
  EntryPoints() {
    if (EntryPoints.class.getClassLoader() instanceof ChildLoader) {
      CompareProfile.balance();
    }
  }

  @Override
  public <T extends @Nullable Object> void sort(
      T[] a,
      int from,
      int ascent,
      int to,
      @Nullable Comparator<? super T> c,
      KnownOrder.@Nullable Finder keys) {
    StableSort.<T>sort(a, from, ascent, to, c, keys);
  }

  @Override
  public <T extends @Nullable Object> int firstRun(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    return Runs.<T>make(a, from, to, c);
  }

  @Override
  public <T extends @Nullable Object> void merge(
      T[] a, int from, int mid, int to, @Nullable Comparator<? super T> c) {
    new ObjectMerge<T>(a, c, (to - from) / 2).merge(from, mid, to);
  }

  @Override
  public <T extends @Nullable Object> int[] argsort(
      T[] a, @Nullable Comparator<? super T> c, KnownOrder.@Nullable Finder keys) {
    Positions positions = new Positions(a, 0, c);
    int[] run = positions.asOneRun(a.length);
    if (run != null) {
      return run;
    }
    KnownOrder known = keys == null ? null : keys.find(c, a, 0, a.length, true);
    return known != null
        ? known.order(a, 0, a.length).toArray()
        : StableQuicksort.argsort(positions, a.length);
  }
}
