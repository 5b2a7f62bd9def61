package org.dpqs.internal.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dpqs.patterns.Grid;
import org.dpqs.patterns.Kind;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Shape;
import org.junit.jupiter.api.Test;

/** What the contract suites cannot ask of this sort: when it declines, and its fallback. */
class YoungSortTest {
  @Test
  void sortsEveryShapeBetweenGuards() {
    for (int n : new int[] {2, 3, 22, 23, 24, 60, 1_000, 70_000}) {
      List<Shape> shapes = new ArrayList<>(List.of(Pattern.values()));
      shapes.addAll(Grid.upTo(Math.min(n, 200)));
      for (Shape shape : shapes) {
        long[] longs = shape.longs(n, 1);
        long[] expectedLongs = longs.clone();
        Arrays.sort(expectedLongs, 1, n - 1);
        if (LongYoungSort.trySort(longs, 1, n - 1)) {
          assertArrayEquals(expectedLongs, longs);
        } else {
          assertTrue(n > 1_000 && shape.kind() != Kind.RANDOM, shape.label());
          assertArrayEquals(shape.longs(n, 1), longs, "what it declines is left as it was");
        }

        float[] floats = shape.floats(Math.min(n, 1_000), 1);
        floats[0] = -0f;
        floats[1] = Float.NaN;
        float[] expectedFloats = floats.clone();
        Arrays.sort(expectedFloats);
        assertTrue(FloatYoungSort.trySort(floats, 0, floats.length));
        assertArrayEquals(expectedFloats, floats);
      }
    }
  }

  @Test
  void handsOnARangeThatHasGoneTooDeep() {
    for (int depth = 0; depth < 3; depth++) {
      int[] a = Pattern.RANDOM.ints(1_000, 1);
      IntYoungSort.sort(a, 0, a.length, depth);
      assertArrayEquals(IntStream.of(Pattern.RANDOM.ints(1_000, 1)).sorted().toArray(), a);
    }
  }
}
