package org.dpqs.internal.count;

/**
 * Where a pivot sample comes from and which of its ranks become pivots.
 *
 * <p>Samples hold 4k - 1 elements, and the pivots are the median and the upper quartile. Count then
 * spends 1.5 comparisons per element to learn 1.5 bits, where tertiles spend 1.67 to learn 1.58.
 */
public final class Sample {
  private Sample() {}

  /**
   * The index of sample element {@code i}: somewhere in the i-th slice of {@code stride} elements.
   * The offset is a hash, because a fixed one resonates with periodic input.
   */
  public static int index(int from, int stride, int i) {
    long hash = Integer.toUnsignedLong((from + stride + i * i) * 0x9E3779B9);
    return from + i * stride + (int) ((hash * stride) >>> Integer.SIZE);
  }

  /** About half the square root, which balances the sample's comparisons against a poorer split. */
  public static int sizeForObjects(int size) {
    return Math.min(255, (int) Math.sqrt(size) / 2) | 3;
  }

  public static int lowPivotRank(int sampleSize) {
    return sampleSize / 2;
  }

  public static int highPivotRank(int sampleSize) {
    return sampleSize - 1 - sampleSize / 4;
  }
}
