package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuantilesTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void interpolatesAsRDoes() {
    int[] a = IntStream.rangeClosed(1, 100).map(i -> 101 - i).toArray();
    assertArrayEquals(
        new double[] {99.01, 50.5, 1, 100, 50.5},
        Selection.quantiles(a, 0.99, 0.5, 0, 1, 0.5),
        1e-12);
    assertEquals(0, Selection.quantiles(a).length);
    assertArrayEquals(new double[] {7, 7}, Selection.quantiles(new long[] {7}, 0, 0.3));
  }

  @Test
  void agreesWithASortedCopyAndLeavesTheArray() {
    double[] fractions = {0.9, 0, 0.25, 0.5, 0.5001, 0.999, 1, 1.0 / 3};
    for (Pattern pattern : Pattern.values()) {
      for (int n : new int[] {1, 2, 17, 300, 100_000}) {
        int[] ints = pattern.ints(n, n);
        long[] longs = IntStream.of(ints).asLongStream().toArray();
        double[] doubles = IntStream.of(ints).asDoubleStream().toArray();
        double[] sorted = doubles.clone();
        Arrays.sort(sorted);
        double[] expected =
            DoubleStream.of(fractions)
                .map(
                    p -> {
                      int below = (int) (p * (n - 1));
                      double step = sorted[Math.min(below + 1, n - 1)] - sorted[below];
                      return sorted[below] + (p * (n - 1) - below) * step;
                    })
                .toArray();
        assertArrayEquals(expected, Selection.quantiles(ints, fractions), 1e-5, pattern.label());
        assertArrayEquals(expected, Selection.quantiles(longs, fractions), 1e-5, pattern.label());
        assertArrayEquals(expected, Selection.quantiles(doubles, fractions), 1e-5, pattern.label());
        assertArrayEquals(pattern.ints(n, n), ints);
        assertArrayEquals(IntStream.of(ints).asLongStream().toArray(), longs);
        assertArrayEquals(IntStream.of(ints).asDoubleStream().toArray(), doubles);
      }
    }
  }

  @Test
  void aFractionThatIsARankButForRoundingGivesTheValueAtThatRank() {
    for (int last : new int[] {3, 49, 100, 1_000}) {
      for (int rank = 0; rank <= last; rank++) {
        double[] a = new double[last + 1];
        Arrays.fill(a, 0, rank, -INFINITY);
        Arrays.fill(a, rank, last + 1, INFINITY);
        a[rank] = 55;
        double[] fractions = {(double) rank / last, 1 - (double) (last - rank) / last};
        assertArrayEquals(new double[] {55, 55}, Selection.quantiles(a, fractions));
      }
    }
    assertArrayEquals(
        new double[] {0x1p-60, 1 - 0x1p-40},
        Selection.quantiles(new int[] {0, 1}, 0x1p-60, 1 - 0x1p-40));
  }

  @Test
  void floatsGiveWhatTheirDoublesGive() {
    float[] floats = Pattern.GAUSSIAN.floats(1_000, 1);
    floats[7] = Float.POSITIVE_INFINITY;
    double[] doubles = IntStream.range(0, floats.length).mapToDouble(i -> floats[i]).toArray();
    double[] fractions = {0, 0.3, 0.5, 0.9995};
    assertArrayEquals(
        Selection.quantiles(doubles, fractions), Selection.quantiles(floats, fractions));
    assertArrayEquals(
        new double[] {Double.NaN}, Selection.quantiles(new float[] {Float.NaN, 1}, 0));
  }

  @Test
  void oneNanAnywhereMakesAllNan() {
    for (int n : new int[] {1, 2, 40, 3_000}) {
      for (int at = 0; at < n; at += 1 + n / 7) {
        double[] a = Pattern.RANDOM.doubles(n, 1);
        a[n / 2] = INFINITY;
        a[at] = Double.longBitsToDouble(-1);
        assertArrayEquals(new double[] {Double.NaN, Double.NaN}, Selection.quantiles(a, 0, 0.4));
      }
    }
  }

  @Test
  void infinitiesStayAndNothingOverflows() {
    assertArrayEquals(
        new double[] {-INFINITY, -INFINITY, 1, INFINITY, INFINITY, INFINITY},
        Selection.quantiles(
            new double[] {INFINITY, 1, -INFINITY, INFINITY, -INFINITY},
            0.1,
            0.4,
            0.5,
            0.6,
            0.9,
            1));
    double max = Double.MAX_VALUE;
    assertArrayEquals(
        new double[] {0, max / 2, max},
        Selection.quantiles(new double[] {max, -max}, 0.5, 0.75, 1),
        max / 1e15);
    assertArrayEquals(
        new double[] {-0.5},
        Selection.quantiles(new int[] {Integer.MAX_VALUE, Integer.MIN_VALUE}, 0.5));
    assertArrayEquals(
        new double[] {0x1p62},
        Selection.quantiles(new long[] {Long.MAX_VALUE, Long.MIN_VALUE}, 0.75));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.01, 1.01, 50, Double.NaN})
  void namesABadFraction(double fraction) {
    Exception e =
        assertThrows(
            IllegalArgumentException.class,
            () -> Selection.quantiles(new int[] {1}, 0.5, fraction));
    assertTrue(e.getMessage().contains(" " + fraction + " "), e.getMessage());
  }

  @Test
  void refusesNoValues() {
    assertThrows(IllegalArgumentException.class, () -> Selection.quantiles(new int[0], 0.5));
    assertThrows(IllegalArgumentException.class, () -> Selection.quantiles(new long[0], 0.5));
    assertThrows(IllegalArgumentException.class, () -> Selection.quantiles(new double[0]));
  }
}
