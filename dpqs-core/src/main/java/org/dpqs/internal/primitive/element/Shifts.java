package org.dpqs.internal.primitive.element;

/** Arithmetic on 64 bits that is the same for every element type. */
public final class Shifts {
  private Shifts() {}

  /** The least shift that brings an unsigned width below {@code buckets}. */
  public static int below(long width, int buckets) {
    int shift = Math.max(0, Long.numberOfLeadingZeros(buckets) - Long.numberOfLeadingZeros(width));
    return width >>> shift < buckets ? shift : shift + 1;
  }

  /** The type generator would rename this call in a kernel. */
  public static long bits(double x) {
    return Double.doubleToRawLongBits(x);
  }
}
