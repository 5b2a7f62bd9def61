package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The entry points of one copy of this package's code; see {@link StableSorts}. */
public interface StableSteps {
  <T extends @Nullable Object> void sort(
      T[] a,
      int from,
      int ascent,
      int to,
      @Nullable Comparator<? super T> c,
      KnownOrder.@Nullable Finder keys);

  <T extends @Nullable Object> int firstRun(
      T[] a, int from, int to, @Nullable Comparator<? super T> c);

  <T extends @Nullable Object> void merge(
      T[] a, int from, int mid, int to, @Nullable Comparator<? super T> c);

  <T extends @Nullable Object> int[] argsort(
      T[] a, @Nullable Comparator<? super T> c, KnownOrder.@Nullable Finder keys);
}
