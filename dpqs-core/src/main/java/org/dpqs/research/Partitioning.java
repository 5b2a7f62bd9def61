package org.dpqs.research;

/** One partitioning step of a quicksort. */
interface Partitioning {
  /** Where the pivots ended up. With a single pivot, both are its index. */
  record Pivots(int p, int q) {}

  /** Partitions A[left..right], both inclusive, which holds at least two elements. */
  Pivots partition(CountedArray a, int left, int right);
}
