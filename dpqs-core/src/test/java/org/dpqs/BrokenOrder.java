package org.dpqs;

import java.util.Comparator;
import java.util.Random;

/**
 * The broken comparators that people write and nobody can live with, each with input that shows its
 * fault.
 */
enum BrokenOrder {
  OVERFLOW,
  ONE_NAN_THAT_TIES,
  SOME_NANS_THAT_TIE,
  NANS_AMONG_TIES,
  NAN_BELOW_EVERYTHING,
  NULL_THAT_TIES,
  NUMBERS_OR_TEXT,
  CHANGING_KEY;

  /** An element is a double, or null. Its box tells it apart from its equals. */
  Double[] input(int n, Random random) {
    Double[] a = new Double[n];
    for (int i = 0; i < n; i++) {
      a[i] =
          switch (this) {
            case OVERFLOW -> (double) random.nextInt();
            case SOME_NANS_THAT_TIE, NAN_BELOW_EVERYTHING ->
                random.nextInt(33) == 0 ? Double.NaN : random.nextDouble();
            case NANS_AMONG_TIES -> random.nextInt(33) == 0 ? Double.NaN : random.nextInt(10);
            case NUMBERS_OR_TEXT -> (double) random.nextInt(10 * n);
            default -> random.nextDouble() * n / 4;
          };
    }
    if (this == ONE_NAN_THAT_TIES) {
      a[random.nextInt(n)] = Double.NaN;
    }
    for (int i = 0; this == NULL_THAT_TIES && i <= n / 100; i++) {
      a[random.nextInt(n)] = null;
    }
    return a;
  }

  /** A new comparator for a sort of so many elements. */
  Comparator<Double> comparator(int n) {
    int[] calls = {0};
    return switch (this) {
      case OVERFLOW -> (x, y) -> x.intValue() - y.intValue();
      case ONE_NAN_THAT_TIES, SOME_NANS_THAT_TIE, NANS_AMONG_TIES ->
          (x, y) -> x < y ? -1 : x > y ? 1 : 0;
      case NAN_BELOW_EVERYTHING -> (x, y) -> x > y ? 1 : x.doubleValue() == y ? 0 : -1;
      case NULL_THAT_TIES -> (x, y) -> x == null || y == null ? 0 : x.compareTo(y);
      case NUMBERS_OR_TEXT -> // Every fifth value stands for a text that does not parse.
          (x, y) -> x % 5 != 0 && y % 5 != 0 ? x.compareTo(y) : text(x).compareTo(text(y));
      case CHANGING_KEY -> // Midway, a tenth of the keys moves.
          (x, y) -> ++calls[0] < 3 * n ? x.compareTo(y) : Double.compare(moved(x, n), moved(y, n));
    };
  }

  private static String text(double x) {
    return Long.toString((long) x);
  }

  private static double moved(double x, int n) {
    return Double.hashCode(x) % 10 == 0 ? n / 4.0 - x : x;
  }

  /** Whether a comparator puts any of some pairs of a result the other way round. */
  static boolean isMisordered(Double[] result, Comparator<Double> c) {
    for (int distance = 1; distance < result.length; distance += 1 + distance / 2) {
      for (int i = distance; i < result.length; i++) {
        if (c.compare(result[i], result[i - distance]) < 0
            && c.compare(result[i - distance], result[i]) > 0) {
          return true;
        }
      }
    }
    return false;
  }
}
