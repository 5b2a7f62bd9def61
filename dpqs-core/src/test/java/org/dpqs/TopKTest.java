package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

class TopKTest {
  private final Random random = new Random(1);

  private void check(PrimitiveType type, Object a) {
    int n = Array.getLength(a);
    Object before = PrimitiveType.copy(a);
    long[] ranks = PrimitiveType.ranks(a);
    Comparator<Integer> nansLast = Comparator.comparing(i -> Double.isNaN(Array.getDouble(a, i)));
    int from = random.nextInt(n / 4 + 1);
    int to = n - random.nextInt(n / 4 + 1);
    for (String method : List.of("least", "greatest")) {
      int[] all =
          IntStream.range(0, n)
              .boxed()
              .sorted(
                  nansLast.thenComparingLong(i -> method.equals("least") ? ranks[i] : ~ranks[i]))
              .mapToInt(i -> i)
              .toArray();
      for (int k : new int[] {0, 1, 10, 100, 300, n / 2, n, Integer.MAX_VALUE}) {
        assertArrayEquals(
            Arrays.copyOf(all, Math.min(k, n)), (int[]) type.call(TopK.class, method, a, k));
        int[] inRange = IntStream.of(all).filter(i -> from <= i && i < to).limit(k).toArray();
        assertArrayEquals(inRange, (int[]) type.call(TopK.class, method, a, from, to, k));
        if (method.equals("least")) {
          assertArrayEquals(
              inRange, TopK.least(from, to, k, (x, y) -> Long.compare(ranks[x], ranks[y])));
        }
      }
    }
    assertTrue(Objects.deepEquals(before, a));
  }

  @Test
  void everyPatternOfEveryType() {
    for (PrimitiveType type : PrimitiveType.WIDE) {
      for (Pattern pattern : Pattern.values()) {
        for (int n : new int[] {0, 1, 40, 2_000}) {
          check(type, type.generate(pattern, n, 1));
        }
      }
    }
  }

  @Test
  void anySpecialValueCanBeTheBound() {
    for (PrimitiveType type : PrimitiveType.WIDE) {
      int count = Array.getLength(type.extremes());
      for (int common = 0; common < count; common++) {
        for (int rare = 0; rare < count; rare++) {
          int[] picks = new int[700];
          Arrays.fill(picks, common);
          for (int i = 0; i < 6; i++) {
            picks[400 + random.nextInt(300)] = rare;
          }
          check(type, type.pick(type.extremes(), picks));
        }
      }
      check(type, type.pick(type.extremes(), random.ints(2_000, 0, count).toArray()));
    }
  }

  @Test
  void aComparatorIsCalledAboutOnceForEachRow() {
    for (Pattern pattern : List.of(Pattern.RANDOM, Pattern.ASCENDING, Pattern.ALL_EQUAL)) {
      long[] keys = pattern.longs(100_000, 1);
      int[] calls = {0};
      TopK.least(0, keys.length, 10, (x, y) -> ++calls[0] > 0 ? Long.compare(keys[x], keys[y]) : 0);
      assertTrue(calls[0] < 1.1 * keys.length, pattern + ": " + calls[0]);
    }
  }

  @Test
  void theBestThreeTakeAtMostTwoCallsForEachRow() {
    for (Pattern pattern : Pattern.values()) {
      for (int n : new int[] {50, 51, 250, 5_000}) {
        for (int sign : new int[] {1, -1}) {
          long[] keys = pattern.longs(n, n);
          int[] calls = {0};
          TopK.least(0, n, 3, (x, y) -> ++calls[0] > 0 ? sign * Long.compare(keys[x], keys[y]) : 0);
          assertTrue(calls[0] <= 2 * n, pattern + " " + n + ": " + calls[0]);
        }
      }
    }
  }

  @Test
  void aComparatorThatContradictsItselfGivesDistinctRows() {
    for (PrimitiveComparator.OfInt c :
        List.<PrimitiveComparator.OfInt>of((x, y) -> -1, (x, y) -> 1, (x, y) -> random.nextInt())) {
      for (int k : new int[] {1, 3, 50, 500}) {
        HostileOrderTest.allowingAReport(
            () ->
                assertEquals(
                    k,
                    IntStream.of(TopK.least(7, 5_000, k, c))
                        .filter(row -> row >= 7)
                        .distinct()
                        .count()));
      }
    }
  }

  @Test
  void everyKindOfFirstKeyGivesTheFrontOfAStableSort() {
    for (Pattern pattern :
        List.of(Pattern.RANDOM, Pattern.DISTINCT_5, Pattern.ASCENDING_TIES, Pattern.DESCENDING)) {
      int n = 1_500;
      long[] keys = pattern.longs(n, 1);
      Arrays.setAll(
          keys, row -> row % 97 == 0 ? Long.MAX_VALUE : row % 89 == 0 ? Long.MIN_VALUE : keys[row]);
      RowComparator number = RowComparator.comparingLong(row -> keys[row]);
      RowComparator text =
          RowComparator.comparing(row -> Long.toString(keys[row]), Orderings.alphanumeric());
      for (RowComparator first :
          List.of(
              number,
              number.nullsLast(row -> row % 7 == 0),
              number.nullsFirst(row -> row % 200 == 0),
              RowComparator.comparingDouble(row -> (double) keys[row]),
              RowComparator.comparing(row -> keys[row]),
              text,
              text.nullsFirst(row -> row % 200 == 0))) {
        for (RowComparator c :
            List.of(first, first.reversed(), first.thenComparingLong(row -> -row))) {
          int[] all = IntStream.range(0, n).boxed().sorted(c::compare).mapToInt(i -> i).toArray();
          for (int k : new int[] {1, 2, 30, 128, 129, 900}) {
            assertArrayEquals(Arrays.copyOf(all, k), TopK.least(0, n, k, c));
          }
        }
      }
    }
  }

  /**
   * Searches until its comparators have their copies, and prints by whose loader they are called.
   */
  static final class Child {
    private static Class<?> caller;

    private Child() {}

    private static long key(int row) {
      if (row == 0) {
        caller =
            StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(
                    frames ->
                        frames
                            .filter(frame -> frame.getClassName().endsWith(".RowTop"))
                            .findFirst())
                .orElseThrow()
                .getDeclaringClass();
      }
      return Math.abs(row - 500);
    }

    public static void main(String[] args) {
      for (PrimitiveComparator.OfInt c :
          List.<PrimitiveComparator.OfInt>of(
              (x, y) -> Long.compare(key(x), key(y)),
              RowComparator.comparingLong(Child::key),
              (x, y) -> (int) (key(x) - key(y)))) {
        for (int k : new int[] {3, 200, 3, 200, 3, 200}) {
          assertArrayEquals(
              new int[] {500, 499, 501}, Arrays.copyOf(TopK.least(0, 1_000_000, k, c), 3));
        }
        System.out.print(
            caller.getClassLoader() == TopK.class.getClassLoader() ? "shared " : "copy ");
      }
    }
  }

  @Test
  void aBusyClassGetsACopyOnceThereAreSeveral() throws Exception {
    assertEquals("shared copy copy", ChildJvm.run(Child.class, "").strip());
  }

  @Test
  void aRangeMayEndAtTheGreatestInt() {
    int end = Integer.MAX_VALUE;
    assertArrayEquals(
        new int[] {end - 1, end - 2},
        TopK.least(end - 1_000, end, 2, RowComparator.comparingLong(row -> -row)));
  }

  @Test
  @DisabledIfSystemProperty(
      named = "dpqs.engine",
      matches = "vector",
      disabledReason = "cold vector code boxes")
  void memoryGrowsWithKAndNotWithTheLength() {
    float[] scores = Pattern.ASCENDING.floats(1_000_000, 1);
    TopK.greatest(scores, 10);
    long bytes = Threads.bytesAllocatedBy(() -> TopK.greatest(scores, 10));
    assertTrue(bytes < 400_000, bytes + " bytes");
  }

  @Test
  void badArgumentsAreRefused() {
    int[] a = {2, 1};
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> TopK.least(a, -1))
            .getMessage()
            .contains("k = -1"));
    assertThrows(IllegalArgumentException.class, () -> TopK.greatest(a, 2, 1, 1));
    assertThrows(ArrayIndexOutOfBoundsException.class, () -> TopK.greatest(a, 0, 3, 0));
    assertThrows(IllegalArgumentException.class, () -> TopK.least(0, 0, -1, Integer::compare));
    assertThrows(IllegalArgumentException.class, () -> TopK.least(1, 0, 1, Integer::compare));
    assertThrows(
        ArrayIndexOutOfBoundsException.class, () -> TopK.least(-1, 0, 1, Integer::compare));
    assertThrows(NullPointerException.class, () -> TopK.least(0, 0, 1, null));
  }
}
