package org.dpqs.research;

/** One partitioning step of a quicksort. */
interface Partitioning {
  /** Where two pivots ended up. */
  record Pivots(int p, int q) {}

  /**
   * Partitions A[left..right], both inclusive, and returns where the pivots ended up, ascending.
   */
  int[] partition(CountedArray a, int left, int right);

  /** A shorter range gets an insertion sort. */
  default long minSize() {
    return 2;
  }
}
