package org.dpqs.research;

import static org.dpqs.research.HarmonicForm.EULER_GAMMA;

import java.math.BigInteger;
import java.util.Map;
import java.util.SortedMap;

/**
 * The average number of comparisons of {@link ReferenceSort#COUNT} and {@link
 * ReferenceSort#CLAIRVOYANT} on n distinct keys in random order.
 *
 * <p>Methods that return a double take constant time. Exact averages accept n up to 20,000, and the
 * distribution and the variance n up to 40. An n out of range is an {@link
 * IllegalArgumentException}.
 *
 * @since 0.1.0
 */
public enum ExpectedCost {
  /**
   * The strategy that goes by the elements seen so far.
   *
   * @since 0.1.0
   */
  COUNT {
    @Override
    HarmonicForm theorem(long n) {
      return new HarmonicForm(
          n,
          Rational.of(n, 5).times(9, 1).plus(67, 40),
          Rational.of(-n, 5).plus(-3, 40),
          Rational.of(n, 25)
              .times(-89, 1)
              .plus(-83, 800)
              .plus(sign(n), 10)
              .plus(r(n).times(-1, 1)));
    }

    @Override
    HarmonicForm effectOfZeros(long n) {
      return LatticePaths.variableUpToZero(n);
    }

    @Override
    double expansion(double n, int even) {
      double a = 9.0 / 5 * EULER_GAMMA + Math.log(2) / 5 - 89.0 / 25;
      double b = 67.0 / 40;
      double c = 67.0 / 40 * EULER_GAMMA + 3.0 / 40 * Math.log(2) + 637.0 / 800;
      return corollary(n, a, b, c, 11.0 / 16, -67.0 / 480, -even / 8.0 + 31.0 / 400);
    }
  },

  /**
   * The strategy that goes by the elements still to come. Its oracle is free.
   *
   * @since 0.1.0
   */
  CLAIRVOYANT {
    @Override
    HarmonicForm theorem(long n) {
      return new HarmonicForm(
          n,
          Rational.of(n, 5).times(9, 1).plus(77, 40),
          Rational.of(n, 5).plus(3, 40),
          Rational.of(n, 25).times(-89, 1).plus(67, 800).plus(-sign(n), 10).plus(r(n)));
    }

    @Override
    HarmonicForm effectOfZeros(long n) {
      return LatticePaths.variableDownFromZero(n).times(-1, 1);
    }

    @Override
    double expansion(double n, int even) {
      double a = 9.0 / 5 * EULER_GAMMA - Math.log(2) / 5 - 89.0 / 25;
      double b = 77.0 / 40;
      double c = 77.0 / 40 * EULER_GAMMA - 3.0 / 40 * Math.log(2) + 787.0 / 800;
      return corollary(n, a, b, c, 13.0 / 16, -77.0 / 480, even / 8.0 - 19.0 / 400);
    }
  };

  /** The closed form of E[C_n], for n from 4. */
  abstract HarmonicForm theorem(long n);

  /** What the zeros of the lattice path add to the cost of a partitioning step. */
  abstract HarmonicForm effectOfZeros(long n);

  abstract double expansion(double n, int even);

  /**
   * The cost of a whole sort.
   *
   * @param n the number of keys, from 0
   * @return E[C_n]
   * @since 0.1.0
   */
  public double comparisons(long n) {
    HarmonicForm.checkAtLeast(n, 0);
    return sortCost(n).approximate();
  }

  /**
   * The cost of a whole sort, exactly.
   *
   * @param n the number of keys, from 0 to 20,000
   * @return E[C_n]
   * @since 0.1.0
   */
  public Rational exactComparisons(int n) {
    HarmonicForm.checkExact(n, 0);
    return sortCost(n).exact();
  }

  /**
   * The cost of one partitioning step, with the comparison that orders the pivots.
   *
   * @param n the number of keys, pivots included, from 0
   * @return E[P_n]
   * @since 0.1.0
   */
  public double partitionComparisons(long n) {
    HarmonicForm.checkAtLeast(n, 0);
    return partitionCost(n).approximate();
  }

  /**
   * The cost of one partitioning step, exactly.
   *
   * @param n the number of keys, pivots included, from 0 to 20,000
   * @return E[P_n]
   * @since 0.1.0
   */
  public Rational exactPartitionComparisons(int n) {
    HarmonicForm.checkExact(n, 0);
    return partitionCost(n).exact();
  }

  /**
   * The paper's asymptotic expansion of the cost of a whole sort.
   *
   * @param n the number of keys, from 1
   * @return E[C_n] up to an error of order 1/n^4
   * @since 0.1.0
   */
  public double asymptoticComparisons(long n) {
    HarmonicForm.checkAtLeast(n, 1);
    return expansion((double) n, n % 2 == 0 ? 1 : 0);
  }

  /**
   * The whole distribution of the cost of a sort, by a recurrence.
   *
   * @param n the number of keys, from 0 to 40
   * @return for each number of comparisons that occurs, how many of the n! permutations take it;
   *     unmodifiable
   * @since 0.4.0
   */
  public SortedMap<Long, BigInteger> distribution(int n) {
    if (n < 0 || n > CostDistribution.MAX_N) {
      throw new IllegalArgumentException(
          "n = " + n + " is not from 0 to " + CostDistribution.MAX_N + ", as a distribution needs");
    }
    return CostDistribution.of(n, this == CLAIRVOYANT);
  }

  /**
   * The variance of the cost of a whole sort, exactly.
   *
   * @param n the number of keys, from 0 to 40
   * @return Var[C_n]
   * @since 0.4.0
   */
  public Rational exactVariance(int n) {
    BigInteger permutations = BigInteger.ZERO;
    BigInteger squares = BigInteger.ZERO;
    for (Map.Entry<Long, BigInteger> entry : distribution(n).entrySet()) {
      permutations = permutations.add(entry.getValue());
      squares = squares.add(entry.getValue().multiply(BigInteger.valueOf(entry.getKey()).pow(2)));
    }
    Rational mean = exactComparisons(n);
    return Rational.of(squares, permutations).minus(mean.times(mean));
  }

  /** Both theorems hold only from n = 4. Below that, one partitioning step is the whole sort. */
  private HarmonicForm sortCost(long n) {
    return n < 4 ? partitionCost(n) : theorem(n);
  }

  private HarmonicForm partitionCost(long n) {
    if (n < 2) {
      return HarmonicForm.ZERO;
    }
    Rational necessary = Rational.of(n - 2, 3).times(4, 1).plus(1, 1);
    Rational minority =
        Rational.of(n, 6).plus(-7, 12).plus(Rational.of(1, LatticePaths.toOdd(n)).times(1, 4));
    return effectOfZeros(n).plus(necessary).plus(minority);
  }

  /** The term r_n of both theorems. */
  private static Rational r(long n) {
    return n % 2 == 0
        ? Rational.of(1, n - 3).plus(3, n - 1).times(1, 320)
        : Rational.of(3, n - 2).plus(1, n).times(-1, 320);
  }

  /** (-1)^n. */
  private static int sign(long n) {
    return n % 2 == 0 ? 1 : -1;
  }

  /** The form of both corollaries, with fg standing for F [n even] + G. */
  private static double corollary(
      double n, double a, double b, double c, double d, double e, double fg) {
    double log = Math.log(n);
    return 9.0 / 5 * n * log + a * n + b * log + c + d / n + e / (n * n) + fg / (n * n * n);
  }
}
