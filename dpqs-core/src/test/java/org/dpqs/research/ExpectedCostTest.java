package org.dpqs.research;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExpectedCostTest {
  @ParameterizedTest
  @EnumSource
  void theClosedFormSolvesTheRecurrence(ExpectedCost cost) {
    List<Rational> solved = new ArrayList<>();
    for (int n = 0; n <= 200; n++) {
      Rational expected = cost.exactPartitionComparisons(n);
      for (int k = 1; k <= n - 2; k++) {
        expected = expected.plus(solved.get(k).times(6L * (n - 1 - k), n * (n - 1L)));
      }
      solved.add(expected);
      assertEquals(expected, cost.exactComparisons(n), "n = " + n);
    }
  }

  @ParameterizedTest
  @EnumSource
  void doublesAgreeWithFractions(ExpectedCost cost) {
    for (int n = 0; n <= 20_000; n = n < 300 ? n + 1 : n + 9_850) {
      double sort = cost.exactComparisons(n).doubleValue();
      double step = cost.exactPartitionComparisons(n).doubleValue();
      assertEquals(sort, cost.comparisons(n), 1e-14 * sort);
      assertEquals(step, cost.partitionComparisons(n), 1e-14 * step);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theExpansionIsRightToTheFourthPower(ExpectedCost cost) {
    for (int n = 10; n <= 200; n++) {
      assertEquals(cost.comparisons(n), cost.asymptoticComparisons(n), 0.5 / Math.pow(n, 4));
    }
    for (long n : new long[] {1L << 40, Long.MAX_VALUE - 1, Long.MAX_VALUE}) {
      assertEquals(1, cost.comparisons(n) / cost.asymptoticComparisons(n), 1e-14);
      assertEquals(1.5, cost.partitionComparisons(n) / (double) n, 1e-9);
    }
  }

  @Test
  void reproducesTheExactCurvesOfTheFigure() {
    double[] clairvoyant = {
      1.45225, 1.48078, 1.5051, 1.52606, 1.54426, 1.56022, 1.57431, 1.58684, 1.59805, 1.60815,
      1.61728, 1.62559, 1.63317, 1.64012, 1.64652, 1.65242, 1.65789, 1.66296
    };
    double[] count = {
      1.48847, 1.51404, 1.53584, 1.55461, 1.57092, 1.58521, 1.59783, 1.60906, 1.61911, 1.62815,
      1.63633, 1.64377, 1.65056, 1.65679, 1.66252, 1.66781, 1.6727, 1.67725
    };
    for (int k = 11; k <= 28; k++) {
      int n = 1 << k;
      double scale = n * Math.log(n);
      assertEquals(clairvoyant[k - 11], ExpectedCost.CLAIRVOYANT.comparisons(n) / scale, 5e-6);
      assertEquals(count[k - 11], ExpectedCost.COUNT.comparisons(n) / scale, 5e-6);
    }
  }

  @Test
  void refusesWhatIsOutOfRange() {
    ExpectedCost cost = ExpectedCost.COUNT;
    Exception e = assertThrows(IllegalArgumentException.class, () -> cost.exactComparisons(20_001));
    assertTrue(e.getMessage().contains("20001") && e.getMessage().contains("20000"));
    assertThrows(IllegalArgumentException.class, () -> cost.exactPartitionComparisons(-1));
    assertThrows(IllegalArgumentException.class, () -> cost.comparisons(-1));
    assertThrows(IllegalArgumentException.class, () -> cost.asymptoticComparisons(0));
  }

  @Test
  void fractionsAreInLowestTerms() {
    Rational three = ExpectedCost.COUNT.exactComparisons(3);
    assertEquals(BigInteger.valueOf(8), three.numerator());
    assertEquals(BigInteger.valueOf(3), three.denominator());
    assertEquals("8/3", three.toString());
    assertEquals("0", ExpectedCost.COUNT.exactComparisons(1).toString());
  }

  @ParameterizedTest
  @EnumSource
  void theDistributionIsThatOfAllPermutations(ExpectedCost cost) {
    ReferenceSort sort =
        cost == ExpectedCost.COUNT ? ReferenceSort.COUNT : ReferenceSort.CLAIRVOYANT;
    for (int n = 0; n <= 8; n++) {
      SortedMap<Long, BigInteger> counted = new TreeMap<>();
      Experiment.Result all =
          Experiment.of(
                  (a, c) ->
                      counted.merge(sort.sort(a, c).comparisons(), BigInteger.ONE, BigInteger::add))
              .allPermutations(n);
      assertEquals(counted, cost.distribution(n));
      assertEquals(all.variance(), cost.exactVariance(n).doubleValue(), 1e-12);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theLongestDistributionHasTheMeanOfTheTheorem(ExpectedCost cost) {
    BigInteger all = BigIntegerMath.factorial(40);
    SortedMap<Long, BigInteger> counts = cost.distribution(40);
    assertEquals(all, counts.values().stream().reduce(BigInteger.ZERO, BigInteger::add));
    assertEquals(
        cost.exactComparisons(40),
        counts.entrySet().stream()
            .map(e -> Rational.of(e.getValue(), all).times(e.getKey(), 1))
            .reduce(Rational.ZERO, Rational::plus));
  }

  @Test
  void theVarianceOfCountIsTheKnownOne() {
    assertEquals("{6=30, 7=54, 8=24, 9=4, 10=8}", ExpectedCost.COUNT.distribution(5).toString());
    assertEquals(Rational.of(25, 48), ExpectedCost.COUNT.exactVariance(4));
    assertEquals(Rational.of(13_794_017, 1_587_600), ExpectedCost.COUNT.exactVariance(10));
  }

  @Test
  void fractionsHaveArithmeticAndAnOrder() {
    Rational half = Rational.of(-2, -4);
    Rational third = Rational.of(1, 3);
    assertEquals(
        "[5/6, 1/6, 1/6, -3/2]",
        List.of(
                half.plus(third),
                half.minus(third),
                half.times(third),
                half.dividedBy(third.negate()))
            .toString());
    assertTrue(half.compareTo(third) > 0 && Rational.of(1, -2).compareTo(third) < 0);
    assertThrows(ArithmeticException.class, () -> half.dividedBy(Rational.ZERO));
  }
}
