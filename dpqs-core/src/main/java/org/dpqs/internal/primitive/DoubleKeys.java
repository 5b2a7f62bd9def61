package org.dpqs.internal.primitive;

/**
 * What the kernels need to know about {@code double} elements; see {@link LongKeys}. Kernels see
 * finite values only, and no negative zero.
 */
@SuppressWarnings("cast") // Some casts are needed for one of the two types only.
public final class DoubleKeys {
  /** Adding this power of two rounds a small value to an integer, held in the lowest bits. */
  private static final double ROUNDER = Double.MIN_NORMAL / Double.MIN_VALUE;

  private static final int PROBES = 8;

  private DoubleKeys() {}

  public static void run(DoubleKernel kernel, double[] a, int from, int to) {
    DoubleSpecials.runWithout(kernel, a, from, to);
  }

  /** The sign of a difference is right even if it overflows, and x - x is positive zero. */
  public static int less(double x, double y) {
    return (int) (Double.doubleToRawLongBits(x - y) >>> (Long.SIZE - 1));
  }

  public static int below(double x, double pivot) {
    return less(x, pivot);
  }

  public static int above(double x, double pivot) {
    return less(pivot, x);
  }

  static double min(double x, double y) {
    return Math.min(x, y);
  }

  /** Adding zero keeps C2 from taking a running maximum for a reduction, which it branches on. */
  static double max(double x, double y) {
    return Math.max(x, y) + 0;
  }

  public static double predecessor(double x) {
    return Math.nextDown(x);
  }

  /** An integer that orders as {@code Double.compare} does, for anything but NaN. */
  public static long ordinal(double x) {
    long bits = Double.doubleToRawLongBits(x);
    return bits ^ (bits >> (Long.SIZE - 1) >>> 1);
  }

  /**
   * A positive scale is a factor: buckets are equally wide. Any other is a negated shift of the
   * ordinal: buckets grow with the exponent, which suits keys of many magnitudes.
   */
  static double scale(double[] a, int from, int to, double min, double max, int buckets) {
    // Three quarters is what a shift uses on average, and leaves room for rounding errors.
    double factor = (double) buckets * 3 / 4 / (max - min);
    if (factor > 0 && Double.isFinite(factor) && !mostlyTiny(a, from, to, max - min)) {
      return factor;
    }
    return -LongKeys.shift(ordinal(min), ordinal(max), buckets);
  }

  private static boolean mostlyTiny(double[] a, int from, int to, double width) {
    int stride = (to - from) / PROBES;
    int tiny = 0;
    for (int i = 0; i < PROBES; i++) {
      tiny += less(Math.abs(a[from + i * stride]), width / 64);
    }
    return tiny > PROBES / 2;
  }

  static int bucket(double x, double min, double scale) {
    if (scale > 0) {
      long rounded = Double.doubleToRawLongBits((x - min) * scale + ROUNDER);
      return (int) (rounded - Double.doubleToRawLongBits(ROUNDER));
    }
    return (int) ((ordinal(x) - ordinal(min)) >>> (int) -scale);
  }

  static boolean isExact(double scale) {
    return scale == 0;
  }
}
