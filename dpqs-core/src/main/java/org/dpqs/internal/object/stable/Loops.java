package org.dpqs.internal.object.stable;

import java.util.Comparator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The loops that call a comparator many times. A busy comparator class gets its own copy of them,
 * which makes the same comparisons faster. None of them chooses what is done next.
 */
public interface Loops {
  /** Merges runs stably, and keeps its buffer from one merge to the next. */
  interface Merger {
    /** Merges the runs [from, mid) and [mid, to). */
    void merge(int from, int mid, int to);
  }

  /** Finds the stable order of a range as offsets in it, by way of ever larger sorted samples. */
  interface Quicksort {
    /** Sorts the next larger sample. */
    void refine();

    /** How far apart the sorted elements are. At 1, they are all of them. */
    int stride();

    /** Whether the sample shows that neighbours in the input are near each other in rank too. */
    boolean isLocal();

    /** Sorts what is left, and returns the order. */
    int[] finish();
  }

  /** Makes the run at the start of a range ascend, and returns its end. */
  <T extends @Nullable Object> int makeRun(
      T[] a, int from, int to, @Nullable Comparator<? super T> c);

  /** Inserts the elements of [next, to) into the run [from, next). */
  <T extends @Nullable Object> void extendRun(
      T[] a, int from, int next, int to, @Nullable Comparator<? super T> c);

  /**
   * The first index in a range whose element is below a pivot, or with {@code orTied} not above it;
   * else {@code to}. The pivot ties with itself unasked.
   */
  <T extends @Nullable Object> int nextBelow(
      T[] a, int from, int to, T pivot, boolean orTied, @Nullable Comparator<? super T> c);

  /** A merger for the runs in a range of so many elements. */
  <T extends @Nullable Object> Merger merger(T[] a, int size, @Nullable Comparator<? super T> c);

  <T extends @Nullable Object> Quicksort quicksort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c);

  /** The same for elements that a function gives by their offset, and may make anew each time. */
  <T extends @Nullable Object> Quicksort quicksort(
      IntFunction<? extends T> elements, int size, @Nullable Comparator<? super T> c);
}
