package org.dpqs.patterns;

/** A recipe for keys, in every primitive type. The same seed gives the same keys. */
public interface Shape {
  /** The name on command lines and in reports, such as {@code organ-pipe}. */
  String label();

  Kind kind();

  /** Keys for a signed type of {@code bits} bits. Those that count up to n wrap in narrow types. */
  long[] keys(int n, long seed, int bits);

  default long[] longs(int n, long seed) {
    return keys(n, seed, Long.SIZE);
  }

  default int[] ints(int n, long seed) {
    long[] keys = keys(n, seed, Integer.SIZE);
    int[] a = new int[n];
    for (int i = 0; i < n; i++) {
      a[i] = (int) keys[i];
    }
    return a;
  }

  default short[] shorts(int n, long seed) {
    long[] keys = keys(n, seed, Short.SIZE);
    short[] a = new short[n];
    for (int i = 0; i < n; i++) {
      a[i] = (short) keys[i];
    }
    return a;
  }

  default char[] chars(int n, long seed) {
    long[] keys = keys(n, seed, Character.SIZE);
    char[] a = new char[n];
    for (int i = 0; i < n; i++) {
      a[i] = (char) (keys[i] - Short.MIN_VALUE);
    }
    return a;
  }

  default byte[] bytes(int n, long seed) {
    long[] keys = keys(n, seed, Byte.SIZE);
    byte[] a = new byte[n];
    for (int i = 0; i < n; i++) {
      a[i] = (byte) keys[i];
    }
    return a;
  }

  default double[] doubles(int n, long seed) {
    long[] keys = longs(n, seed);
    double[] a = new double[n];
    for (int i = 0; i < n; i++) {
      a[i] = this == Pattern.RANDOM_BITS ? Double.longBitsToDouble(keys[i]) : keys[i] / 1024.0;
    }
    return a;
  }

  default float[] floats(int n, long seed) {
    int[] keys = ints(n, seed);
    float[] a = new float[n];
    for (int i = 0; i < n; i++) {
      a[i] = this == Pattern.RANDOM_BITS ? Float.intBitsToFloat(keys[i]) : (float) keys[i] / 1024;
    }
    return a;
  }
}
