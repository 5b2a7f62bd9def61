package org.dpqs.internal.primitive.element;

/**
 * Holds a value of any type in a long, for code that serves several types at once. The overloads
 * let a source that is written for {@code long} elements find the right one in each derived type.
 */
public final class Wide {
  private Wide() {}

  /** A long that orders as the value does. Ints widen to this overload. */
  public static long key(long x) {
    return x;
  }

  /** A long that orders as {@code Double.compare} does: all NaNs tie, after any other value. */
  public static long key(double x) {
    return Double.isNaN(x) ? Long.MAX_VALUE : DoubleElements.ordinal(x);
  }

  /** The same in fewer bits, which leaves more room for a further key. */
  public static long key(float x) {
    return Float.isNaN(x) ? Integer.MAX_VALUE : FloatElements.ordinal(x);
  }

  /** 1 if one key is less than another, else 0, without a branch. */
  public static int less(long x, long y) {
    return LongElements.less(x, y);
  }

  /** The bits of a value, which {@code store} turns back into it. */
  public static long bits(long x) {
    return x;
  }

  public static long bits(float x) {
    return Float.floatToRawIntBits(x);
  }

  public static long bits(double x) {
    return Double.doubleToRawLongBits(x);
  }

  public static long bits(boolean x) {
    return x ? 1 : 0;
  }

  public static void store(boolean[] a, int index, long bits) {
    a[index] = bits != 0;
  }

  public static void store(byte[] a, int index, long bits) {
    a[index] = (byte) bits;
  }

  public static void store(short[] a, int index, long bits) {
    a[index] = (short) bits;
  }

  public static void store(char[] a, int index, long bits) {
    a[index] = (char) bits;
  }

  public static void store(int[] a, int index, long bits) {
    a[index] = (int) bits;
  }

  public static void store(long[] a, int index, long bits) {
    a[index] = bits;
  }

  public static void store(float[] a, int index, long bits) {
    a[index] = Float.intBitsToFloat((int) bits);
  }

  public static void store(double[] a, int index, long bits) {
    a[index] = Double.longBitsToDouble(bits);
  }
}
