package org.dpqs.research;

import org.dpqs.research.Partitioning.Pivots;

/**
 * Algorithms 1 and 2 of the paper, "Clairvoyant" and "Count", with the paper's variable names. They
 * differ only in the counter d, whose test {@code d >= 0} is the strategy here. {@link
 * SampledPivots} has put the two pivots in order.
 *
 * <pre>
 *   | p | small | medium | unseen | large | q |
 *    left        i        j      k         right
 * </pre>
 */
record StrategyPartitioning(PartitionStrategy strategy) implements SampledPivots.Step {
  private record Classes(int small, int medium, int large) {}

  @Override
  public Pivots partition(CountedArray a, int left, int right) {

    int p = left; // The pivots stay where they are until the end.
    int q = right;
    int i = left + 1;
    int k = right - 1;
    int j = i;
    int total = right - left - 1;
    Classes all = strategy.usesOracle() ? askOracle(a, p, q) : null;
    while (j <= k) {
      int small = i - (left + 1);
      int medium = j - i;
      int large = (right - 1) - k;
      boolean pFirst =
          all == null
              ? strategy.smallPivotFirst(small, medium, large, total)
              : strategy.smallPivotFirst(
                  all.small() - small, all.medium() - medium, all.large() - large, total);
      if (pFirst) {
        if (a.less(j, p)) {
          a.swap(i, j);
          i++;
          j++;
        } else if (a.less(j, q)) {
          j++;
        } else {
          a.swap(j, k);
          k--;
        }
      } else if (a.greater(k, q)) {
        k--;
      } else {
        if (a.less(k, p)) {
          a.rotate3(k, j, i);
          i++;
        } else {
          a.swap(j, k);
        }
        j++;
      }
    }
    a.scanned((i - left - 1L) + (j - left - 1) + (right - 1 - k));
    a.swap(left, i - 1);
    a.swap(right, k + 1);
    return new Pivots(i - 1, k + 1);
  }

  private static Classes askOracle(CountedArray a, int p, int q) {
    int small = 0;
    int large = 0;
    for (int i = p + 1; i < q; i++) {
      if (a.peek(i, p) < 0) {
        small++;
      } else if (a.peek(i, q) > 0) {
        large++;
      }
    }
    return new Classes(small, q - p - 1 - small - large, large);
  }
}
