package org.dpqs.internal.object.stable;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.dpqs.internal.object.common.Compare;
import org.jspecify.annotations.Nullable;

/** Runs each loop on the classes of its own loader: the library's, or those of one copy. */
public final class StableLoops implements Loops {
  /** The classes to copy with this one. They are named, so that none is loaded before its use. */
  public static List<String> helpers() {
    return List.of(
        "org.dpqs.internal.object.common.BinaryInsertion",
        "org.dpqs.internal.object.common.Compare",
        "org.dpqs.internal.object.stable.CountPartition",
        "org.dpqs.internal.object.stable.Locality",
        "org.dpqs.internal.object.stable.ObjectMerge",
        "org.dpqs.internal.object.stable.PositionInsertion",
        "org.dpqs.internal.object.stable.Positions",
        "org.dpqs.internal.object.stable.Runs",
        "org.dpqs.internal.object.stable.StableQuicksort");
  }

  @Override
  public <T extends @Nullable Object> int makeRun(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    return Runs.<T>make(a, from, to, c);
  }

  @Override
  public <T extends @Nullable Object> void extendRun(
      T[] a, int from, int next, int to, @Nullable Comparator<? super T> c) {
    Runs.<T>extend(a, from, next, to, c);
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
  public <T extends @Nullable Object> Merger merger(
      T[] a, int size, @Nullable Comparator<? super T> c) {
    return new ObjectMerge<T>(a, c, size / 2);
  }

  @Override
  public <T extends @Nullable Object> Quicksort quicksort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    return new StableQuicksort(new Positions(a, from, c), to - from);
  }

  @Override
  public <T extends @Nullable Object> Quicksort quicksort(
      IntFunction<? extends T> elements, int size, @Nullable Comparator<? super T> c) {
    return new StableQuicksort(new Positions(elements, c), size);
  }
}
