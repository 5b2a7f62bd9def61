package org.dpqs.internal.primitive.quicksort;

/**
 * One way to sort a range. It does its work and chooses no other; what it leaves goes back to the
 * engine.
 */
public interface LongStep {
  /** Sorts the range, or returns false with its elements perhaps rearranged. */
  boolean trySort(LongEngine engine, long[] a, int from, int to);
}
