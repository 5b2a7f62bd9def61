package org.dpqs.patterns;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntToLongFunction;

/** The inputs of tests, benchmarks and examples. The same seed gives the same keys. */
public enum Pattern {
  /** Uniform over the whole type; for floating point, uniform in value and of both signs. */
  RANDOM,
  /** Every bit random: as RANDOM for integers, and all magnitudes for floating point. */
  RANDOM_BITS,
  PERMUTATION,
  DISTINCT_2,
  DISTINCT_16,
  DISTINCT_1024,
  ALL_EQUAL,
  /** Key k has a probability of about 1/k. */
  ZIPF,
  GAUSSIAN,
  EXPONENTIAL,
  ASCENDING,
  DESCENDING,
  ORGAN_PIPE,
  RUNS_4,
  RUNS_64,
  /** Sorted but for the last 5%. */
  RANDOM_TAIL,
  /** Sorted, then 1% of the elements swapped in pairs. */
  SWAPPED,
  /** Each key within 16 places of its sorted position. */
  JITTER,
  /** Real data: sizes drawn at random from the class files of the running JDK. */
  CLASS_SIZES;

  /** The name on command lines and in reports, such as {@code organ-pipe}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The pattern with a label. */
  public static Pattern of(String label) {
    for (Pattern pattern : values()) {
      if (pattern.label().equals(label)) {
        return pattern;
      }
    }
    throw new IllegalArgumentException(
        "unknown pattern '"
            + label
            + "', expected one of "
            + Arrays.stream(values()).map(Pattern::label).toList());
  }

  public long[] longs(int n, long seed) {
    return keys(n, seed, Long.SIZE);
  }

  public int[] ints(int n, long seed) {
    return Arrays.stream(keys(n, seed, Integer.SIZE)).mapToInt(key -> (int) key).toArray();
  }

  public short[] shorts(int n, long seed) {
    long[] keys = keys(n, seed, Short.SIZE);
    short[] a = new short[n];
    for (int i = 0; i < n; i++) {
      a[i] = (short) keys[i];
    }
    return a;
  }

  public char[] chars(int n, long seed) {
    long[] keys = keys(n, seed, Character.SIZE);
    char[] a = new char[n];
    for (int i = 0; i < n; i++) {
      a[i] = (char) (keys[i] - Short.MIN_VALUE);
    }
    return a;
  }

  public byte[] bytes(int n, long seed) {
    long[] keys = keys(n, seed, Byte.SIZE);
    byte[] a = new byte[n];
    for (int i = 0; i < n; i++) {
      a[i] = (byte) keys[i];
    }
    return a;
  }

  public double[] doubles(int n, long seed) {
    return Arrays.stream(longs(n, seed))
        .mapToDouble(key -> this == RANDOM_BITS ? Double.longBitsToDouble(key) : key / 1024.0)
        .toArray();
  }

  public float[] floats(int n, long seed) {
    int[] keys = ints(n, seed);
    float[] a = new float[n];
    for (int i = 0; i < n; i++) {
      a[i] = this == RANDOM_BITS ? Float.intBitsToFloat(keys[i]) : (float) keys[i] / 1024;
    }
    return a;
  }

  /** Keys for a signed type of {@code bits} bits. Those that count up to n wrap in narrow types. */
  private long[] keys(int n, long seed, int bits) {
    SplittableRandom random = new SplittableRandom(seed);
    IntToLongFunction uniform = i -> random.nextLong() >> (Long.SIZE - bits);
    return switch (this) {
      case RANDOM, RANDOM_BITS -> fill(n, uniform);
      case PERMUTATION -> shuffled(fill(n, i -> i), random);
      case DISTINCT_2 -> drawn(n, fill(2, uniform), random);
      case DISTINCT_16 -> drawn(n, fill(16, uniform), random);
      case DISTINCT_1024 -> drawn(n, fill(1024, uniform), random);
      case ALL_EQUAL -> drawn(n, fill(1, uniform), random);
      case ZIPF -> fill(n, i -> (long) Math.pow(n + 1, random.nextDouble()));
      case GAUSSIAN -> scaled(n, random::nextGaussian, bits);
      case EXPONENTIAL -> scaled(n, random::nextExponential, bits);
      case ASCENDING -> ascending(n, random, bits);
      case DESCENDING -> {
        long[] sorted = ascending(n, random, bits);
        yield fill(n, i -> sorted[n - 1 - i]);
      }
      case ORGAN_PIPE -> fill(n, i -> Math.min(i, n - 1 - i));
      case RUNS_4 -> runs(n, 4, random, bits);
      case RUNS_64 -> runs(n, 64, random, bits);
      case RANDOM_TAIL -> {
        long[] bulk = ascending(n - n / 20, random, bits);
        yield fill(n, i -> i < bulk.length ? bulk[i] : uniform.applyAsLong(i));
      }
      case SWAPPED -> {
        long[] a = ascending(n, random, bits);
        for (int pairs = (n + 199) / 200; pairs > 0; pairs--) {
          swap(a, random.nextInt(n), random.nextInt(n));
        }
        yield a;
      }
      case JITTER -> fill(n, i -> i + random.nextLong(16));
      case CLASS_SIZES -> drawn(n, ClassFiles.sizes(), random);
    };
  }

  private static long[] fill(int n, IntToLongFunction key) {
    long[] a = new long[n];
    Arrays.setAll(a, key);
    return a;
  }

  private static long[] drawn(int n, long[] values, SplittableRandom random) {
    return fill(n, i -> values[random.nextInt(values.length)]);
  }

  private static long[] scaled(int n, DoubleSupplier variate, int bits) {
    return fill(n, i -> (long) Math.scalb(variate.getAsDouble(), bits - 6));
  }

  /** One random key from each of n equal slices of the type, so distinct while n fits. */
  private static long[] ascending(int n, SplittableRandom random, int bits) {
    long slice = Long.divideUnsigned(-1L, Math.max(n, 4));
    return fill(
        n, i -> (Long.MIN_VALUE + i * slice + random.nextLong(slice / 2)) >> (Long.SIZE - bits));
  }

  private static long[] runs(int n, int count, SplittableRandom random, int bits) {
    long[] a = fill(n, i -> random.nextLong() >> (Long.SIZE - bits));
    for (long run = 0; run < count; run++) {
      Arrays.sort(a, (int) (n * run / count), (int) (n * (run + 1) / count));
    }
    return a;
  }

  private static long[] shuffled(long[] a, SplittableRandom random) {
    for (int i = a.length - 1; i > 0; i--) {
      swap(a, i, random.nextInt(i + 1));
    }
    return a;
  }

  private static void swap(long[] a, int i, int j) {
    long x = a[i];
    a[i] = a[j];
    a[j] = x;
  }
}
