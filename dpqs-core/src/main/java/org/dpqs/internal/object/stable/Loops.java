package org.dpqs.internal.object.stable;

import java.util.Comparator;
import java.util.List;
import org.dpqs.internal.loading.Copies;
import org.dpqs.internal.object.plan.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * The loops that call a comparator of objects many times. A busy comparator class gets its own copy
 * of them, which makes the same comparisons faster. That alone depends on what the JVM has sorted
 * before, and no caller can tell.
 */
public interface Loops {
  /**
   * Gives the loops for the class that compares. A copy starts cold and takes the JIT half a
   * second, so it waits for about as much work. Its classes are named, so that none is loaded
   * before its use.
   */
  Copies<Loops> COPIES =
      new Copies<>(
          24_000_000,
          new ObjectLoops(),
          List.of(
              "org.dpqs.internal.object.common.BinaryInsertion",
              "org.dpqs.internal.object.common.Compare",
              "org.dpqs.internal.object.stable.ChunkInsertion",
              "org.dpqs.internal.object.stable.CountPartition",
              "org.dpqs.internal.object.stable.ObjectMerge",
              "org.dpqs.internal.object.stable.ObjectSequence",
              "org.dpqs.internal.object.stable.PositionInsertion",
              "org.dpqs.internal.object.stable.Runs",
              "org.dpqs.internal.object.stable.StableQuicksort"));

  /** Makes the run at the start of a range ascend, as {@link Runs#make} does. */
  <T extends @Nullable Object> long makeRun(
      T[] a, int from, int to, @Nullable Comparator<? super T> c);

  /**
   * The first index in a range whose element is below a pivot, or with {@code orTied} not above it;
   * else {@code to}. The pivot ties with itself unasked.
   */
  <T extends @Nullable Object> int nextBelow(
      T[] a, int from, int to, T pivot, boolean orTied, @Nullable Comparator<? super T> c);

  /** The elements of an array, for a sort of so many of them. */
  <T extends @Nullable Object> Sequence sequence(
      T[] a, int size, @Nullable Comparator<? super T> c);

  /**
   * Does the quicksort of a sequence in which the item at each index of a range stands for the
   * element of an array at that index.
   */
  <T extends @Nullable Object> int quicksort(
      Sequence items, T[] a, int from, int to, @Nullable Comparator<? super T> c);
}
