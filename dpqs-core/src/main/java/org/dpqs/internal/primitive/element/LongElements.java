package org.dpqs.internal.primitive.element;

/** What the kernels need to know about {@code long} elements. Each type has its own version. */
public final class LongElements {
  public static final long MAX_ORDINAL = Long.MAX_VALUE;

  /** Whether C2 vectorizes a loop that sums up over the {@link #bits} of elements. */
  public static final boolean SUMS_IN_VECTORS = true;

  private LongElements() {}

  /** Runs a kernel on a range. Integers have no special values to keep from it. */
  public static void run(LongRangeJob job, long[] a, int from, int to) {
    job.run(a, from, to);
  }

  /** 1 if x < y, else 0. By arithmetic, since C2 turns a skewed conditional into a branch. */
  public static int less(long x, long y) {
    return (int) (halfDifference(x, y) >>> 63);
  }

  /** 1 if x == y, else 0. */
  public static int same(long x, long y) {
    return Long.numberOfLeadingZeros(x ^ y) >>> 6;
  }

  /** An integer that only equal values share. */
  public static long bits(long x) {
    return x;
  }

  /** About x - min, and never less for a greater x, unless it is negative from overflow. */
  public static double distance(long x, long min) {
    return (double) (x - min);
  }

  /** An integer that orders as x does. A chain of min and max is fastest on those. */
  public static long ordinal(long x) {
    return x;
  }

  /** The inverse of {@link #ordinal}. */
  public static long fromOrdinal(long ordinal) {
    return ordinal;
  }

  /** A value that orders the other way round. Unlike -x, it never overflows. */
  public static long opposite(long x) {
    return ~x;
  }

  public static long min(long x, long y) {
    return Jit.FAST_MIN_MAX ? Math.min(x, y) : y ^ ((x ^ y) & (halfDifference(x, y) >> 63));
  }

  public static long max(long x, long y) {
    return Jit.FAST_MIN_MAX ? Math.max(x, y) : x ^ ((x ^ y) & (halfDifference(x, y) >> 63));
  }

  /** The floor of (x - y) / 2, which cannot overflow. */
  private static long halfDifference(long x, long y) {
    return ((x ^ y) >> 1) - (~x & y);
  }

  /** The greatest value below x; the least value wraps around. */
  public static long predecessor(long x) {
    return x - 1;
  }

  /** The scale for {@link #bucket} that maps min..max below {@code buckets}: a shift. */
  public static long scale(long[] a, int from, int to, long min, long max, int buckets) {
    return shift(min, max, buckets);
  }

  static int shift(long min, long max, int buckets) {
    return Shifts.below(max - min, buckets);
  }

  /** A bucket number that never falls as x grows, and is 0 for min. */
  public static int bucket(long x, long min, long scale) {
    return (int) ((x - min) >>> (int) scale);
  }

  /** The bits of {@link #bucket} above so many, for a scale that {@link #isLinear}. */
  public static int digit(long x, long min, long scale, int bits) {
    return (int) ((x - min) >>> ((int) scale + bits));
  }

  /** Whether all buckets are equally wide. */
  public static boolean isLinear(long scale) {
    return true;
  }

  /** Whether distinct keys always get distinct buckets. */
  public static boolean isExact(long scale) {
    return scale == 0;
  }
}
