package org.dpqs.internal.object.plan;

import org.dpqs.internal.count.Sample;

/**
 * Questions about a stretch that a few comparisons answer. No result depends on their being right.
 */
final class Probes {
  private static final int TREND_PROBES = 6;
  private static final int TIE_PROBES = 7;

  private Probes() {}

  /** Whether some evenly spaced items rise, as one random stretch in 720 does. */
  static boolean rises(Sequence items, int from, int to) {
    return allSteps(1, items, from, to);
  }

  /** Whether they rise, or fall. */
  static boolean hasTrend(Sequence items, int from, int to) {
    return allSteps(1, items, from, to) || allSteps(-1, items, from, to);
  }

  private static boolean allSteps(int sign, Sequence items, int from, int to) {
    int stride = (to - from) / TREND_PROBES;
    for (int probe = 1, i = from + stride + stride / 2;
        probe < TREND_PROBES;
        probe++, i += stride) {
      if (Integer.signum(items.compare(i, i - stride)) != sign) {
        return false;
      }
    }
    return true;
  }

  /** Whether any two of a few items tie. */
  static boolean repeats(Sequence items, int from, int to) {
    int stride = (to - from) / TIE_PROBES;
    for (int i = 1; i < TIE_PROBES; i++) {
      for (int j = 0; j < i; j++) {
        if (items.compare(Sample.index(from, stride, i), Sample.index(from, stride, j)) == 0) {
          return true;
        }
      }
    }
    return false;
  }
}
