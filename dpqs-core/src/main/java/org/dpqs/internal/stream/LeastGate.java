package org.dpqs.internal.stream;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The part of {@link Least} that is copied: it compares each element with the bound. */
final class LeastGate<T extends @Nullable Object> extends Least<T> {
  /** The object that stands for one copy of this class. */
  LeastGate() {
    super(0, null);
  }

  private LeastGate(int k, @Nullable Comparator<? super T> c) {
    super(k, c);
  }

  @Override
  protected <U extends @Nullable Object> Least<U> another(
      int k, @Nullable Comparator<? super U> c) {
    return new LeastGate<U>(k, c);
  }

  @Override
  @SuppressWarnings("unchecked") // A wrong element must fail here, as it does in a sort.
  protected void offer(T x) {
    offered++;
    if (!bounded || (c != null ? c.compare(x, bound) : ((Comparable<T>) x).compareTo(bound)) < 0) {
      add(x);
    }
  }
}
