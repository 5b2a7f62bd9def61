package org.dpqs.research;

/**
 * Takes two pivots from a sample at the ends of the range, as in Nebel, Wild and Martínez, and has
 * another step classify the elements between. With no more than the pivots in the sample, this is
 * the paper's first comparison.
 *
 * <pre>
 *   | t1 small | p | t2 medium | unseen | q | t3 large |
 * </pre>
 *
 * @param step partitions a range that begins with p and ends with q
 */
record SampledPivots(Step step, int t1, int t2, int t3) implements Partitioning {
  interface Step {
    Pivots partition(CountedArray a, int left, int right);
  }

  @Override
  public long minSize() {
    return 2L + t1 + t2 + t3;
  }

  @Override
  public int[] partition(CountedArray a, int left, int right) {
    sortSample(a, left, right);
    int p = left + t1 + t2;
    if (t2 > 0) {
      a.swap(left + t1, p);
    }
    Pivots pivots = step.partition(a, p, right - t3);
    int low = pivots.p();
    for (int medium = p - 1; medium >= left + t1; medium--) { // They cross the small ones, and p.
      a.swap(medium, low - 1);
      a.swap(low - 1, low);
      low--;
    }
    return new int[] {low, pivots.q()};
  }

  /** A straight insertion sort that jumps over the unseen elements. */
  private void sortSample(CountedArray a, int left, int right) {
    int frontEnd = left + t1 + t2;
    int backStart = right - t3;
    for (int i = left; i < right; ) {
      i = i == frontEnd ? backStart : i + 1;
      for (int j = i, before; j > left; j = before) {
        before = j == backStart ? frontEnd : j - 1;
        if (!a.less(j, before)) {
          break;
        }
        a.swap(j, before);
      }
    }
  }
}
