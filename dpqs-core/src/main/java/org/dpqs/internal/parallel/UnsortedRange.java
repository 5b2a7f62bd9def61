package org.dpqs.internal.parallel;

import org.dpqs.internal.count.Split;

/** A range that is still to be sorted, and how many bad splits it may yet make. */
record UnsortedRange(int from, int to, int allowance) implements Comparable<UnsortedRange> {
  @Override // The largest comes first.
  public int compareTo(UnsortedRange other) {
    return Integer.compare(other.size(), size());
  }

  int size() {
    return to - from;
  }

  UnsortedRange child(int start, int end) {
    return new UnsortedRange(
        start, end, Split.isBad(end - start, size()) ? allowance - 1 : allowance);
  }
}
