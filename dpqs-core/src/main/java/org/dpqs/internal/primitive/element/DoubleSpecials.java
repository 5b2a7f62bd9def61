package org.dpqs.internal.primitive.element;

/**
 * Keeps NaN, the infinities and negative zero away from the kernels, which can then compare by
 * subtracting.
 *
 * <pre>
 *   | -infinity | finite, for the kernel | +infinity | NaN |
 * </pre>
 */
final class DoubleSpecials extends DoubleLoop {
  private static final double NEGATIVE_ZERO = -0f;
  private static final long EXPONENT = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  /** It has no state, and so serves all threads. */
  private static final DoubleSpecials SCAN = new DoubleSpecials();

  private DoubleSpecials() {}

  /** Moves the special values to their sorted places and runs the kernel on the rest. */
  static void runWithout(DoubleRangeJob job, double[] a, int from, int to) {
    int ordinaryEnd = SCAN.over(a, job.skipOrdinary(a, from, to), to);
    if (ordinaryEnd < to) {
      setAsideAndRun(job, a, from, ordinaryEnd, to);
    } else {
      job.run(a, from, to);
    }
  }

  /**
   * Stops at a chunk that has a special value. With no branch in it, this loop is as fast whatever
   * C2 has seen it do before.
   */
  @Override
  protected int run(double[] a, int from, int to) {
    long signs = 0;
    for (int i = from; i < to; i++) {
      long bits = Double.doubleToRawLongBits(a[i]);
      // Only the greatest exponent carries into the sign; only negative zero has no lower bit.
      signs |= ((bits & EXPONENT) + (EXPONENT & -EXPONENT)) | (bits & -bits);
    }
    return signs < 0 ? from : to;
  }

  private static void setAsideAndRun(
      DoubleRangeJob job, double[] a, int from, int ordinaryEnd, int to) {
    int start = from;
    int end = to;
    int nanStart = to;
    int negativeZeros = 0;
    for (int i = ordinaryEnd; i < end; ) {
      double x = a[i];
      if (!isSpecial(x)) {
        i++;
      } else if (x == 0) {
        a[i++] = 0;
        negativeZeros++;
      } else if (x < 0) {
        DoubleRanges.swap(a, i++, start++);
      } else {
        DoubleRanges.swap(a, i, --end);
        if (Double.isNaN(x)) {
          DoubleRanges.swap(a, end, --nanStart);
        }
      }
    }
    try {
      job.run(a, start, end);
    } finally {
      // The leftmost zeros get the signs: right after a selection as well as after a sort.
      for (int i = start; negativeZeros > 0 && i < end; i++) {
        if (a[i] == 0) {
          a[i] = NEGATIVE_ZERO;
          negativeZeros--;
        }
      }
    }
  }

  private static boolean isSpecial(double x) {
    return !Double.isFinite(x)
        || Double.doubleToRawLongBits(x) == Double.doubleToRawLongBits(NEGATIVE_ZERO);
  }
}
