package org.dpqs;

import java.util.Comparator;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * A comparator that counts its calls. It works with any sort, and the count is exact once the sort
 * has returned, however many threads took part. A call that throws counts too.
 *
 * @param <T> the type of the objects compared
 * @since 0.1.0
 */
@SuppressWarnings("exports")
public final class CountingComparator<T extends @Nullable Object> implements Comparator<T> {
  private final Comparator<? super T> delegate;
  private final LongAdder count = new LongAdder();

  private CountingComparator(Comparator<? super T> delegate) {
    this.delegate = delegate;
  }

  /**
   * Wraps a comparator.
   *
   * @param <T> the type of the objects compared
   * @param delegate the comparator that gives the answers
   * @return a new comparator with a count of zero
   * @since 0.1.0
   */
  public static <T extends @Nullable Object> CountingComparator<T> of(
      Comparator<? super T> delegate) {
    return new CountingComparator<>(Objects.requireNonNull(delegate, "delegate"));
  }

  /**
   * Wraps natural order.
   *
   * @param <T> the type of the objects compared
   * @return a new comparator with a count of zero
   * @since 0.1.0
   */
  public static <T extends Comparable<? super T>> CountingComparator<T> natural() {
    return new CountingComparator<>(Comparator.<T>naturalOrder());
  }

  @Override
  public int compare(T x, T y) {
    count.increment();
    return delegate.compare(x, y);
  }

  /**
   * Reads the count.
   *
   * @return the number of comparisons since creation or the last {@link #reset}
   * @since 0.1.0
   */
  public long count() {
    return count.sum();
  }

  /**
   * Sets the count to zero. Call it between sorts, not during one.
   *
   * @since 0.1.0
   */
  public void reset() {
    count.reset();
  }

  /**
   * Gives a way to compare without counting.
   *
   * @return the wrapped comparator
   * @since 0.1.0
   */
  public Comparator<? super T> delegate() {
    return delegate;
  }
}
