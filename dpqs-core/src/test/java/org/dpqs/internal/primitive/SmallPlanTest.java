package org.dpqs.internal.primitive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dpqs.patterns.Grid;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Shape;
import org.junit.jupiter.api.Test;

/** The plan of a young JVM, by itself. */
class SmallPlanTest {
  @Test
  void sortsEveryShapeBetweenGuards() {
    for (int n : new int[] {2, 3, 26, 27, 28, 60, 1_000, 70_000}) {
      List<Shape> shapes = new ArrayList<>(List.of(Pattern.values()));
      shapes.addAll(Grid.upTo(Math.min(n, 200)));
      for (Shape shape : shapes) {
        long[] longs = shape.longs(n, 1);
        long[] expectedLongs = longs.clone();
        Arrays.sort(expectedLongs, 1, n - 1);
        LongSmallPlan.sort(longs, 1, n - 1);
        assertArrayEquals(expectedLongs, longs);

        float[] floats = shape.floats(Math.min(n, 1_000), 1);
        floats[0] = -0f;
        floats[1] = Float.NaN;
        float[] expectedFloats = floats.clone();
        Arrays.sort(expectedFloats);
        FloatSmallPlan.sort(floats, 0, floats.length);
        assertArrayEquals(expectedFloats, floats);
      }
    }
  }

  @Test
  void aCommonValueMayBeTheLeastOrTheGreatest() {
    Random random = new Random(1);
    for (int common : new int[] {Integer.MIN_VALUE, Integer.MAX_VALUE}) {
      int[] a = random.ints(500).map(x -> x % 4 == 0 ? x : common).toArray();
      int[] expected = IntStream.of(a).sorted().toArray();
      IntSmallPlan.sort(a, 0, a.length);
      assertArrayEquals(expected, a);
    }
    for (double common : new double[] {-Double.MAX_VALUE, -Double.MIN_VALUE, 0, Double.MAX_VALUE}) {
      double[] a = random.ints(500, -8, 8).mapToDouble(x -> x % 4 == 0 ? x : common).toArray();
      double[] expected = Arrays.stream(a).sorted().toArray();
      DoubleSmallPlan.sort(a, 0, a.length);
      assertArrayEquals(expected, a);
    }
  }

  @Test
  void handsOnARangeThatHasGoneTooDeep() {
    for (int depth = 0; depth < 3; depth++) {
      int[] a = Pattern.RANDOM.ints(1_000, 1);
      IntSmallPlan.sort(a, 0, a.length, depth);
      assertArrayEquals(IntStream.of(Pattern.RANDOM.ints(1_000, 1)).sorted().toArray(), a);
    }
  }

  @Test
  void tellsValuesThatRepeatFromOthers() {
    int n = 200_000;
    for (Pattern pattern : List.of(Pattern.ZIPF, Pattern.DISTINCT_1024, Pattern.MOSTLY_ZERO)) {
      assertTrue(DoubleSmallPlan.seemsToRepeat(pattern.doubles(n, 1), 0, n), pattern.label());
    }
    for (Pattern pattern : List.of(Pattern.RANDOM, Pattern.GAUSSIAN, Pattern.ASCENDING)) {
      assertFalse(DoubleSmallPlan.seemsToRepeat(pattern.doubles(n, 1), 0, n), pattern.label());
    }
  }
}
