package org.dpqs.internal.stream;

import java.util.Comparator;
import java.util.function.BiConsumer;
import org.dpqs.internal.loading.Copies;
import org.dpqs.internal.loading.Payback;
import org.jspecify.annotations.Nullable;

/**
 * Turns away what is not below the bound of a {@link Least}, which is nearly everything. In a copy
 * it can inline the comparator.
 */
final class Gate<T extends @Nullable Object> implements BiConsumer<Least<T>, T> {
  private static final BiConsumer<?, ?> SHARED = new Gate<>();

  /** Keeping count by class loads a dozen classes, in about 5 ms. */
  private static final Payback COUNTING = new Payback(500_000);

  /** Loaded on first use. */
  private static final class Copied {
    static final Copies<BiConsumer<?, ?>> COPIES = new Copies<>(1_000_000, SHARED);
  }

  /** The best code for a comparator, which has seen so many more elements. */
  @SuppressWarnings("unchecked") // It has no state.
  static <T extends @Nullable Object> BiConsumer<Least<T>, T> of(
      @Nullable Comparator<? super T> c, int seen) {
    long work = Integer.toUnsignedLong(seen);
    return (BiConsumer<Least<T>, T>)
        (c != null && COUNTING.isDue(work) ? Copied.COPIES.get(c.getClass(), work) : SHARED);
  }

  @Override
  @SuppressWarnings("unchecked") // A wrong element must fail here, as it does in the JDK.
  public void accept(Least<T> least, T x) {
    least.seen++;
    Comparator<? super T> c = least.comparator();
    if (!least.bounded
        || (c != null ? c.compare(x, least.bound) : ((Comparable<T>) x).compareTo(least.bound))
            < 0) {
      least.add(x);
    }
  }
}
