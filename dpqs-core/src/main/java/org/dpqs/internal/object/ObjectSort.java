package org.dpqs.internal.object;

import java.util.Collections;
import java.util.Comparator;
import org.dpqs.internal.loading.Payback;
import org.dpqs.internal.object.key.KeyChain;
import org.dpqs.internal.object.key.NaturalKeys;
import org.dpqs.internal.object.packed.PackedInsertion;
import org.dpqs.internal.object.stable.KnownOrder;
import org.dpqs.internal.object.stable.StableSorts;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how a stable sort is done: by key where the order is known, else by comparing. A null
 * comparator means natural order.
 */
public final class ObjectSort {
  /** The key sort and the primitive sort under it, until they are compiled. */
  private static final Payback KEYS = new Payback(4_000_000);

  private ObjectSort() {}

  public static <T extends @Nullable Object> void sort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    if (to - from <= PackedInsertion.LIMIT) {
      PackedInsertion.<T>sort(a, from, to - from, plain(c));
    } else {
      sort(a, from, 0, to, c);
    }
  }

  /** Sorts a longer range, whose ascent may be known. */
  static <T extends @Nullable Object> void sort(
      T[] a, int from, int ascent, int to, @Nullable Comparator<? super T> c) {
    StableSorts.<T>sort(
        a,
        from,
        ascent,
        to,
        plain(c),
        to - from < KnownOrder.MIN_SIZE ? null : known(c, to - from));
  }

  /** Merges two adjacent runs. */
  public static <T extends @Nullable Object> void merge(
      T[] a, int from, int mid, int to, @Nullable Comparator<? super T> c) {
    StableSorts.<T>merge(a, from, mid, to, plain(c));
  }

  /** The indices of an array in its stable sorted order. */
  public static <T extends @Nullable Object> int[] argsort(
      T[] a, @Nullable Comparator<? super T> c) {
    return StableSorts.<T>argsort(a, plain(c), known(c, a.length));
  }

  static <T extends @Nullable Object> @Nullable Comparator<? super T> plain(
      @Nullable Comparator<? super T> c) {
    return c instanceof KeyChain<? super T> chain
        ? chain.plain()
        : c == Comparator.naturalOrder() ? null : c;
  }

  private static <T extends @Nullable Object> @Nullable KnownOrder<? super T> known(
      @Nullable Comparator<? super T> c, int size) {
    if (c instanceof KeyChain<? super T> chain) {
      return chain;
    }
    boolean natural = plain(c) == null;
    if ((natural || c == Collections.reverseOrder()) && KEYS.isDue(Payback.work(size))) {
      return natural ? NaturalKeys.ASCENDING : NaturalKeys.DESCENDING;
    }
    return null;
  }
}
