package org.dpqs.internal.object.common;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The order of {@link Comparable}, for elements that are not known to have one. */
public final class NaturalOrder implements Comparator<@Nullable Object> {
  public static final NaturalOrder INSTANCE = new NaturalOrder();

  private NaturalOrder() {}

  /** The given comparator, or natural order for null. */
  public static <T extends @Nullable Object> Comparator<? super T> ifNull(
      @Nullable Comparator<? super T> c) {
    return c == null ? INSTANCE : c;
  }

  @Override
  @SuppressWarnings("unchecked") // A wrong element must fail here, as it does in Arrays.sort.
  public int compare(@Nullable Object x, @Nullable Object y) {
    return ((Comparable<@Nullable Object>) x).compareTo(y);
  }
}
