package org.dpqs.research;

import static org.dpqs.research.LatticePaths.binomial;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LatticePathsTest {
  private static long zeros(int[] path) {
    return IntStream.of(path).filter(height -> height == 0).count();
  }

  private static ToLongFunction<int[]> steps(int from, int to) {
    return path ->
        IntStream.range(1, path.length).filter(i -> path[i - 1] == from && path[i] == to).count();
  }

  /** The expectation over all 2^n paths, each with the probability that the model gives it. */
  private static Rational enumerate(int n, ToLongFunction<int[]> variable) {
    Rational sum = Rational.ZERO;
    for (int downs = 0; downs < 1 << n; downs++) {
      int[] path = new int[n + 1];
      for (int i = n - 1; i >= 0; i--) {
        path[i] = path[i + 1] + (((downs >> i) & 1) == 1 ? 1 : -1);
      }
      long sameStart = binomial(n, Integer.bitCount(downs)).longValue();
      sum = sum.plus(variable.applyAsLong(path), (n + 1) * sameStart);
    }
    return sum;
  }

  @Test
  void fixedLengthFormulasEqualEnumeration() {
    for (int n = 0; n <= 12; n++) {
      assertEquals(enumerate(n, LatticePathsTest::zeros), LatticePaths.expectedZeros(n));
      assertEquals(enumerate(n, steps(-1, 0)), LatticePaths.expectedUpToZero(n));
      assertEquals(enumerate(n, steps(0, -1)), LatticePaths.expectedDownFromZero(n));
      for (int r = -1; r <= n + 2; r++) {
        int wanted = r;
        assertEquals(
            enumerate(n, path -> zeros(path) == wanted ? 1 : 0),
            LatticePaths.zerosProbability(n, r));
      }
    }
  }

  @Test
  void variableLengthFormulasEqualEnumeration() {
    for (int n = 2; n <= 12; n++) {
      Rational up = Rational.ZERO;
      Rational down = Rational.ZERO;
      for (int p = 1; p < n; p++) {
        for (int q = p + 1; q <= n; q++) {
          up = up.plus(enumerate(n - 1 - (q - p), steps(-1, 0)).times(2, n * (n - 1L)));
          down = down.plus(enumerate(n - 1 - (q - p), steps(0, -1)).times(2, n * (n - 1L)));
        }
      }
      assertEquals(up, LatticePaths.expectedUpToZeroVariableLength(n));
      assertEquals(down, LatticePaths.expectedDownFromZeroVariableLength(n));
    }
  }

  /** The sum of C(n, k) / C(n, l) over 0 <= k < l < end. */
  private static Rational ratios(int n, int end) {
    Rational sum = Rational.ZERO;
    for (int l = 1; l < end; l++) {
      for (int k = 0; k < l; k++) {
        sum = sum.plus(Rational.of(binomial(n, k), binomial(n, l)));
      }
    }
    return sum;
  }

  @Test
  void theFourExpressionsOfTheIdentityAreEqual() {
    for (int n = 0; n <= 40; n++) {
      Rational first = ratios(n, (n + 1) / 2).times(4, n + 1).plus(1, 1);
      if (n % 2 == 0) {
        Rational central = Rational.of(BigInteger.ONE.shiftLeft(n), binomial(n, n / 2));
        first = first.plus(central.plus(-1, 1).times(1, n + 1));
      }
      Rational second = ratios(n | 1, n / 2 + 1).times(2, n / 2 + 1).plus(1, 1);
      Rational third = Rational.ZERO;
      for (int m = 0; m <= n / 2; m++) {
        for (int l = m; l <= n - m; l++) {
          BigInteger paths = binomial(2 * m, m).multiply(binomial(n - 2 * m, l - m));
          third = third.plus(Rational.of(paths, binomial(n, l)).times(1, n + 1));
        }
      }
      Rational fourth = LatticePaths.expectedZeros(n);
      assertEquals(fourth, first);
      assertEquals(fourth, second);
      assertEquals(fourth, third);
    }
  }

  @Test
  void sampledPathsFollowTheModel() {
    int n = 10;
    int trials = 100_000;
    int[] byZeros = new int[n];
    long up = 0;
    for (int seed = 0; seed < trials; seed++) {
      int[] path = LatticePaths.samplePath(n, seed);
      assertEquals(0, path[n]);
      for (int i = 0; i < n; i++) {
        assertEquals(1, Math.abs(path[i] - path[i + 1]));
      }
      byZeros[(int) zeros(path)]++;
      up += steps(-1, 0).applyAsLong(LatticePaths.samplePathVariableLength(n, seed));
    }
    for (int r = 0; r < n; r++) {
      assertEquals(
          LatticePaths.zerosProbability(n, r).doubleValue(), byZeros[r] / (double) trials, 0.005);
    }
    assertEquals(
        LatticePaths.expectedUpToZeroVariableLength(n).doubleValue(), (double) up / trials, 0.01);
    assertArrayEquals(LatticePaths.samplePath(500, 7), LatticePaths.samplePath(500, 7));
  }

  @Test
  void refusesWhatIsOutOfRange() {
    assertThrows(IllegalArgumentException.class, () -> LatticePaths.expectedZeros(-1));
    assertThrows(IllegalArgumentException.class, () -> LatticePaths.zerosProbability(20_001, 1));
    assertThrows(
        IllegalArgumentException.class, () -> LatticePaths.expectedUpToZeroVariableLength(1));
    assertThrows(IllegalArgumentException.class, () -> LatticePaths.samplePath(-1, 0));
  }
}
