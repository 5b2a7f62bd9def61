package org.dpqs.internal.column;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dpqs.Threads;
import org.dpqs.patterns.Kind;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

/** The guards of the sort of columns. */
class TableTest {
  private static final int N = 200_000;

  /** A column that counts the keys that are read, and may be told of each that is read singly. */
  private static final class Watched implements Column.Key {
    final long[] a;
    final LongColumn column;
    IntToLongFunction single;
    long reads;

    Watched(long[] a) {
      this.a = a;
      this.column = new LongColumn(a, false);
      this.single = row -> a[row];
    }

    @Override
    public void read(int from, int to, long[] keys, int at) {
      reads += to - from;
      column.read(from, to, keys, at);
    }

    @Override
    public long read(int row) {
      reads++;
      return single.applyAsLong(row);
    }

    @Override
    public int listFrom(long least, int from, int to, int[] rows) {
      reads += to - from;
      return column.listFrom(least, from, to, rows);
    }

    @Override
    public int listBelow(long limit, int from, int to, int[] rows) {
      reads += to - from;
      return column.listBelow(limit, from, to, rows);
    }

    @Override
    public Object array() {
      return a;
    }

    @Override
    public int length() {
      return a.length;
    }

    @Override
    public void swap(int i, int j, int step, int count) {
      column.swap(i, j, step, count);
    }

    @Override
    public void swapListed(int[] rows, int count, int target, int step) {
      column.swapListed(rows, count, target, step);
    }

    @Override
    public void gather(int from, int to, long[] words, int at, int mask, long[] spare) {
      column.gather(from, to, words, at, mask, spare);
    }
  }

  @Test
  void sortedInputAndFewValuesTakeLittleWork() {
    for (Pattern pattern :
        List.of(
            Pattern.ASCENDING_TIES,
            Pattern.DESCENDING,
            Pattern.ALL_EQUAL,
            Pattern.MOSTLY_ZERO,
            Pattern.DISTINCT_2)) {
      Watched key = new Watched(pattern.longs(N, 1));
      Table.EMPTY.withKey(key).sort(0, N);
      assertArrayEquals(LongStream.of(pattern.longs(N, 1)).sorted().toArray(), key.a);
      assertTrue(
          key.reads <= (pattern.kind() == Kind.SORTED ? 1.01 : 4) * N, pattern + ": " + key.reads);
    }
  }

  @Test
  void anAdversaryMeetsHeapsortOnASmallStack() {
    long undecided = 1L << 40;
    Watched key =
        new Watched(
            LongStream.of(Pattern.PERMUTATION.longs(N, 1)).map(x -> x + undecided).toArray());
    Table table = Table.EMPTY.withKey(key);
    // Whatever the three samples see becomes the least so far. Heapsort then meets keys that stay.
    int[] sampled = {0};
    key.single =
        row -> {
          if (sampled[0] < 3 * 63) {
            key.a[row] = Math.min(key.a[row], sampled[0]++);
          }
          return key.a[row];
        };
    Table.EMPTY
        .withKey(new Watched(Pattern.RANDOM.longs(N, 1)))
        .sort(0, N); // It loads the classes.
    Threads.onSmallStack(() -> table.split(0, N, 0, 3, Scratch.borrow(N)));
    assertTrue(key.reads > 20L * N && key.reads < 6L * N * 18, "read " + key.reads);
    assertTrue(IntStream.range(1, N).allMatch(i -> key.a[i - 1] < key.a[i]));
  }

  @Test
  void theFallbackSortsByEveryKey() {
    long[] first = Pattern.DISTINCT_100.longs(30_000, 1);
    int[] second = IntStream.range(0, first.length).toArray();
    long[] input = first.clone();
    Table.EMPTY
        .withKey(new LongColumn(first, false))
        .withKey(new IntColumn(second, true))
        .split(0, first.length, 0, 0, Scratch.borrow(first.length));
    Integer[] expected = IntStream.range(0, first.length).boxed().toArray(Integer[]::new);
    Arrays.sort(
        expected, (x, y) -> input[x] != input[y] ? Long.compare(input[x], input[y]) : y - x);
    assertEquals(List.of(expected), IntStream.of(second).boxed().toList());
    assertArrayEquals(LongStream.of(input).sorted().toArray(), first);
  }

  @Test
  void selectingReadsEachKeyAFewTimes() {
    for (Pattern pattern : Pattern.values()) {
      Watched key = new Watched(pattern.longs(N, 1));
      long expected = LongStream.of(key.a).sorted().toArray()[N / 3];
      ColumnSelect.select(Table.EMPTY.withKey(key), 0, N, N / 3);
      assertEquals(expected, key.a[N / 3], pattern.label());
      assertTrue(key.reads <= 8L * N, pattern + ": " + key.reads);
    }
  }

  @Test
  void theFallbackOfSelectionFindsTheRowToo() {
    long[] keys = Pattern.RANDOM.longs(30_000, 1);
    long expected = LongStream.of(keys).sorted().toArray()[777];
    ColumnSelect.select(Table.EMPTY.withKey(new LongColumn(keys, false)), 0, keys.length, 777, 0);
    assertEquals(expected, keys[777]);
    assertTrue(LongStream.of(keys).limit(777).allMatch(key -> key <= expected));
  }
}
