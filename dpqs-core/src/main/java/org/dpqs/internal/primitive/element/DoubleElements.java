package org.dpqs.internal.primitive.element;

/**
 * What the kernels need to know about {@code double} elements; see {@link LongElements}. Kernels
 * see finite values only, and no negative zero.
 */
@SuppressWarnings("cast") // Some casts are needed for one of the two types only.
public final class DoubleElements {
  /** Adding this power of two rounds a small value to an integer, held in the lowest bits. */
  private static final double ROUNDER = Double.MIN_NORMAL / Double.MIN_VALUE;

  public static final long MAX_ORDINAL = Long.MAX_VALUE;

  /** Taking this off wraps the NaNs with a sign around, from the bottom to the top. */
  public static final long NEGATIVE_NANS =
      flipIfNegative(Double.doubleToRawLongBits(Double.NEGATIVE_INFINITY)) - Long.MIN_VALUE;

  public static final boolean SUMS_IN_VECTORS = false;

  private static final int PROBES = 8;

  private DoubleElements() {}

  public static void run(DoubleRangeJob job, double[] a, int from, int to) {
    DoubleSpecials.runWithout(job, a, from, to);
  }

  /** The sign of a difference is right even if it overflows, and x - x is positive zero. */
  public static int less(double x, double y) {
    return (int) (Double.doubleToRawLongBits(x - y) >>> (Long.SIZE - 1));
  }

  public static int less(long x, long y) {
    return LongElements.less(x, y);
  }

  public static int same(double x, double y) {
    return LongElements.same(bits(x), bits(y));
  }

  public static long bits(double x) {
    return Double.doubleToRawLongBits(x);
  }

  public static double distance(double x, double min) {
    return x - min;
  }

  public static double opposite(double x) {
    return -x;
  }

  /** On the bits, since {@code Math.min} spends most of its time on NaN and signed zeros. */
  public static double min(double x, double y) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(y) ^ differenceIfLess(x, y));
  }

  public static double max(double x, double y) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(x) ^ differenceIfLess(x, y));
  }

  public static long min(long x, long y) {
    return LongElements.min(x, y);
  }

  public static long max(long x, long y) {
    return LongElements.max(x, y);
  }

  private static long differenceIfLess(double x, double y) {
    return (Double.doubleToRawLongBits(x) ^ Double.doubleToRawLongBits(y)) & -less(x, y);
  }

  public static double predecessor(double x) {
    return Math.nextDown(x);
  }

  /** An integer that orders as {@code Double.compare} does, for any value. */
  public static long ordinal(double x) {
    return flipIfNegative(bits(x)) - NEGATIVE_NANS;
  }

  public static double fromOrdinal(long ordinal) {
    return Double.longBitsToDouble(flipIfNegative(ordinal + NEGATIVE_NANS));
  }

  private static long flipIfNegative(long bits) {
    return bits ^ (bits >> (Long.SIZE - 1) >>> 1);
  }

  /**
   * A positive scale is a factor: buckets are equally wide. Any other is a negated shift of the
   * key: buckets grow with the exponent, which suits keys of many magnitudes.
   */
  public static double scale(double[] a, int from, int to, double min, double max, int buckets) {
    // Three quarters is what a shift uses on average, and leaves room for rounding errors.
    double factor = (double) buckets * 3 / 4 / (max - min);
    if (factor > 0 && Double.isFinite(factor) && !mostlyTiny(a, from, to, max - min)) {
      return factor;
    }
    return -LongElements.shift(ordinal(min), ordinal(max), buckets);
  }

  private static boolean mostlyTiny(double[] a, int from, int to, double width) {
    int stride = (to - from) / PROBES;
    int tiny = 0;
    for (int i = 0; i < PROBES; i++) {
      tiny += less(Math.abs(a[from + i * stride]), width / 64);
    }
    return tiny > PROBES / 2;
  }

  public static int bucket(double x, double min, double scale) {
    return scale > 0
        ? digit(x, min, scale, 0)
        : (int) ((ordinal(x) - ordinal(min)) >>> (int) -scale);
  }

  public static int digit(double x, double min, double scale, int bits) {
    long rounded = Double.doubleToRawLongBits((x - min) * scale + ROUNDER);
    return (int) (rounded - Double.doubleToRawLongBits(ROUNDER)) >>> bits;
  }

  public static boolean isLinear(double scale) {
    return scale > 0;
  }

  public static boolean isExact(double scale) {
    return scale == 0;
  }
}
