package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.common.Permutation;
import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.plan.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * Objects that are sorted in their array. It runs each loop on the classes of its own loader: the
 * library's, or those of one copy.
 */
@SuppressWarnings("unchecked") // A comparator only ever meets the elements that it came with.
final class ObjectSequence extends Sequence implements Loops {
  /**
   * Without a copy, merging runs at 0.9 of the JDK's speed up to here and the quicksort at 0.8.
   * Beyond it, the quicksort compares less often.
   */
  private static final int MAX_MERGED = 999;

  private final @Nullable Object[] a;
  private final int size;
  private final @Nullable Comparator<@Nullable Object> c;
  private @Nullable Step insertion;
  private @Nullable Step merge;

  /** The object that stands for one copy of the loops, and makes a sequence for each sort. */
  ObjectSequence() {
    this(new Object[0], 0, null);
  }

  private ObjectSequence(@Nullable Object[] a, int size, @Nullable Comparator<?> c) {
    super(size);
    this.a = a;
    this.size = size;
    this.c = (Comparator<@Nullable Object>) c;
  }

  @Override
  public <T extends @Nullable Object> Sequence sequence(
      T[] a, int size, @Nullable Comparator<? super T> c) {
    return new ObjectSequence(a, size, c);
  }

  @Override
  public int compare(int i, int j) {
    return Compare.compare(c, a[i], a[j]);
  }

  @Override
  public int makeRun(int from, int to) {
    return Runs.end(Runs.make(a, from, to, c));
  }

  @Override
  public <T extends @Nullable Object> long makeRun(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    return Runs.<T>make(a, from, to, c);
  }

  @Override
  protected void extendRun(int from, int next, int to) {
    if (insertion == null) {
      insertion = new ChunkInsertion(this, a, c);
    }
    Step.call(insertion, from, next, to);
  }

  @Override
  public void merge(int from, int mid, int to) {
    if (merge == null) {
      merge = new ObjectMerge<>(this, a, c, Math.min(size / 2, maxSlice));
    }
    Step.call(merge, from, mid, to);
  }

  @Override
  protected int maxMerged() {
    return MAX_MERGED;
  }

  @Override
  protected int quicksort(int from, int to) {
    return quicksort(this, a, from, to, c);
  }

  @Override
  public <T extends @Nullable Object> int quicksort(
      Sequence items, T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    StableQuicksort sort =
        new StableQuicksort(items, a, from, to, (Comparator<@Nullable Object>) c);
    Step.call(sort, from, to);
    return sort.stride();
  }

  @Override
  public void rearrange(int from, int[] order) {
    Permutation.apply(order, a, from);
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
}
