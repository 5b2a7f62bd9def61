package org.dpqs.internal.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collector;
import org.dpqs.internal.object.ObjectSort;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.common.ObjectRanges;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the k least of the elements that it is given, in at most 2k places. Among equals it keeps
 * the first.
 *
 * <pre>
 *   | the least so far, sorted | newer ones, each below the bound |
 *                              ^                                  ^
 *                            sorted                              size
 * </pre>
 *
 * <p>While elements come in falling order, each is compared with the one before it and no other.
 */
public final class Least<T extends @Nullable Object> {
  private final int k;
  private final @Nullable Comparator<? super T> c;
  private T[] kept;
  private int sorted;
  private int size;

  /** Whether each of the newer ones is less than all before it. */
  private boolean falling = true;

  /** Whether only what is below the bound is added. */
  private boolean bounded;

  private @Nullable T bound;

  @SuppressWarnings("unchecked") // It is only ever seen as an Object[].
  private Least(int k, @Nullable Comparator<? super T> c) {
    this.k = k;
    this.c = c;
    this.kept = (T[]) new Object[(int) Math.min(2L * k, 32)];
  }

  /** A null comparator means natural order. */
  public static <T extends @Nullable Object> Collector<T, Least<T>, List<T>> collector(
      int k, @Nullable Comparator<? super T> c) {
    return Collector.of(() -> new Least<T>(k, c), Least::offer, Least::addAll, Least::finish);
  }

  private void offer(T x) {
    if (!bounded || Compare.<T>compare(c, x, bound) < 0) {
      add(x);
    }
  }

  private void add(T x) {
    if (k == 0) {
      return;
    }
    if (falling && size > 0 && Compare.<T>compare(c, x, kept[size > sorted ? size - 1 : 0]) >= 0) {
      prune();
      falling = false;
      bounded = sorted == k;
    }
    if (size == kept.length) {
      kept =
          Arrays.copyOf(
              kept, (int) Math.min(Math.min(2L * k, size + size / 2L), Integer.MAX_VALUE - 8));
    }
    kept[size++] = x;
    if (size == 2L * k) {
      prune();
      falling = kept[0] == x;
      bounded = !falling;
    }
  }

  /** Sorts all, and drops those beyond k. */
  private void prune() {
    if (falling) {
      ObjectRanges.reverse(kept, 0, sorted);
      ObjectRanges.reverse(kept, 0, size);
    } else {
      ObjectSort.<T>finish(kept, 0, sorted, size, c);
    }
    sorted = Math.min(k, size);
    Arrays.fill(kept, sorted, size, null);
    size = sorted;
    bound = size == 0 ? null : kept[size - 1];
  }

  private Least<T> addAll(Least<T> later) {
    later.prune();

    for (int i = 0; i < later.size; i++) {
      offer(later.kept[i]);
    }
    return this;
  }

  private List<T> finish() {
    prune();

    return new ArrayList<>(Arrays.asList(kept).subList(0, size));
  }
}
