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
      ranks[2 * i] = (int) (fractions[i] * last);
      ranks[2 * i + 1] = (int) Math.ceil(fractions[i] * last);
    }
    IntDispatch.sortInPlace(ranks, 0, ranks.length);
    long[] copy = a.clone();
    LongDispatch.select(copy, 0, copy.length, ranks);
    double[] quantiles = new double[fractions.length];
    for (int i = 0; i < fractions.length; i++) {
      double rank = fractions[i] * last;
      quantiles[i] = between(copy[(int) rank], copy[(int) Math.ceil(rank)], rank % 1, copy[last]);
    }
    return quantiles;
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
