package org.dpqs.internal.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.dpqs.internal.loading.Host;

/**
 * Hands a range to the JDK where that has native SIMD code for it, which scalar Java cannot match
 * on short ranges, nor on keys that crowd.
 */
final class NativeSorts {
  /**
   * Up to here we are ahead only on uniform or nearly sorted keys, and run at 0.4 of its speed on
   * some others. Trying our insertion first costs an eighth on average, and up to three quarters.
   */
  static final int MAX_SHORT = 128;

  /** The vector engine sorts 60 ints 2.6 times as fast as that code does, so it keeps those. */
  private static final int MAX_SHORT_BESIDE_VECTORS = 43;

  /** The longest range that is handed over because its keys crowd. */
  static final int MAX_CROWDED = 16_384;

  private static final int UNKNOWN = -1;
  private static final int AVX2 = 2;
  private static final int AVX512 = 3;

  /**
   * The JVM's flag UseAVX, or 0 if the JDK has no native code here. Threads that race find the
   * same.
   */
  private static int avx = mayExist() ? UNKNOWN : 0;

  private NativeSorts() {}

  /** Whether there is native code for elements of so many bytes. Those of 8 need AVX-512. */
  static boolean existFor(int bytes) {
    if (avx == UNKNOWN && Host.hasRoom()) { // Asking loads the JDK's classes for management.
      int level = Integer.parseInt(Platform.option("UseAVX", "0"));
      avx = level >= AVX2 && isLinked() ? level : 0;
    }
    return avx >= (bytes == Long.BYTES ? AVX512 : AVX2);
  }

  /**
   * Whether the JVM has loaded the library, which depends on its version and the processor's maker,
   * and compiles with C2, which alone calls it.
   */
  private static boolean isLinked() {
    try {
      return Platform.handicap() == null
          && Platform.option("UseJVMCICompiler", "false").equals("false")
          && Files.readString(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1)
              .contains("libsimdsort");
    } catch (IOException | SecurityException e) {
      return false;
    }
  }

  /** The longest range that is handed over whatever it holds. */
  static int maxShort(boolean vector) {
    return vector ? MAX_SHORT_BESIDE_VECTORS : MAX_SHORT;
  }

  /** What {@code engineInfo} adds. */
  static String describe(Class<?> type, boolean vector) {
    return existFor(type == int.class || type == float.class ? Integer.BYTES : Long.BYTES)
        ? "; the JDK's native code sorts ranges of 17 to "
            + maxShort(vector)
            + " elements, and of "
            + (MAX_SHORT + 1)
            + " to "
            + MAX_CROWDED
            + " with common values among others, or clusters"
        : "";
  }

  private static boolean mayExist() {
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
