package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

class SortRowsTest {
  /** Beyond one part, so that it is split. */
  private static final int LONG = 70_000;

  /**
   * Rows that are only their ids, in a range that may be anywhere. It fails on a call that is not
   * allowed.
   */
  private static final class Storage {
    final int from;
    final int[] ids;
    long comparisons;

    Storage(int from, int size) {
      this.from = from;
      this.ids = IntStream.range(0, size).toArray();
    }

    int id(int row) {
      return ids[row - from];
    }

    PrimitiveComparator.OfInt byIds(IntBinaryOperator order) {
      return (i, j) -> {
        assertTrue(i != j, "a row meets itself");
        comparisons++;
        return order.applyAsInt(id(i), id(j));
      };
    }

    void sort(PrimitiveComparator.OfInt order) {
      ColumnSort.sortRows(
          from,
          from + ids.length,
          order,
          (i, j) -> {
            assertTrue(i != j, "a row is swapped with itself");
            int id = id(i);
            ids[i - from] = id(j);
            ids[j - from] = id;
          });
    }

    void assertWhole() {
      assertArrayEquals(
          IntStream.range(0, ids.length).toArray(), IntStream.of(ids).sorted().toArray());
    }

    void assertSortedBy(long[] keys, String name) {
      assertWhole();
      assertTrue(
          IntStream.range(1, ids.length).allMatch(i -> keys[ids[i - 1]] <= keys[ids[i]]), name);
    }

    /** An order of the ids, as a lambda and as the second key of a {@link RowComparator}. */
    static List<Function<Storage, PrimitiveComparator.OfInt>> forms(IntBinaryOperator order) {
      return List.of(
          rows -> rows.byIds(order),
          rows -> RowComparator.comparingLong(row -> 0).thenComparing(rows.byIds(order)));
    }
  }

  @Test
  void everyPatternByKeysAndByALambda() {
    int turn = 0;
    for (Pattern pattern : Pattern.values()) {
      for (int n : new int[] {0, 1, 2, 33, 900, LONG}) {
        long[] keys = pattern.longs(n, 1);
        Storage rows = new Storage(turn % 2 == 0 ? 7 : Integer.MAX_VALUE - n, n);
        rows.sort(
            turn++ % 5 < 2
                ? rows.byIds((x, y) -> Long.compare(keys[x], keys[y]))
                : RowComparator.comparingLong(row -> keys[rows.id(row)] >> 8)
                    .thenComparing(RowComparator.comparing(row -> keys[rows.id(row)])));
        rows.assertSortedBy(keys, pattern + " " + n);
      }
    }
  }

  @Test
  void anEmptyRangeAtTheGreatestIndexAndSortedRowsAreLeftAlone() {
    ColumnSort.Swapper never = (i, j) -> fail("a swap");
    ColumnSort.sortRows(
        Integer.MAX_VALUE, Integer.MAX_VALUE, (i, j) -> fail("a comparison"), never);
    ColumnSort.sortRows(0, LONG, (i, j) -> Integer.compare(i / 3, j / 3), never);
  }

  @Test
  void theSameInputGivesTheSameResult() {
    long[] keys = Pattern.DISTINCT_100.longs(LONG, 1);
    for (var form : Storage.forms((x, y) -> Long.compare(keys[x], keys[y]))) {
      Storage first = new Storage(0, LONG);
      Storage second = new Storage(0, LONG);
      first.sort(form.apply(first));
      second.sort(form.apply(second));
      assertArrayEquals(first.ids, second.ids);
    }
  }

  @Test
  void anExceptionComesOutAndCostsNoRow() {
    long[] keys = Pattern.RANDOM.longs(LONG, 1);
    RuntimeException thrown = new IllegalStateException();
    for (int calls = 1; calls < 10 * LONG; calls *= 7) {
      int[] left = {0};
      for (var form :
          Storage.forms(
              (x, y) -> {
                if (--left[0] == 0) {
                  throw thrown;
                }
                return Long.compare(keys[x], keys[y]);
              })) {
        left[0] = calls;
        Storage rows = new Storage(3, LONG);
        assertSame(
            thrown, assertThrows(IllegalStateException.class, () -> rows.sort(form.apply(rows))));
        rows.assertWhole();
      }
    }
  }

  @Test
  void anOrderThatContradictsItselfEndsSoonAndCostsNoRow() {
    Random random = new Random(1);
    int[] keys = Pattern.RANDOM.ints(LONG, 1);
    for (IntBinaryOperator order :
        List.<IntBinaryOperator>of(
            (x, y) -> -1,
            (x, y) -> x == 1 ? -1 : 1,
            (x, y) -> random.nextInt(3) - 1,
            (x, y) -> keys[x] - keys[y],
            (x, y) -> x % 50 == 0 || y % 50 == 0 ? 0 : Integer.compare(keys[x] % 3, keys[y] % 3))) {
      for (var form : Storage.forms(order)) {
        for (int n : new int[] {40, 700, LONG}) {
          Storage rows = new Storage(5, n);
          HostileOrderTest.allowingAReport(() -> rows.sort(form.apply(rows)));
          rows.assertWhole();
          assertTrue(
              rows.comparisons < 6 * n * Math.log(n) / Math.log(2), rows.comparisons + " for " + n);
        }
      }
    }
  }

  /**
   * McIlroy's adversary fixes a key only when it must, and then as the least of those that are
   * open.
   */
  @Test
  void anAdversaryMeetsHeapsortOnASmallStack() {
    long[] keys = new long[LONG];
    Arrays.fill(keys, Long.MAX_VALUE);
    keys[0] = 1;
    keys[1] = 0;
    int[] state = {2, 0}; // The next key, and the open row that was seen last.
    Storage rows = new Storage(0, LONG);
    Threads.onSmallStack(
        () ->
            rows.sort(
                rows.byIds(
                    (x, y) -> {
                      if (keys[x] == Long.MAX_VALUE && keys[y] == Long.MAX_VALUE) {
                        keys[x == state[1] ? x : y] = state[0]++;
                      }
                      state[1] =
                          keys[x] == Long.MAX_VALUE ? x : keys[y] == Long.MAX_VALUE ? y : state[1];
                      return Long.compare(keys[x], keys[y]);
                    })));
    rows.assertSortedBy(keys, "adversary");
    double each = rows.comparisons / (LONG * Math.log(LONG) / Math.log(2));
    assertTrue(2 < each && each < 6, each + " n log n");
  }

  @Test
  void aKeyThatMovesSorts() {
    long[] keys = Pattern.PERMUTATION.longs(LONG, 1);
    long[] clock = {0};
    Storage rows = new Storage(0, LONG);
    rows.sort(RowComparator.comparingLong(row -> 4 * keys[rows.id(row)] + clock[0]++));
    rows.assertSortedBy(keys, "ages");
  }

  @Test
  void badArgumentsAreRefusedBeforeTheFirstCall() {
    PrimitiveComparator.OfInt order = (i, j) -> fail("a comparison");
    ColumnSort.Swapper swapper = (i, j) -> fail("a swap");
    assertThrows(IllegalArgumentException.class, () -> ColumnSort.sortRows(-1, -2, order, swapper));
    assertThrows(
        ArrayIndexOutOfBoundsException.class, () -> ColumnSort.sortRows(-1, 5, order, swapper));
    assertEquals(
        "order",
        assertThrows(NullPointerException.class, () -> ColumnSort.sortRows(0, 0, null, swapper))
            .getMessage());
    assertEquals(
        "swapper",
        assertThrows(NullPointerException.class, () -> ColumnSort.sortRows(0, 0, order, null))
            .getMessage());
  }

  /** Sorts records outside the heap, which has no room for an int for each. */
  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      int n = 1_500_000;
      ByteBuffer data = ByteBuffer.allocateDirect(8 * n);
      for (PrimitiveComparator.OfInt order :
          List.<PrimitiveComparator.OfInt>of(
              RowComparator.comparingLong(row -> data.getLong(8 * row) >> 60)
                  .thenComparing(
                      RowComparator.comparing(
                          row -> data.getLong(8 * row), Comparator.comparingLong(x -> x))),
              (i, j) -> Long.compare(data.getLong(8 * i), data.getLong(8 * j)))) {
        IntStream.range(0, n).forEach(row -> data.putLong(8 * row, row * 0x9E3779B97F4A7C15L));
        ColumnSort.sortRows(
            0,
            n,
            order,
            (i, j) -> {
              long x = data.getLong(8 * i);
              data.putLong(8 * i, data.getLong(8 * j)).putLong(8 * j, x);
            });
        assertTrue(
            IntStream.range(1, n).allMatch(i -> data.getLong(8 * i - 8) < data.getLong(8 * i)));
      }
      System.out.println("done");
    }
  }

  @Test
  void theHeapMayBeSmallerThanAnIndexOfTheRows() throws Exception {
    assertEquals(
        "done",
        ChildJvm.run(Child.class, "", "-Xmx5m", "-XX:MaxDirectMemorySize=16m", "-XX:+UseSerialGC")
            .strip());
  }
}
