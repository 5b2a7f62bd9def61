package org.dpqs.internal.count;

/**
 * The sample and the pivots for finding one rank, after Floyd and Rivest: two ranks of a large
 * sample that very likely hold the wanted one closely between them. Count then learns by itself
 * which side is larger, and tries that pivot first: n + min(k, n - k) comparisons, and a few more.
 */
public final class Bracket {
  /** A wider bracket leaves more in the middle; a narrower one misses more often. */
  private static final double DEVIATIONS = 2;

  private Bracket() {}

  /** Balances the work on the sample against that on the middle. */
  public static int sampleSize(int size, int rank) {
    double fewer = Math.min(rank, size - rank);
    return Math.max(
        3,
        (int) (Math.cbrt(fewer * size) / 2 + Math.sqrt(size) * (fewer < size / 256.0 ? 2 : 0.5)));
  }

  public static int lowPivotRank(int size, int rank, int sampleSize) {
    int low = (int) Math.floor(expected(size, rank, sampleSize) - margin(size, rank, sampleSize));
    return Math.max(0, Math.min(sampleSize - 2, low));
  }

  /** Always above {@link #lowPivotRank}. */
  public static int highPivotRank(int size, int rank, int sampleSize) {
    int high = (int) Math.ceil(expected(size, rank, sampleSize) + margin(size, rank, sampleSize));
    return Math.max(1, Math.min(sampleSize - 1, high));
  }

  /**
   * Whether so few elements lie below the high pivot that the low one is not worth a comparison.
   */
  public static boolean isNearFront(int highPivotRank, int sampleSize) {
    return highPivotRank < sampleSize / 64;
  }

  private static double expected(int size, int rank, int sampleSize) {
    return (rank + 0.5) * sampleSize / size - 0.5;
  }

  private static double margin(int size, int rank, int sampleSize) {
    double share = (rank + 0.5) / size;
    // Near an end the deviation is tiny but the tail long, which the constant is for.
    return DEVIATIONS * Math.sqrt(sampleSize * share * (1 - share)) + Math.min(4, sampleSize / 8.0);
  }
}
