package org.dpqs.patterns;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;

/** Seeded building blocks for n keys of a signed type. */
final class Keys {
  final int n;
  final SplittableRandom random;
  private final int bits;

  Keys(int n, long seed, int bits) {
    this.n = n;
    this.random = new SplittableRandom(seed);
    this.bits = bits;
  }

  /** Any value of the type. */
  long any() {
    return random.nextLong() >> (Long.SIZE - bits);
  }

  long positive() {
    return random.nextLong() >>> (Long.SIZE + 1 - bits);
  }

  /** A positive value with any number of digits. */
  long anyMagnitude() {
    return positive() >> random.nextInt(bits - 1);
  }

  /** Two small numbers in the halves of the type. */
  long pair(int bound) {
    return random.nextLong(bound) << (bits / 2) | random.nextLong(bound);
  }

  long scaled(double variate) {
    return (long) Math.scalb(variate, bits - 6);
  }

  boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  long[] each(IntToLongFunction key) {
    return fill(n, key);
  }

  long[] pool(int values) {
    return fill(values, i -> any());
  }

  long[] drawn(long[] values) {
    return each(i -> values[random.nextInt(values.length)]);
  }

  /** Each key is one of a few with some chance, and otherwise any. */
  long[] mostly(int chance, long... values) {
    return each(i -> percent(chance) ? values[random.nextInt(values.length)] : any());
  }

  long[] clusters(int count) {
    long[] centres = pool(count);
    return each(i -> centres[random.nextInt(count)] / 2 + scaled(random.nextGaussian() / 1024));
  }

  /** A stretch of a column from a random row on, starting over at its end. */
  long[] window(long[] column) {
    long start = random.nextInt(column.length);
    return each(i -> column[(int) ((start + i) % column.length)]);
  }

  /** A sum of steps. */
  long[] walk(LongSupplier step) {
    long[] a = new long[n];
    for (int i = 1; i < n; i++) {
      a[i] = a[i - 1] + step.getAsLong();
    }
    return a;
  }

  /** One random key from each of n equal slices of the type, so distinct while n fits. */
  long[] ascending() {
    return ascending(n);
  }

  private long[] ascending(int count) {
    long slice = Long.divideUnsigned(-1L, Math.max(count, 4));
    return fill(
        count,
        i -> (Long.MIN_VALUE + i * slice + random.nextLong(slice / 2)) >> (Long.SIZE - bits));
  }

  long[] appended(int count) {
    long[] bulk = ascending(Math.max(0, n - count));
    return each(i -> i < bulk.length ? bulk[i] : any());
  }

  long[] changed(long[] a, int count) {
    for (int left = Math.min(n, count); left > 0; left--) {
      a[random.nextInt(n)] = any();
    }
    return a;
  }

  long[] swapped(long[] a) {
    for (int pairs = (n + 199) / 200; pairs > 0; pairs--) {
      swap(a, random.nextInt(n), random.nextInt(n));
    }
    return a;
  }

  long[] reversed(long[] a) {
    return each(i -> a[n - 1 - i]);
  }

  /** Sorted runs that each span the type. In a zigzag, every other one descends. */
  long[] runs(int count, boolean zigzag) {
    long[] a = new long[n];
    for (int run = 0; run < count; run++) {
      int from = start(run, count);
      int to = start(run + 1, count);
      System.arraycopy(sortedPool(to - from), 0, a, from, to - from);
      for (int i = from; zigzag && run % 2 == 1 && i < to; i++) {
        a[i] = ~a[i];
      }
    }
    return a;
  }

  /**
   * Random keys in order, from the exponential gaps that such keys have. Sorting them would warm up
   * the sort that a benchmark is about to measure.
   */
  private long[] sortedPool(int count) {
    double[] sums = random.doubles(count + 1L).map(x -> -Math.log1p(-x)).toArray();
    for (int i = 1; i <= count; i++) {
      sums[i] += sums[i - 1];
    }
    return fill(count, i -> (long) Math.floor(Math.scalb(sums[i] / sums[count] - 0.5, bits)));
  }

  /** Sorted keys, cut into pages that come in the given order. */
  long[] pages(long[] order) {
    long[] sorted = ascending();
    long[] a = new long[n];
    int end = 0;
    for (long page : order) {
      int from = start(page, order.length);
      int length = start(page + 1, order.length) - from;
      System.arraycopy(sorted, from, a, end, length);
      end += length;
    }
    return a;
  }

  long[] series(int length) {
    long[] a = new long[n];
    for (int start = 0; start < n; start += length) {
      long level = random.nextInt(1 << random.nextInt(4, 16));
      long slope = random.nextLong(-level / 2 - 1, level / 3 + 1);
      for (int i = start; i < Math.min(n, start + length); i++) {
        a[i] = Math.max(0, level + slope * (i - start));
      }
    }
    return a;
  }

  long[] rotated() {
    long[] sorted = ascending();
    long shift = random.nextInt(n + 1);
    return each(i -> sorted[(int) ((i + shift) % n)]);
  }

  long[] permutation(int count) {
    long[] a = fill(count, i -> i);
    for (int i = count - 1; i > 0; i--) {
      swap(a, i, random.nextInt(i + 1));
    }
    return a;
  }

  private int start(long piece, int pieces) {
    return (int) (n * piece / pieces);
  }

  static long[] fill(int count, IntToLongFunction key) {
    long[] a = new long[count];
    Arrays.setAll(a, key);
    return a;
  }

  static void swap(long[] a, int i, int j) {
    long x = a[i];
    a[i] = a[j];
    a[j] = x;
  }
}
