package org.dpqs.research;

import java.math.BigInteger;
import java.util.SplittableRandom;

/**
 * The random lattice paths of Parts I and II of the paper.
 *
 * <p>A path of <b>fixed length</b> n starts at a height drawn uniformly from -n, -n + 2, ..., n. It
 * is then drawn uniformly from all paths that reach (n, 0) in steps of one up or down. A zero is a
 * point at height 0; the end is always one.
 *
 * <p>A path of <b>variable length</b> belongs to a partitioning step on n keys. Two pivots are
 * drawn, and the length is the number of keys that are small or large.
 *
 * <p>Exact results accept n up to 20,000. An n out of range is an {@link IllegalArgumentException}.
 *
 * @since 0.1.0
 */
public final class LatticePaths {
  private LatticePaths() {}

  /**
   * The expected number of zeros.
   *
   * @param n the fixed length, from 0
   * @return E[Z_n], which is Hodd(n + 1)
   * @since 0.1.0
   */
  public static Rational expectedZeros(int n) {
    HarmonicForm.checkExact(n, 0);
    return HarmonicForm.odd(n + 1L).exact();
  }

  /**
   * The distribution of the number of zeros.
   *
   * @param n the fixed length, from 0
   * @param r a number of zeros
   * @return P(Z_n = r), which is 0 for any r that cannot occur
   * @since 0.1.0
   */
  public static Rational zerosProbability(int n, int r) {
    HarmonicForm.checkExact(n, 0);
    if (r < 1 || r > n / 2 + 1) {
      return Rational.ZERO;
    }
    if (n == 0) {
      return Rational.of(1, 1);
    }
    int half = (n + 1) / 2;
    int even = 1 - n % 2;
    BigInteger choices = binomial(n, r);
    Rational bracket = Rational.of(2L * half, r * (r + 1L)).plus(r - 1, r + 1).plus(even, r);
    Rational first = Rational.of(binomial(half, r).shiftLeft(r), choices).times(bracket);
    Rational second =
        Rational.of(binomial(n / 2, r - 1).shiftLeft(r - 1), choices).times(even * (r - 1L), r);
    return first.plus(second).times(1, n + 1);
  }

  /**
   * The expected number of steps up from height -1 to 0.
   *
   * @param n the fixed length, from 0
   * @return Hodd(n) / 2
   * @since 0.1.0
   */
  public static Rational expectedUpToZero(int n) {
    HarmonicForm.checkExact(n, 0);
    return HarmonicForm.odd(n).times(1, 2).exact();
  }

  /**
   * The expected number of steps down from height 0 to -1.
   *
   * @param n the fixed length, from 0
   * @return (Hodd(n + 1) - 1) / 2
   * @since 0.1.0
   */
  public static Rational expectedDownFromZero(int n) {
    return expectedZeros(n).plus(-1, 1).times(1, 2);
  }

  /**
   * The expected number of steps up to zero on a path of variable length.
   *
   * @param n the number of keys, from 2
   * @return the comparisons that these steps cost Count in one partitioning step
   * @since 0.1.0
   */
  public static Rational expectedUpToZeroVariableLength(int n) {
    HarmonicForm.checkExact(n, 2);
    return variableUpToZero(n).exact();
  }

  /**
   * The expected number of steps down from zero on a path of variable length.
   *
   * @param n the number of keys, from 2
   * @return the comparisons that these steps save Clairvoyant in one partitioning step
   * @since 0.1.0
   */
  public static Rational expectedDownFromZeroVariableLength(int n) {
    HarmonicForm.checkExact(n, 2);
    return variableDownFromZero(n).exact();
  }

  /**
   * Draws a path of fixed length.
   *
   * @param n the length, from 0
   * @param seed the same seed gives the same path
   * @return the n + 1 heights, of which the last is 0
   * @since 0.1.0
   */
  public static int[] samplePath(int n, long seed) {
    HarmonicForm.checkAtLeast(n, 0);
    return drawPath(n, new SplittableRandom(seed));
  }

  /**
   * Draws a path of variable length.
   *
   * @param n the number of keys, from 2
   * @param seed the same seed gives the same path
   * @return from 1 to n - 1 heights, of which the last is 0
   * @since 0.1.0
   */
  public static int[] samplePathVariableLength(int n, long seed) {
    HarmonicForm.checkAtLeast(n, 2);
    SplittableRandom random = new SplittableRandom(seed);
    int p = random.nextInt(n);
    int q = random.nextInt(n - 1);
    int distance = q >= p ? q + 1 - p : p - q;
    return drawPath(n - 1 - distance, random);
  }

  /** The paper's urn: each red ball drawn is a step down, and each black one a step up. */
  private static int[] drawPath(int n, SplittableRandom random) {
    if (n == Integer.MAX_VALUE) {
      throw new IllegalArgumentException("n = " + n + " has more heights than an array holds");
    }
    int[] heights = new int[n + 1];
    int red = random.nextInt(n + 1);
    heights[0] = red - (n - red);
    for (int i = 0; i < n; i++) {
      boolean down = random.nextInt(n - i) < red;
      red -= down ? 1 : 0;
      heights[i + 1] = heights[i] + (down ? -1 : 1);
    }
    return heights;
  }

  static HarmonicForm variableUpToZero(long n) {
    Rational tail = Rational.of(n % 2 == 0 ? 1 : -1, toOdd(n)).plus(-1, 1).times(1, 8);
    return HarmonicForm.odd(n - 2).times(1, 2).plus(tail);
  }

  static HarmonicForm variableDownFromZero(long n) {
    return variableUpToZero(n).plus(Rational.of(1, toOdd(n)).plus(-1, 1).times(1, 2));
  }

  /** The paper's n - [n even]. */
  static long toOdd(long n) {
    return n % 2 == 0 ? n - 1 : n;
  }

  static BigInteger binomial(int n, int k) {
    BigInteger result = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      result = result.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1));
    }
    return result;
  }
}
