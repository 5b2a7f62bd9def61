package org.dpqs.internal.engine;

/** Quantiles, by selecting in a copy the two values that each lies between. */
@SuppressWarnings("LongDoubleConversion") // The result is a double.
public final class LongQuantiles {
  private LongQuantiles() {}

  /** For at least one value, and fractions from 0 to 1. */
  public static double[] of(long[] a, double[] fractions) {
    int last = a.length - 1;
    int[] ranks = new int[2 * fractions.length];
    for (int i = 0; i < fractions.length; i++) {
      double rank = rank(fractions[i], last);
      ranks[2 * i] = (int) rank;
      ranks[2 * i + 1] = (int) Math.ceil(rank);
    }
    IntDispatch.sortInPlace(ranks, 0, ranks.length);
    long[] copy = a.clone();
    LongDispatch.select(copy, 0, copy.length, ranks);
    double[] quantiles = new double[fractions.length];
    for (int i = 0; i < fractions.length; i++) {
      double rank = rank(fractions[i], last);
      quantiles[i] = between(copy[(int) rank], copy[(int) Math.ceil(rank)], rank % 1, copy[last]);
    }
    return quantiles;
  }

  /**
   * Where a fraction stands among the ranks 0 to {@code last}. A double holds 0.55 only roughly, so
   * 0.55 times 100 is just above 55. That must not bring in the next value, which may be far away.
   * The fraction 0 is exact, so nothing is rounded to the rank 0.
   */
  private static double rank(double fraction, int last) {
    double rank = fraction * last;
    double whole = Math.rint(rank);
    return whole > 0 && Math.abs(rank - whole) <= 2 * Math.ulp(1.0) * last ? whole : rank;
  }

  /** A selection leaves any NaN last. */
  private static double between(double low, double high, double share, double last) {
    double width = high - low;
    if (Double.isNaN(last) || low == high) {
      return Double.isNaN(last) ? Double.NaN : low;
    }
    if (Double.isInfinite(width)) {
      return (1 - share) * low + share * high;
    }
    return share < 0.5 ? low + share * width : high - (1 - share) * width;
  }
}
