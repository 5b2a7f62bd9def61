package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Primitive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.function.Executable;

class ColumnSortTest {
  private static ColumnSort add(ColumnSort sort, String method, Object column) throws Exception {
    return (ColumnSort) ColumnSort.class.getMethod(method, column.getClass()).invoke(sort, column);
  }

  /**
   * Selects in a range and sorts it by some keys, with the row numbers carried along as ints and as
   * objects.
   */
  private static void check(List<Object> keys, int descending, int from, int to) throws Exception {
    int length = Array.getLength(keys.get(0));
    List<Object> columns = keys.stream().map(PrimitiveType::copy).toList();
    ColumnSort sort = null;
    Comparator<Integer> order = Comparator.comparing(row -> row < 0);
    for (int i = 0; i < keys.size(); i++) {
      boolean down = (descending >> i & 1) == 1;
      sort = add(sort, (i == 0 ? "by" : "thenBy") + (down ? "Descending" : ""), columns.get(i));
      long[] ranks = PrimitiveType.ranks(keys.get(i));
      order = order.thenComparingLong(row -> down ? ~ranks[row] : ranks[row]);
    }
    int[] rows = IntStream.range(0, length).toArray();
    Integer[] boxed = IntStream.range(0, length).boxed().toArray(Integer[]::new);
    Integer[] expected = boxed.clone();
    Arrays.sort(expected, from, to, order);

    sort = sort.carrying(boxed).carrying(rows);
    for (int index :
        to > from
            ? new int[] {from + (to - from) / 2, from, from + Math.floorMod(descending, to - from)}
            : new int[0]) {
      sort.select(from, to, index - from);
      assertEquals(0, order.compare(expected[index], rows[index]));
      for (int i = from; i < to; i++) {
        assertTrue((i - index) * Integer.signum(order.compare(rows[i], rows[index])) >= 0);
      }
    }
    for (int i = 0; i < keys.size(); i++) { // The sort gets the input as it was.
      System.arraycopy(keys.get(i), 0, columns.get(i), 0, length);
    }
    Arrays.setAll(rows, i -> i);
    Arrays.setAll(boxed, i -> i);
    sort.sort(from, to);
    for (int i = 0; i < length; i++) {
      assertTrue((from <= i && i < to) ? order.compare(expected[i], rows[i]) == 0 : rows[i] == i);
      assertEquals(rows[i], boxed[i]);
    }
    assertEquals(length, IntStream.of(rows).distinct().count());
    for (int i = 0; i < keys.size(); i++) {
      PrimitiveType type = PrimitiveType.valueOf(Primitive.of(keys.get(i)).name());
      assertTrue(Objects.deepEquals(type.pick(keys.get(i), rows), columns.get(i)));
      PrimitiveType.assertSameElements(keys.get(i), columns.get(i), "the bits");
    }
  }

  @Test
  void everyPatternByOneKey() throws Exception {
    int turn = 0;
    for (Pattern pattern : Pattern.values()) {
      for (int n : new int[] {0, 1, 2, 21, 129, 3_000, 40_000}) {
        PrimitiveType type = PrimitiveType.WIDE.get(turn++ % 4);
        check(List.of(type.generate(pattern, n, 1)), turn / 4, 0, n);
      }
    }
  }

  @Property(seed = "1", tries = 400)
  void anyKeysInAnyRange(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    int n =
        random.nextInt(4) == 0
            ? 20_000 + random.nextInt(30_000)
            : random.nextInt(1 << random.nextInt(12));
    List<Object> keys = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      PrimitiveType type = PrimitiveType.WIDE.get(random.nextInt(4));
      int values = 1 + random.nextInt(Array.getLength(type.extremes()));
      keys.add(
          random.nextInt(3) == 0
              ? type.pick(type.extremes(), random.ints(n, 0, values).toArray())
              : type.generate(
                  List.of(Pattern.values()).get(random.nextInt(Pattern.values().length)), n, seed));
    }
    check(keys, random.nextInt(), random.nextInt(n / 9 + 1), n - random.nextInt(n / 9 + 1));
  }

  @Test
  void shortRangesOfKeysThatDifferOnlyInTheirLastBits() throws Exception {
    Random random = new Random(1);
    long[] centres = {0, 1L << 57, -(1L << 57), 1L << 58, Long.MAX_VALUE, random.nextLong()};
    for (int n = 0; n <= 34; n++) {
      for (int turn = 0; turn < 30; turn++) {
        int kinds = 1 + turn % centres.length;
        long[] keys =
            random
                .ints(n + 2, 0, kinds)
                .mapToLong(i -> centres[i] + random.nextInt(-9, 9))
                .toArray();
        check(List.of(keys, Pattern.RANDOM.doubles(n + 2, turn)), turn, 1, n + 1);
      }
    }
  }

  @Test
  void everyTypeOfArrayIsCarried() {
    for (int n : new int[] {50, 40_000}) {
      int[] keys = Pattern.PERMUTATION.ints(n, 1);
      short[] shorts = new short[n];
      char[] chars = new char[n];
      byte[] bytes = new byte[n];
      boolean[] flags = new boolean[n];
      for (int i = 0; i < n; i++) {
        shorts[i] = (short) keys[i];
        chars[i] = (char) keys[i];
        bytes[i] = (byte) keys[i];
        flags[i] = keys[i] % 3 == 0;
      }
      ColumnSort sort =
          ColumnSort.by(keys).carrying(shorts).carrying(chars).carrying(bytes).carrying(flags);
      sort.select(0, n, n / 3);
      sort.sort();
      for (int i = 0; i < n; i++) {
        assertEquals(
            List.of((short) i, (char) i, (byte) i, i % 3 == 0),
            List.of(shorts[i], chars[i], bytes[i], flags[i]));
      }
    }
  }

  @Test
  @Again.Vectors
  void theSameInputGivesTheSameResult() throws Exception {
    Class<?> young =
        YoungLibrary.dualPivot().getClassLoader().loadClass(ColumnSort.class.getName());
    DualPivot.warmUp();
    int[][] rows = {IntStream.range(0, 60_000).toArray(), IntStream.range(0, 60_000).toArray()};
    ColumnSort.by(Pattern.ZIPF.longs(60_000, 1)).carrying(rows[0]).sort();
    YoungLibrary.makeYoung();
    Object sort = young.getMethod("by", long[].class).invoke(null, Pattern.ZIPF.longs(60_000, 1));
    young.getMethod("sort").invoke(young.getMethod("carrying", int[].class).invoke(sort, rows[1]));
    assertArrayEquals(rows[0], rows[1]);
  }

  @Test
  void oneSortServesManyRangesOnManyThreads() {
    int[] keys = Pattern.RANDOM.ints(400_000, 1);
    float[] values = new float[keys.length + 5];
    int[] expected = keys.clone();
    for (int i = 0; i < keys.length; i++) {
      values[i] = (float) keys[i];
    }
    ColumnSort sort = ColumnSort.by(keys).carrying(values);
    Threads.inPool(
        32,
        () -> IntStream.range(0, 20_000).parallel().forEach(i -> sort.sort(20 * i, 20 * i + 20)));
    IntStream.range(0, 20_000).forEach(i -> Arrays.sort(expected, 20 * i, 20 * i + 20));
    assertArrayEquals(expected, keys);
    assertTrue(IntStream.range(0, keys.length).allMatch(i -> values[i] == (float) keys[i]));
  }

  @Test
  void badInputIsNamedBeforeAnythingMoves() {
    int[] keys = {3, 2, 1};
    long[] shorter = {2, 1};
    ColumnSort sort = ColumnSort.by(keys).carrying(shorter);
    assertNames(IllegalArgumentException.class, "length 2, but column 1 has length 3", sort::sort);
    assertNames(ArrayIndexOutOfBoundsException.class, "length 2", () -> sort.sort(0, 3));
    assertNames(ArrayIndexOutOfBoundsException.class, "-1", () -> sort.sort(-1, 2));
    assertNames(IllegalArgumentException.class, "fromIndex(9) > toIndex(8)", () -> sort.sort(9, 8));
    assertNames(IllegalArgumentException.class, "twice", () -> sort.carrying(keys));
    assertNames(IllegalArgumentException.class, "twice", () -> sort.thenByDescending(shorter));
    assertNames(NullPointerException.class, "column", () -> sort.carrying((String[]) null));
    assertNames(ArrayIndexOutOfBoundsException.class, "length 2", () -> sort.select(0, 3, 0));
    assertNames(IndexOutOfBoundsException.class, "k = 1", () -> sort.select(1, 2, 1));
    assertNames(IndexOutOfBoundsException.class, "k = -1", () -> sort.select(1, 2, -1));
    assertArrayEquals(new int[] {3, 2, 1}, keys);
    assertArrayEquals(new long[] {2, 1}, shorter);
  }

  private static void assertNames(Class<? extends Exception> type, String cause, Executable call) {
    String message = assertThrows(type, call).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  @DisabledIfSystemProperty(
      named = "dpqs.engine",
      matches = "vector",
      disabledReason = "cold vector code boxes")
  void scratchIsBoundedAndAShortRangeNeedsNone() {
    for (int n : new int[] {20, 128, 129, 1_000, 500_000}) {
      long[] bytes = {0};
      for (int run = 0; run < 2; run++) { // The first loads classes.
        ColumnSort sort =
            ColumnSort.by(Pattern.GAUSSIAN.doubles(n, 1))
                .thenBy(new int[n])
                .carrying(new String[n]);
        Threads.inPool(1, () -> bytes[0] = Threads.bytesAllocatedBy(sort::sort));
      }
      assertTrue(bytes[0] <= (n <= 128 ? 0 : Math.min(100 * n, 1 << 20)), n + ": " + bytes[0]);
    }
  }

  /** Sorts pairs that take four fifths of its heap. */
  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      long[] keys = new long[20_000_000];
      long[] values = new long[keys.length];
      Arrays.setAll(values, i -> i);
      Arrays.setAll(keys, i -> i * 0x9E3779B97F4A7C15L);
      ColumnSort.by(keys).carrying(values).sort();
      System.out.println(
          IntStream.range(1, keys.length)
              .allMatch(i -> keys[i - 1] < keys[i] && keys[i] == values[i] * 0x9E3779B97F4A7C15L));
    }
  }

  @Test
  @Tag("thorough")
  void twentyMillionPairsFitAHeapOf400Megabytes() throws Exception {
    assertEquals("true", ChildJvm.run(Child.class, "", "-Xmx400m", "-XX:+UseG1GC").strip());
  }
}
