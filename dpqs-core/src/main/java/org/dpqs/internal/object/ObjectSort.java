package org.dpqs.internal.object;

import java.util.Collections;
import java.util.Comparator;
import org.dpqs.internal.object.common.NaturalOrder;
import org.dpqs.internal.object.key.KeyChain;
import org.dpqs.internal.object.key.NaturalKeys;
import org.dpqs.internal.object.stable.KnownOrder;
import org.dpqs.internal.object.stable.StableSorts;
import org.jspecify.annotations.Nullable;

/** Chooses how a stable sort is done: by key where the order is known, else by comparing. */
public final class ObjectSort {
  private ObjectSort() {}

  public static <T extends @Nullable Object> void sort(
      T[] a, int from, int to, Comparator<? super T> c) {
    StableSorts.<T>sort(a, from, to, plain(c), known(c));
  }

  /** Merges two adjacent runs. */
  public static <T extends @Nullable Object> void merge(
      T[] a, int from, int mid, int to, Comparator<? super T> c) {
    StableSorts.<T>merge(a, from, mid, to, plain(c));
  }

  /** The indices of an array in its stable sorted order. */
  public static <T extends @Nullable Object> int[] argsort(T[] a, Comparator<? super T> c) {
    return StableSorts.<T>argsort(a, plain(c), known(c));
  }

  private static <T extends @Nullable Object> Comparator<? super T> plain(Comparator<? super T> c) {
    return c instanceof KeyChain<? super T> chain ? chain.plain() : c;
  }

  private static <T extends @Nullable Object> KnownOrder<? super T> known(Comparator<? super T> c) {
    if (c instanceof KeyChain<? super T> chain) {
      return chain;
    }
    if (NaturalOrder.is(c)) {
      return NaturalKeys.ASCENDING;
    }
    return c == Collections.reverseOrder() ? NaturalKeys.DESCENDING : KnownOrder.NONE;
  }
}
