package org.dpqs.internal.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collector;
import org.dpqs.internal.loading.Copies;
import org.dpqs.internal.object.ObjectSort;
import org.dpqs.internal.object.common.BinaryInsertion;
import org.dpqs.internal.object.common.Compare;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the k least of the elements that it is given, in at most 2k places. Among equals it keeps
 * the first. For a small k each is inserted at once, and else they wait for a sort.
 *
 * <pre>
 *   | the least so far, sorted | newer ones, each below the bound |
 *                              ^                                  ^
 *                            sorted                              size
 * </pre>
 */
public abstract class Least<T extends @Nullable Object> {
  /** Up to this k, moving the elements for each insertion costs less than a sort now and then. */
  private static final int MAX_INSERTED = 128;

  private final int k;
  protected final @Nullable Comparator<? super T> c;
  private T[] kept;
  private int sorted;
  private int size;

  /** Whether only what is below the bound is added. That is the last of k sorted ones. */
  protected boolean bounded;

  protected @Nullable T bound;

  /** How many elements it was given. That earns a copy. */
  protected long offered;

  /** Whether the last that was added is the least so far. The next is then tried there first. */
  private boolean falling;

  @SuppressWarnings("unchecked") // It is only ever seen as an Object[].
  protected Least(int k, @Nullable Comparator<? super T> c) {
    this.k = k;
    this.c = c;
    this.kept = (T[]) new Object[Math.min(k, MAX_INSERTED)];
  }

  /** A null comparator means natural order. */
  public static <T extends @Nullable Object> Collector<T, Least<T>, List<T>> collector(
      int k, @Nullable Comparator<? super T> c) {
    return Collector.of(
        () -> Gates.COPIES.codeFor(callee(c)).<T>another(k, c),
        Least::offer,
        Least::addAll,
        Least::finish);
  }

  /**
   * Each busy comparator class gets its own copy of the one call that every element needs, which
   * takes a fifth to a half off a long stream. With a holder, this class need not initialize its
   * own subclass.
   */
  private static final class Gates {
    static final Copies<Least<?>> COPIES = new Copies<>(4_000_000, new LeastGate<>(), List.of());
  }

  private static Class<?> callee(@Nullable Comparator<?> c) {
    return c == null ? Comparable.class : c.getClass();
  }

  /** An empty one of the same copy. */
  protected abstract <U extends @Nullable Object> Least<U> another(
      int k, @Nullable Comparator<? super U> c);

  /** Adds an element, unless the bound rules it out. */
  protected abstract void offer(T x);

  protected final void add(T x) {
    if (k > MAX_INSERTED) {
      append(x);
    } else if (k > 0) {
      insert(x);
    }
    bounded = k > 0 && sorted == k && !falling;
    bound = bounded ? kept[k - 1] : null;
  }

  /** If all places are taken, an element that beats the bound takes its place. */
  private void insert(T x) {
    int last = Math.min(size, k - 1);
    if (falling && Compare.<T>compare(c, x, kept[0]) < 0) {
      System.arraycopy(kept, 0, kept, 1, last);
      kept[0] = x;
    } else if (falling && size == k && (k == 1 || Compare.<T>compare(c, x, kept[last]) >= 0)) {
      falling = false;
    } else {
      kept[last] = x;
      BinaryInsertion.<T>extend(kept, 0, last, last + 1, c);
      falling = kept[0] == x;
    }
    sorted = size = last + 1;
  }

  private void append(T x) {
    if (size == kept.length) {
      kept =
          Arrays.copyOf(
              kept, (int) Math.min(Math.min(2L * k, size + size / 2L), Integer.MAX_VALUE - 8));
    }
    kept[size++] = x;
    if (size == 2L * k) {
      prune();
    }
  }

  /** Sorts all, and drops those beyond k. */
  private void prune() {
    if (sorted < size) {
      ObjectSort.<T>finish(kept, 0, Math.max(1, sorted), size, c);
      sorted = Math.min(k, size);
      Arrays.fill(kept, sorted, size, null);
      size = sorted;
    }
  }

  private Least<T> addAll(Least<T> later) {
    later.prune();
    for (int i = 0; i < later.size; i++) {
      offer(later.kept[i]);
    }
    return this;
  }

  private List<T> finish() {
    Gates.COPIES.addWork(callee(c), offered);
    prune();
    List<T> least = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      least.add(kept[i]);
    }
    return least;
  }
}
