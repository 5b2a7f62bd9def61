package org.dpqs.research;

import java.math.BigInteger;

/**
 * A value {@code h * H(n) + alt * Halt(n) + rest}, the shape of every expectation in the paper. H
 * sums 1/m and Halt sums (-1)^m/m, for m from 1 to n. One formula so serves for both the exact
 * fraction and the double.
 */
record HarmonicForm(long n, Rational h, Rational alt, Rational rest) {
  /** Exact values have about 0.43 n digits above and below the line, and take quadratic time. */
  static final int MAX_EXACT = 20_000;

  static final double EULER_GAMMA = 0.5772156649015329;

  static final HarmonicForm ZERO = new HarmonicForm(0, Rational.ZERO, Rational.ZERO, Rational.ZERO);

  /** Hodd(n), the sum of 1/m over the odd m up to n. */
  static HarmonicForm odd(long n) {
    return new HarmonicForm(n, Rational.of(1, 2), Rational.of(-1, 2), Rational.ZERO);
  }

  HarmonicForm plus(Rational x) {
    return new HarmonicForm(n, h, alt, rest.plus(x));
  }

  HarmonicForm times(long numerator, long denominator) {
    Rational factor = Rational.of(numerator, denominator);
    return new HarmonicForm(n, h.times(factor), alt.times(factor), rest.times(factor));
  }

  Rational exact() {
    BigInteger common = BigInteger.ONE; // The least common multiple of 1 to n.
    for (long m = 2; m <= n; m++) {
      BigInteger next = BigInteger.valueOf(m);
      common = common.multiply(next.divide(common.mod(next).gcd(next)));
    }
    BigInteger sum = BigInteger.ZERO;
    BigInteger altSum = BigInteger.ZERO;
    for (long m = 1; m <= n; m++) {
      BigInteger term = common.divide(BigInteger.valueOf(m));
      sum = sum.add(term);
      altSum = m % 2 == 0 ? altSum.add(term) : altSum.subtract(term);
    }
    return h.times(Rational.of(sum, common))
        .plus(alt.times(Rational.of(altSum, common)))
        .plus(rest);
  }

  /** Takes constant time. */
  double approximate() {
    if (n < 8) {
      return exact().doubleValue(); // Here the terms nearly cancel.
    }
    double altSum = harmonic(n / 2) - harmonic(n);
    return h.doubleValue() * harmonic(n) + alt.doubleValue() * altSum + rest.doubleValue();
  }

  private static double harmonic(long n) {
    if (n < 128) {
      double sum = 0;
      for (long m = n; m >= 1; m--) {
        sum += 1.0 / (double) m;
      }
      return sum;
    }
    double x = 1.0 / (double) n; // The first term left out, x^8 / 240, is below rounding.
    double x2 = x * x;
    return EULER_GAMMA - Math.log(x) + x / 2 - x2 * (1.0 / 12 - x2 * (1.0 / 120 - x2 / 252));
  }

  static void checkAtLeast(long n, int least) {
    if (n < least) {
      throw new IllegalArgumentException("n = " + n + " is less than " + least);
    }
  }

  static void checkExact(int n, int least) {
    checkAtLeast(n, least);
    if (n > MAX_EXACT) {
      throw new IllegalArgumentException(
          "n = " + n + " is too large for an exact fraction: the limit is " + MAX_EXACT);
    }
  }
}
