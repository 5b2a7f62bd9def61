package org.dpqs.internal.primitive.quicksort;

/** A {@link LongStep} for a range that begins with a run whose end is known. */
public interface LongRunStep {
  /** Sorts a range that ascends up to {@code runEnd}, or returns false as a step does. */
  boolean trySort(LongEngine engine, long[] a, int from, int runEnd, int to);
}
