package org.dpqs.internal.object.inplace;

import java.util.Comparator;
import org.dpqs.internal.loading.Copies;
import org.dpqs.internal.loading.Payback;
import org.dpqs.internal.object.common.NaturalOrder;
import org.jspecify.annotations.Nullable;

/**
 * The loop of a {@link Scan}. In a copy it can inline the comparator, and is about twice as fast.
 */
public final class ScanLoop implements Scan {
  private static final Scan SHARED = new ScanLoop();

  /** Keeping count by class loads a dozen classes, in about 5 ms. */
  private static final Payback COUNTING = new Payback(500_000);

  private ScanLoop() {}

  /** Loaded on first use. */
  private static final class Copied {
    static final Copies<Scan> COPIES = new Copies<>(1_000_000, SHARED);
  }

  /** The best code for a scan of so many elements like this one. */
  public static Scan of(Comparator<?> c, @Nullable Object element, int size) {
    return COUNTING.isDue(size)
        ? Copied.COPIES.get(c == NaturalOrder.INSTANCE ? null : c, element, size)
        : SHARED;
  }

  @Override
  @SuppressWarnings("unchecked") // A wrong element must fail here, as it does in Arrays.sort.
  public <T extends @Nullable Object> int next(
      T[] a, int from, int to, T pivot, int limit, Comparator<? super T> c) {
    boolean natural = c == NaturalOrder.INSTANCE;
    for (int i = from; i < to; i++) {
      T x = a[i];
      if ((x == pivot ? 0 : natural ? ((Comparable<T>) x).compareTo(pivot) : c.compare(x, pivot))
          < limit) {
        return i;
      }
    }
    return to;
  }
}
