package org.dpqs.internal.engine;

import java.util.Arrays;

/**
 * Hands a short range to the JDK where that has native SIMD code for it, which scalar Java cannot
 * match.
 */
final class NativeSorts {

  /** Up to here scalar code runs at 0.17 to 0.38 of its speed; from 47 on it is level or ahead. */
  private static final int MAX_SIZE = 43;

  private static final boolean AVAILABLE = isAvailable();

  private NativeSorts() {}

  static boolean isFasterFor(Class<?> type, int size) {
    return AVAILABLE && minSize(type) <= size && size <= MAX_SIZE;
  }

  /** Our networks are faster below this. */
  private static int minSize(Class<?> type) {
    return type == int.class || type == float.class ? 17 : 21;
  }

  /** What {@code engineInfo} adds. */
  static String describe(Class<?> type) {
    return AVAILABLE
        ? "; the JDK, with native code if it has any, sorts ranges of "
            + minSize(type)
            + " to "
            + MAX_SIZE
            + " elements"
        : "";
  }

  /** Where the processor or a flag rules the native code out, the hand-over is a tie. */
  private static boolean isAvailable() {
    try {
      return Setting.ruledOut() == null
          && Runtime.version().feature() >= 22
          && "Linux".equals(System.getProperty("os.name"))
          && "amd64".equals(System.getProperty("os.arch"));
    } catch (SecurityException e) {
      return false;
    }
  }

  static void sort(int[] a, int from, int to) {
    Arrays.sort(a, from, to);
  }

  static void sort(long[] a, int from, int to) {
    Arrays.sort(a, from, to);
  }

  static void sort(float[] a, int from, int to) {
    Arrays.sort(a, from, to);
  }

  static void sort(double[] a, int from, int to) {
    Arrays.sort(a, from, to);
  }
}
