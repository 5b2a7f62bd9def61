package org.dpqs.internal.primitive.distribution;

import org.dpqs.internal.count.Sample;
import org.dpqs.internal.primitive.element.LongElements;
import org.dpqs.internal.primitive.quicksort.LongNetworks;
import org.dpqs.internal.primitive.runs.LongRuns;

/**
 * Tells from a sample whether keys crowd at a few common values, or in clusters. Buckets do not
 * part such keys, so our leaf runs at 0.4 to 0.8 of the speed of the JDK's native code on them.
 */
public final class LongCrowding {
  private static final int PROBES = 16;

  /** Five values that are equally common give 11 ties, and 16 such values give 6. */
  private static final int MIN_TIES = 6;

  /** Two keys are of one cluster if the gaps around theirs are this many times as wide. */
  private static final int GAP_RATIO = 512;

  private LongCrowding() {}

  /** For a range of over 128 elements, which may hold NaNs. */
  public static boolean isIn(long[] a, int from, int to) {
    if (a[from] != a[from + 2] && a[from + 2] != a[from + 4] && LongRuns.startsMonotone(a, from)) {
      return false; // The range may well be sorted, and then a sample would double the work.
    }
    long[] probes = new long[PROBES];
    int falls = 0;
    for (int i = 0; i < PROBES; i++) {
      probes[i] = a[Sample.index(from, (to - from) / PROBES, i)];
      falls += LongElements.less(probes[i], probes[Math.max(0, i - 1)]);
    }
    if (falls == 0 && probes[0] != probes[PROBES - 1]) {
      return false;
    }
    LongNetworks.sort(probes, 0, PROBES);
    int ties = 0;
    for (int i = 1; i < PROBES; i++) {
      ties += LongElements.same(probes[i - 1], probes[i]);
    }
    return ties >= MIN_TIES
        ? ties != PROBES - 2 || !areTwoCommonValues(a, from, probes)
        : clusterPairs(probes) >= 2;
  }

  /** We count those faster than native code sorts them. */
  private static boolean areTwoCommonValues(long[] a, int from, long[] probes) {
    int known = 0;
    for (int i = from; i < from + 2 * PROBES; i++) { // The probes may have missed a few others.
      known += LongElements.same(a[i], probes[0]) + LongElements.same(a[i], probes[PROBES - 1]);
    }
    return known == 2 * PROBES && probes[2] != probes[PROBES - 3];
  }

  /**
   * How many neighbours are close but not equal. Close means beside the width of the middle half,
   * and also beside a gap next to theirs, which the crowded end of a heavy tail is not.
   */
  private static int clusterPairs(long[] probes) {
    double limit = gap(probes, PROBES / 4, 3 * PROBES / 4) / GAP_RATIO;
    int pairs = 0;
    for (int i = 1; i < PROBES; i++) {
      double gap = gap(probes, i - 1, i);
      if (gap < limit && gap > 0) {
        pairs +=
            GAP_RATIO * gap < gap(probes, Math.max(0, i - 2), Math.min(PROBES - 1, i + 1)) ? 1 : 0;
      }
    }
    return pairs;
  }

  /** The ordinals of floating-point values are spread evenly over the magnitudes. */
  private static double gap(long[] probes, int low, int high) {
    return (double) LongElements.ordinal(probes[high]) - (double) LongElements.ordinal(probes[low]);
  }
}
