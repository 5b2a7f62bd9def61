package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.plan.Sequence;
import org.jspecify.annotations.Nullable;

/** Runs each loop on the classes of its own loader: the library's, or those of one copy. */
@SuppressWarnings("unchecked") // A comparator only ever meets the elements that it came with.
final class ObjectLoops implements Loops {
  @Override
  public <T extends @Nullable Object> long makeRun(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    return Runs.<T>make(a, from, to, c);
  }

  @Override
  public <T extends @Nullable Object> int nextBelow(
      T[] a, int from, int to, T pivot, boolean orTied, @Nullable Comparator<? super T> c) {
    int limit = orTied ? 1 : 0;
    for (int i = from; i < to; i++) {
      if ((a[i] == pivot ? 0 : Compare.<T>compare(c, a[i], pivot)) < limit) {
        return i;
      }
    }
    return to;
  }

  @Override
  public <T extends @Nullable Object> Sequence sequence(
      T[] a, int size, @Nullable Comparator<? super T> c) {
    return new ObjectSequence(a, size, (Comparator<@Nullable Object>) c);
  }

  @Override
  public <T extends @Nullable Object> int quicksort(
      Sequence items, T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    return StableQuicksort.sort(items, a, from, to, (Comparator<@Nullable Object>) c);
  }
}
