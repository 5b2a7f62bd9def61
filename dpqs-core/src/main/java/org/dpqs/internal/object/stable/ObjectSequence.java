package org.dpqs.internal.object.stable;

import java.util.Comparator;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.common.Permutation;
import org.dpqs.internal.object.plan.Sequence;
import org.jspecify.annotations.Nullable;

/** Objects that are sorted in their array. */
final class ObjectSequence extends Sequence {
  /**
   * Without a copy, merging runs at 0.9 of the JDK's speed up to here and the quicksort at 0.8.
   * Beyond it, the quicksort compares less often.
   */
  private static final int MAX_MERGED = 999;

  private final @Nullable Object[] a;
  private final int size;
  private final @Nullable Comparator<@Nullable Object> c;
  private @Nullable ChunkInsertion insertion;
  private @Nullable ObjectMerge<@Nullable Object> merge;

  ObjectSequence(@Nullable Object[] a, int size, @Nullable Comparator<@Nullable Object> c) {
    super(size);
    this.a = a;
    this.size = size;
    this.c = c;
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
  protected void extendRun(int from, int next, int to) {
    if (insertion == null) {
      insertion = new ChunkInsertion(this, a, c);
    }
    insertion.extend(from, next, to);
  }

  @Override
  public void merge(int from, int mid, int to) {
    if (merge == null) {
      merge = new ObjectMerge<>(this, a, c, Math.min(size / 2, maxSlice));
    }
    merge.merge(from, mid, to);
  }

  @Override
  protected int maxMerged() {
    return MAX_MERGED;
  }

  @Override
  protected int quicksort(int from, int to) {
    return StableQuicksort.sort(this, a, from, to, c);
  }

  @Override
  public void rearrange(int from, int[] order) {
    Permutation.apply(order, a, from);
  }
}
