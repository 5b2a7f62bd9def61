package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Unsigned order and distinct values. */
class IntegerSortsTest {
  private static final int[] LENGTHS = {0, 1, 2, 13, 30, 300, 20_000};
  private static final int GUARD = 3;

  @Test
  void sortsUnsignedWithinTheRange() {
    for (Pattern pattern : Pattern.values()) {
      for (int n : LENGTHS) {
        int[] ints = pattern.ints(n + 2 * GUARD, 1);
        Integer[] boxedInts = IntStream.of(ints).boxed().toArray(Integer[]::new);
        Arrays.sort(boxedInts, GUARD, GUARD + n, Integer::compareUnsigned);
        DualPivot.sortUnsigned(ints, GUARD, GUARD + n);
        assertArrayEquals(boxedInts, IntStream.of(ints).boxed().toArray());
        long[] longs = pattern.longs(n + 2 * GUARD, 1);
        Long[] boxedLongs = LongStream.of(longs).boxed().toArray(Long[]::new);
        Arrays.sort(boxedLongs, GUARD, GUARD + n, Long::compareUnsigned);
        DualPivot.sortUnsigned(longs, GUARD, GUARD + n);
        assertArrayEquals(boxedLongs, LongStream.of(longs).boxed().toArray());
      }
    }
  }

  @Test
  void keepsEachValueOnceWithinTheRange() {
    for (Pattern pattern : Pattern.values()) {
      for (int n : LENGTHS) {
        int to = GUARD + n;
        int[] ints = pattern.ints(to + GUARD, 1);
        long[] before = IntStream.of(ints).asLongStream().toArray();
        long[] longs = before.clone();
        long[] expected = Arrays.stream(before, GUARD, to).sorted().distinct().toArray();
        assertEquals(GUARD + expected.length, DualPivot.sortDistinct(ints, GUARD, to));
        assertEquals(GUARD + expected.length, DualPivot.sortDistinct(longs, GUARD, to));
        for (long[] after : List.of(longs, IntStream.of(ints).asLongStream().toArray())) {
          assertArrayEquals(expected, Arrays.copyOfRange(after, GUARD, GUARD + expected.length));
          assertTrue(Arrays.equals(before, 0, GUARD, after, 0, GUARD));
          assertTrue(Arrays.equals(before, to, to + GUARD, after, to, to + GUARD));
        }
      }
    }
  }

  @Test
  void wholeArrays() {
    int[] ints = {-1, 5, Integer.MIN_VALUE, 0, 5};
    long[] longs = {-1, 5, Long.MIN_VALUE, 0, 5};
    DualPivot.sortUnsigned(ints);
    DualPivot.sortUnsigned(longs);
    assertArrayEquals(new int[] {0, 5, 5, Integer.MIN_VALUE, -1}, ints);
    assertArrayEquals(new long[] {0, 5, 5, Long.MIN_VALUE, -1}, longs);
    assertArrayEquals(
        new int[] {Integer.MIN_VALUE, -1, 0, 5}, Arrays.copyOf(ints, DualPivot.sortDistinct(ints)));
    assertArrayEquals(
        new long[] {Long.MIN_VALUE, -1, 0, 5}, Arrays.copyOf(longs, DualPivot.sortDistinct(longs)));
    assertEquals(0, DualPivot.sortDistinct(new int[0]));
  }

  @Test
  void badRangesFailAsInSort() {
    for (int[] range : new int[][] {{2, 1}, {-1, 2}, {0, 4}, {5, 4}}) {
      int from = range[0];
      int to = range[1];
      Exception expected =
          assertThrows(RuntimeException.class, () -> Arrays.sort(new int[3], from, to));
      for (Executable call :
          List.<Executable>of(
              () -> DualPivot.sortUnsigned(new int[3], from, to),
              () -> DualPivot.sortUnsigned(new long[3], from, to),
              () -> DualPivot.sortDistinct(new int[3], from, to),
              () -> DualPivot.sortDistinct(new long[3], from, to))) {
        assertEquals(expected.toString(), assertThrows(RuntimeException.class, call).toString());
      }
    }
  }
}
