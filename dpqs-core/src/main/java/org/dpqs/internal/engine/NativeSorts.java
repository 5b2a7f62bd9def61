package org.dpqs.internal.engine;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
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

  /**
   * Asking the JVM takes 25 ms, as it loads the JDK's classes for management. So that waits until
   * so many elements have come in ranges that could have been handed over.
   */
  private static final int ELEMENTS_BEFORE_ASKING = 5_000_000;

  private static final int AVX2 = 2;
  private static final int AVX512 = 3;

  /** The first lines of {@code /proc/cpuinfo} name the maker and the family. */
  private static final int CPU_INFO_BYTES = 256;

  // Threads that race find the same, and a lost update only delays the question.
  private static int waited;

  /** The bytes of the widest element that has native code; 0 until that is known, or else -1. */
  private static int widest;

  private NativeSorts() {}

  /** Whether a range of so many elements of so many bytes may be handed over by now. */
  static boolean mayTake(int bytes, int size) {
    if (widest == 0 && waited < ELEMENTS_BEFORE_ASKING && !Youth.isCutShort()) {
      waited += size <= MAX_SHORT ? size : size / 8; // Few of the longer ones are handed over.
      return false;
    }
    return existFor(bytes);
  }

  private static boolean existFor(int bytes) {
    if (widest == 0 && Host.hasRoom()) {
      widest = mayExist() ? ask() : -1;
    }
    return bytes <= widest;
  }

  /**
   * Whether the JVM has loaded the library depends on its version and the processor's maker. Only
   * C2 calls it.
   */
  private static int ask() {
    try {
      boolean runs =
          read("/proc/self/maps", Integer.MAX_VALUE).contains("libsimdsort")
              && Platform.handicap() == null
              && Platform.option("UseJVMCICompiler", "false").equals("false");
      return runs
          ? widestFor(
              Integer.parseInt(Platform.option("UseAVX", "0")),
              read("/proc/cpuinfo", CPU_INFO_BYTES))
          : -1;
    } catch (IOException | SecurityException e) {
      return -1;
    }
  }

  /** Elements of 8 bytes need AVX-512, and HotSpot refuses them on AMD family 25 even then. */
  static int widestFor(int useAvx, String cpuInfo) {
    boolean refused = cpuInfo.contains("AuthenticAMD") && cpuInfo.contains("cpu family\t: 25\n");
    return useAvx >= AVX512 && !refused ? Long.BYTES : useAvx >= AVX2 ? Integer.BYTES : -1;
  }

  private static String read(String file, int maxBytes) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      return new String(in.readNBytes(maxBytes), StandardCharsets.ISO_8859_1);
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
