package org.dpqs.internal.primitive;

/** What the kernels need to know about {@code int} elements; see {@link LongKeys}. */
public final class IntKeys {
  private IntKeys() {}

  public static void run(IntKernel kernel, int[] a, int from, int to) {
    kernel.run(a, from, to);
  }

  public static int less(int x, int y) {
    return (int) (((long) x - y) >>> 63);
  }

  public static int below(int x, int pivot) {
    return less(x, pivot);
  }

  public static int above(int x, int pivot) {
    return less(pivot, x);
  }

  static int key(int x) {
    return x;
  }

  static int element(int key) {
    return key;
  }

  static int min(int x, int y) {
    return Math.min(x, y);
  }

  static int max(int x, int y) {
    return Math.max(x, y);
  }

  public static int predecessor(int x) {
    return x - 1;
  }

  static int scale(int[] a, int from, int to, int min, int max, int buckets) {
    return shift(min, max, buckets);
  }

  static int shift(int min, int max, int buckets) {
    return LongKeys.shift(min, max, buckets);
  }

  static int bucket(int x, int min, int scale) {
    return (x - min) >>> scale;
  }

  static boolean isExact(int scale) {
    return scale == 0;
  }
}
