package org.dpqs.research;

import java.math.BigInteger;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How many permutations take each number of comparisons, as a polynomial in z: the coefficient of
 * z^c counts those that take c. Costs add up where polynomials multiply.
 *
 * <p>A polynomial is held as its value at z = 2^160. No coefficient exceeds 40!, which is less, so
 * they stand side by side in one integer.
 */
final class CostDistribution {
  static final int MAX_N = 40;

  private static final int Z = 160;

  private CostDistribution() {}

  /** With an oracle for Clairvoyant, and without for Count. */
  static SortedMap<Long, BigInteger> of(int n, boolean oracle) {
    BigInteger[][] paths = paths(n, oracle);
    BigInteger[] sorts = new BigInteger[n + 1];
    // For t small and large keys together: classifying them, and sorting both parts.
    BigInteger[] outer = new BigInteger[n + 1];
    for (int keys = 0; keys <= n; keys++) {
      sorts[keys] = keys < 2 ? BigInteger.ONE : BigInteger.ZERO;
      for (int t = 0; t <= keys - 2; t++) {
        int medium = keys - 2 - t; // Each costs two comparisons, and ordering the pivots one.
        BigInteger places = LatticePaths.binomial(keys - 2, t).multiply(BigInteger.TWO);
        sorts[keys] =
            sorts[keys].add(
                costing(2 * medium + 1, places.multiply(outer[t]).multiply(sorts[medium])));
      }
      outer[keys] = BigInteger.ZERO;
      for (int small = 0; small <= keys && keys <= n - 2; small++) {
        int large = keys - small;
        outer[keys] =
            outer[keys].add(paths[small][large].multiply(sorts[small]).multiply(sorts[large]));
      }
    }
    return coefficients(sorts[n]);
  }

  /**
   * The costs of classifying s small and l large keys, over all their orders. A key costs one
   * comparison if its own pivot comes first, else two. Count goes by the keys before it.
   * Clairvoyant goes by those that are left, the key itself among them, so its path is read
   * backwards.
   */
  private static BigInteger[][] paths(int n, boolean oracle) {
    BigInteger[][] paths = new BigInteger[n + 1][n + 1];
    int itself = oracle ? 0 : 1;
    for (int s = 0; s <= n; s++) {
      for (int l = 0; s + l <= n; l++) {
        paths[s][l] = s + l == 0 ? BigInteger.ONE : BigInteger.ZERO;
        if (s > 0) {
          paths[s][l] = paths[s][l].add(costing(s - itself >= l ? 1 : 2, paths[s - 1][l]));
        }
        if (l > 0) {
          paths[s][l] = paths[s][l].add(costing(s >= l - itself ? 2 : 1, paths[s][l - 1]));
        }
      }
    }
    return paths;
  }

  private static BigInteger costing(int comparisons, BigInteger polynomial) {
    return polynomial.shiftLeft(Z * comparisons);
  }

  private static SortedMap<Long, BigInteger> coefficients(BigInteger polynomial) {
    BigInteger mask = BigInteger.ONE.shiftLeft(Z).subtract(BigInteger.ONE);
    SortedMap<Long, BigInteger> counts = new TreeMap<>();
    for (int c = 0; Z * c < polynomial.bitLength(); c++) {
      BigInteger count = polynomial.shiftRight(Z * c).and(mask);
      if (count.signum() > 0) {
        counts.put((long) c, count);
      }
    }
    return Collections.unmodifiableSortedMap(counts);
  }
}
