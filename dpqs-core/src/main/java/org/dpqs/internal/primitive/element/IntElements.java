package org.dpqs.internal.primitive.element;

/** What the kernels need to know about {@code int} elements; see {@link LongElements}. */
public final class IntElements {
  public static final int MAX_ORDINAL = Integer.MAX_VALUE;

  public static final boolean SUMS_IN_VECTORS = true;

  private IntElements() {}

  public static void run(IntRangeJob job, int[] a, int from, int to) {
    job.run(a, from, to);
  }

  public static int less(int x, int y) {
    return (int) (((long) x - y) >>> 63);
  }

  public static int same(int x, int y) {
    return Integer.numberOfLeadingZeros(x ^ y) >>> 5;
  }

  public static int bits(int x) {
    return x;
  }

  public static double distance(int x, int min) {
    return x - min;
  }

  public static int ordinal(int x) {
    return x;
  }

  public static int fromOrdinal(int ordinal) {
    return ordinal;
  }

  public static int opposite(int x) {
    return ~x;
  }

  public static int min(int x, int y) {
    return Math.min(x, y);
  }

  public static int max(int x, int y) {
    return Math.max(x, y);
  }

  public static int predecessor(int x) {
    return x - 1;
  }

  public static int scale(int[] a, int from, int to, int min, int max, int buckets) {
    return shift(min, max, buckets);
  }

  static int shift(int min, int max, int buckets) {
    return Shifts.below((long) max - min, buckets);
  }

  public static int bucket(int x, int min, int scale) {
    return (x - min) >>> scale;
  }

  public static int digit(int x, int min, int scale, int bits) {
    return (x - min) >>> (scale + bits);
  }

  public static boolean isLinear(int scale) {
    return true;
  }

  public static boolean isExact(int scale) {
    return scale == 0;
  }
}
