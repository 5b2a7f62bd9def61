package org.dpqs.internal.engine;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Hands a short range to the JDK where that has native SIMD code for it, which scalar Java cannot
 * match.
 */
final class NativeSorts {
  static final int MAX_SIZE = 128;

  /**
   * Below this size, the JDK sorts any keys in about the time that it takes to look for order. From
   * here on it takes five times as long, and loses to an insertion of strays and to one vector
   * network.
   */
  static final int MIN_CONTESTED = 44;

  /** The widest element, in bytes, that the JDK sorts natively here. */
  private static final int WIDEST =
      Runtime.version().feature() < 22 || Setting.ruledOut() != null ? 0 : widest();

  private NativeSorts() {}

  /** What {@code engineInfo} adds for a type, of which we keep up to {@code maxKept} elements. */
  static String describe(Class<?> type, int maxKept) {
    String but = maxKept < MIN_CONTESTED ? "" : ", except " + MIN_CONTESTED + " to " + maxKept;
    return has(type)
        ? "; the JDK's native code sorts most ranges of "
            + minSize(type)
            + " to "
            + MAX_SIZE
            + " elements"
            + but
        : "";
  }

  /** Our networks are faster below this. */
  static int minSize(Class<?> type) {
    return bytes(type) == Integer.BYTES ? 17 : 21;
  }

  static boolean has(Class<?> type) {
    return WIDEST >= bytes(type);
  }

  private static int bytes(Class<?> type) {
    return type == int.class || type == float.class ? Integer.BYTES : Long.BYTES;
  }

  /**
   * No API tells, so this asks what HotSpot goes by: its library, its compiler and the processor.
   * Four bytes need AVX2, and eight AVX-512, which it leaves unused on AMD's Zen 4. Before JDK 25
   * it served Intel alone.
   */
  private static int widest() {
    if (!new File(System.getProperty("java.home"), "lib/libsimdsort.so").exists()) {
      return 0;
    }
    try (InputStream in = new FileInputStream("/proc/cpuinfo")) {
      String cpu = new String(in.readNBytes(8_192), StandardCharsets.US_ASCII);
      boolean intel = cpu.contains("GenuineIntel");
      int avx = Integer.parseInt(Platform.option("UseAVX", "0"));
      if (avx < 2 || Platform.handicap() != null || !(intel || Runtime.version().feature() >= 25)) {
        return 0;
      }
      return avx > 2 && cpu.contains("avx512dq") && (intel || !cpu.contains("cpu family\t: 25"))
          ? Long.BYTES
          : Integer.BYTES;
    } catch (IOException | RuntimeException e) {
      return 0;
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
