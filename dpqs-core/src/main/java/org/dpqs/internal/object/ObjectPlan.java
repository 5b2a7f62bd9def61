package org.dpqs.internal.object;

import java.util.Comparator;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.packed.PackedInsertion;
import org.dpqs.internal.object.stable.KnownOrder;
import org.dpqs.internal.object.stable.StableSorts;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how a stable sort is done: by key where the order may be known, else by comparing. A null
 * comparator means natural order.
 */
public final class ObjectPlan {
  /** With fewer elements, the set-up of a key sort costs more than comparing does. */
  private static final int MIN_KEYS = 24;

  private ObjectPlan() {}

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
    StableSorts.<T>sort(a, from, ascent, to, plain(c), keys(c, to - from));
  }

  /** Sorts a range that is known to ascend up to {@code runEnd}. */
  public static <T extends @Nullable Object> void sortAfterRun(
      T[] a, int from, int runEnd, int to, @Nullable Comparator<? super T> c) {
    if (runEnd - from <= PackedInsertion.LIMIT) {
      sort(a, from, to, c);
    } else {
      sort(a, from, runEnd, to, c);
    }
  }

  /** Merges two adjacent runs. */
  public static <T extends @Nullable Object> void merge(
      T[] a, int from, int mid, int to, @Nullable Comparator<? super T> c) {
    StableSorts.<T>merge(a, from, mid, to, plain(c));
  }

  /** The indices of an array in its stable sorted order. */
  public static <T extends @Nullable Object> int[] argsort(
      T[] a, @Nullable Comparator<? super T> c) {
    return StableSorts.<T>argsort(a, plain(c), keys(c, a.length));
  }

  /** Whether a comparator is the JDK's, or else null for natural order. */
  static boolean isOfTheJdk(@Nullable Comparator<?> c) {
    return c == null || c.getClass().getModule() == Object.class.getModule();
  }

  static <T extends @Nullable Object> @Nullable Comparator<? super T> plain(
      @Nullable Comparator<? super T> c) {
    return c == Comparator.naturalOrder() ? null : c;
  }

  private static KnownOrder.@Nullable Finder keys(@Nullable Comparator<?> c, int size) {
    return size >= MIN_KEYS && (isOfTheJdk(c) || c instanceof Order) ? KeyFinder.INSTANCE : null;
  }
}
