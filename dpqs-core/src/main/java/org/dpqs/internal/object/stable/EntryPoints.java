package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.loading.ChildLoader;
import org.dpqs.internal.object.common.NaturalOrder;
import org.dpqs.internal.object.common.Permutation;
import org.jspecify.annotations.Nullable;

/**
 * Starts each job on the classes of its own copy. As a comparator, it is that copy's natural order.
 */
final class EntryPoints implements StableSteps, Comparator<@Nullable Object> {
  EntryPoints() {
    if (EntryPoints.class.getClassLoader() instanceof ChildLoader) {
      CompareProfile.balance();
    }
  }

  @Override
  public <T extends @Nullable Object> void sort(
      T[] a, int from, int to, Comparator<? super T> c, KnownOrder<? super T> known) {
    StableSort.<T>sort(a, from, to, own(c), known);
  }

  @Override
  public <T extends @Nullable Object> void merge(
      T[] a, int from, int mid, int to, Comparator<? super T> c) {
    new ObjectMerge<T>(a, own(c), (to - from) / 2).merge(from, mid, to);
  }

  @Override
  public <T extends @Nullable Object> int[] argsort(
      T[] a, Comparator<? super T> c, KnownOrder<? super T> known) {
    Positions positions = Positions.<T>of(a, 0, own(c));
    int[] run = positions.asOneRun(a.length);
    if (run != null) {
      return run;
    }
    Permutation order = known.knows(a[0], a.length) ? known.order(a, 0, a.length) : null;
    return order != null ? order.toArray() : StableQuicksort.argsort(positions, a.length);
  }

  @Override
  public int[] argsort(int size, IndexOrder byIndex) {
    Positions positions = Positions.of(byIndex);
    int[] run = positions.asOneRun(size);
    return run != null ? run : StableQuicksort.argsort(positions, size);
  }

  private <T extends @Nullable Object> Comparator<? super T> own(Comparator<? super T> c) {
    return NaturalOrder.is(c) ? this : c;
  }

  @Override
  @SuppressWarnings("unchecked") // A wrong element must fail here, as it does in Arrays.sort.
  public int compare(@Nullable Object x, @Nullable Object y) {
    return ((Comparable<@Nullable Object>) x).compareTo(y);
  }
}
