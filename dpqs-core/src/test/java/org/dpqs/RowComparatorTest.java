package org.dpqs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

@SuppressWarnings("unchecked") // Keys of any class are made at random.
class RowComparatorTest {
  /** One order, as we write it and as the JDK does. */
  private record Twins(RowComparator ours, Comparator<Integer> boxed) {}

  private static Twins key(Random random, int n, IntPredicate forbidden) {
    Pattern pattern = List.of(Pattern.values()).get(random.nextInt(Pattern.values().length));
    long[] longs = pattern.longs(n, 1);
    Object[] objects =
        random.nextBoolean() ? AwkwardKeys.of(random, n) : AwkwardKeys.strings(random, n);
    return switch (random.nextInt(7)) {
      case 0 ->
          new Twins(
              RowComparator.comparingLong(row -> forbidden.test(row) ? longs[-1] : longs[row]),
              Comparator.comparing(row -> longs[row]));
      case 1 -> {
        double[] extremes = (double[]) PrimitiveType.DOUBLE.extremes();
        double[] doubles =
            random.nextBoolean()
                ? pattern.doubles(n, 1)
                : random.ints(n, 0, extremes.length).mapToDouble(i -> extremes[i]).toArray();
        yield new Twins(
            RowComparator.comparingDouble(row -> doubles[row]),
            Comparator.comparing(row -> doubles[row]));
      }
      case 2 ->
          new Twins(
              RowComparator.comparing(
                  row -> (Comparable<Object>) objects[forbidden.test(row) ? -1 : row]),
              Comparator.comparing(row -> (Comparable<Object>) objects[row]));
      case 3 -> {
        Item[] items = Item.of(longs);
        Comparator<Item> c =
            List.of(
                    Item.BY_KEY,
                    Comparator.nullsLast(Comparator.comparing(Item::key).reversed()),
                    KeyComparator.comparing((Item x) -> "" + x.key()))
                .get(random.nextInt(3));
        yield new Twins(
            RowComparator.comparing(row -> items[row], c),
            Comparator.comparing(row -> items[row], c));
      }
      case 4 -> {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        data.write(7);
        int[] offsets = new int[n + 1];
        offsets[0] = 1;
        byte[][] slices = new byte[n][];
        Object[] texts = AwkwardKeys.strings(random, n);
        for (int row = 0; row < n; row++) {
          slices[row] = texts[row].toString().getBytes(UTF_8);
          data.writeBytes(slices[row]);
          offsets[row + 1] = data.size();
        }
        ByteBuffer direct = ByteBuffer.allocateDirect(data.size()).put(data.toByteArray());
        ByteBuffer buffer =
            random.nextBoolean()
                ? direct.order(ByteOrder.LITTLE_ENDIAN)
                : ByteBuffer.wrap(data.toByteArray()).asReadOnlyBuffer();
        yield new Twins(
            List.of(
                    RowComparator.comparingBytes(data.toByteArray(), offsets),
                    RowComparator.comparingBytes(
                        buffer, row -> offsets[row], row -> offsets[row + 1]),
                    RowComparator.comparingBytes(
                        row -> slices[row], row -> 0, row -> slices[row].length))
                .get(random.nextInt(3)),
            Comparator.comparing(row -> slices[row], Arrays::compareUnsigned));
      }
      case 5 ->
          new Twins(
              RowComparator.comparingLong(row -> row % 3)
                  .thenComparing((x, y) -> Long.compare(longs[y], longs[x])),
              Comparator.comparing((Integer row) -> row % 3).thenComparing(row -> ~longs[row]));
      default ->
          new Twins(
              RowComparator.comparing(row -> "n" + longs[row], Orderings.alphanumeric()),
              Comparator.comparing(row -> "n" + longs[row], Orderings.alphanumeric()));
    };
  }

  private static Twins any(Random random, int n, int depth, IntPredicate forbidden) {
    if (depth == 0) {
      return key(random, n, forbidden);
    }
    int kind = random.nextInt(4);
    if (kind == 0) {
      int odds = 1 << random.nextInt(8);
      int[] dice = random.ints(n, 0, odds).toArray();
      IntPredicate isNull = row -> dice[row] == 0;
      Twins in = any(random, n, depth - 1, forbidden.or(isNull));
      boolean first = random.nextBoolean();
      return new Twins(
          first
              ? RowComparator.nullsFirst(isNull, in.ours)
              : RowComparator.nullsLast(isNull, in.ours),
          Comparator.comparing(
              row -> isNull.test(row) ? null : row,
              first ? Comparator.nullsFirst(in.boxed) : Comparator.nullsLast(in.boxed)));
    }
    Twins in = any(random, n, depth - 1, forbidden);
    if (kind == 1) {
      return new Twins(in.ours.reversed(), in.boxed.reversed());
    }
    Twins next = any(random, n, random.nextInt(depth), forbidden);
    return new Twins(in.ours.thenComparing(next.ours), in.boxed.thenComparing(next.boxed));
  }

  private static int[] sorted(IntStream rows, Comparator<Integer> c) {
    return rows.boxed().sorted(c).mapToInt(row -> row).toArray();
  }

  @Property(seed = "1", tries = 1_200)
  void anyOrderAtEveryEntryPoint(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(1 << random.nextInt(13));
    Twins order = any(random, n, random.nextInt(4), row -> false);
    int[] expected = sorted(IntStream.range(0, n), order.boxed);
    assertArrayEquals(expected, KeySort.argsort(n, order.ours));
    assertArrayEquals(expected, KeySort.argsort(n, (x, y) -> order.ours.compare(x, y)));

    int from = random.nextInt(n);
    int k = random.nextInt(1 << random.nextInt(10));
    assertArrayEquals(
        IntStream.of(expected).filter(row -> row >= from).limit(k).toArray(),
        TopK.least(from, n, k, order.ours));

    int[] rows = random.ints(n + 2, 0, n).toArray(); // Some rows stand there twice.
    int[] wanted = rows.clone();
    System.arraycopy(sorted(Arrays.stream(rows, 1, n + 1), order.boxed), 0, wanted, 1, n);
    DualPivot.sort(rows, 1, n + 1, order.ours);
    assertArrayEquals(wanted, rows);
  }

  @Test
  void everyPatternInPiecesAndRuns() {
    for (Pattern pattern : Pattern.values()) {
      long[] keys = pattern.longs(70_000, 1);
      assertArrayEquals(
          KeySort.argsort(keys),
          KeySort.argsort(
              keys.length,
              RowComparator.comparingLong(row -> keys[row] >> 3)
                  .thenComparingLong(row -> keys[row])),
          pattern.label());
    }
  }

  @Test
  void keysAreReadAboutOnceAndALaterOneOnlyForTies() {
    int[] keys = Pattern.PERMUTATION.ints(10_000, 1);
    int[] reads = {0};
    RowComparator order =
        RowComparator.comparingLong(row -> ++reads[0] > 0 ? Math.max(keys[row], 99) : 0)
            .thenComparingDouble(row -> keys[keys[row] < 100 ? row : -1]);
    assertArrayEquals(KeySort.argsort(keys), KeySort.argsort(keys.length, order));
    assertTrue(reads[0] < 1.1 * keys.length, reads[0] + " reads");
    assertArrayEquals(TopK.least(keys, 5), TopK.least(0, keys.length, 5, order));
  }

  @Test
  void aChainOfAThousandKeys() {
    int[] keys = Pattern.DISTINCT_16.ints(300, 1);
    RowComparator order = RowComparator.comparingLong(row -> 0);
    for (int i = 1_000; i >= 0; i--) {
      int bit = i;
      order =
          order.thenComparingLong(row -> bit < 32 ? (keys[row] ^ Integer.MIN_VALUE) >> bit & 1 : 0);
    }
    assertArrayEquals(KeySort.argsort(keys), KeySort.argsort(keys.length, order));
  }

  @Test
  void aKeyThatThrowsLeavesTheRowsAndOneThatChangesLosesNone() {
    Random random = new Random(1);
    for (int n : new int[] {20, 5_000}) {
      int[] input = Pattern.PERMUTATION.ints(n, 1);
      int[] rows = input.clone();
      RowComparator throwing =
          RowComparator.comparingLong(row -> row % 2).thenComparingLong(row -> 1 / (row - 7));
      assertThrows(ArithmeticException.class, () -> DualPivot.sort(rows, throwing));
      assertArrayEquals(input, rows);
      List<RowComparator> changing = new ArrayList<>();
      changing.add(RowComparator.comparingLong(row -> random.nextLong() >> random.nextInt(64)));
      changing.add(RowComparator.comparing(row -> "a".repeat(random.nextInt(40))));
      changing.add(RowComparator.comparing(row -> random.nextInt(9)));
      changing.add(
          changing.get(1).nullsFirst(row -> random.nextBoolean()).thenComparing(changing.get(0)));
      for (RowComparator order : changing) {
        HostileOrderTest.allowingAReport(() -> DualPivot.sort(rows, order));
        PrimitiveType.assertSameElements(input, rows, "the rows");
        assertEquals(10, IntStream.of(TopK.least(0, n, 10, order)).distinct().count());
      }
    }
  }

  @Test
  void nullsAfterSeveralKeysMustSayWhichAreMeant() {
    long[] a = {1, 1, 2, 2};
    long[] b = {0, 5, 0, 3};
    IntPredicate isNull = row -> b[row] == 0;
    RowComparator byA = RowComparator.comparingLong(row -> a[row]);
    RowComparator byB = RowComparator.comparingLong(row -> b[row]);
    RowComparator both = byA.thenComparing(byB);
    String message =
        assertThrows(IllegalStateException.class, () -> both.nullsLast(isNull)).getMessage();
    assertTrue(
        message.contains("thenComparing(second.nullsLast(")
            && message.contains("RowComparator.nullsLast("),
        message);
    assertThrows(IllegalStateException.class, () -> both.reversed().nullsFirst(isNull));
    assertArrayEquals(
        new int[] {1, 0, 3, 2}, KeySort.argsort(4, byA.thenComparing(byB.nullsLast(isNull))));
    RowComparator whole = RowComparator.nullsLast(isNull, both);
    assertArrayEquals(new int[] {1, 3, 0, 2}, KeySort.argsort(4, whole));
    assertArrayEquals(
        new int[] {2, 1, 3, 0}, KeySort.argsort(4, whole.nullsFirst(row -> row == 2)));
  }

  @Test
  void aBadSliceIsNamedWhenItsRowIsReadAndOnlyThen() {
    int n = 500;
    byte[] data = new byte[n];
    new Random(1).nextBytes(data);
    for (int badEnd : new int[] {n + 1, -1, 76}) {
      int[] offsets = IntStream.rangeClosed(0, n).map(i -> i == 78 ? badEnd : i).toArray();
      IntUnaryOperator end = row -> offsets[row + 1];
      for (RowComparator order :
          List.of(
              RowComparator.comparingBytes(data, offsets),
              RowComparator.comparingBytes(ByteBuffer.wrap(data), row -> row, end),
              RowComparator.comparingBytes(row -> data, row -> row, end),
              RowComparator.comparingBytes(
                  row -> row == 77 ? null : data, row -> row, row -> row + 1))) {
        int[] input = IntStream.range(0, n).filter(row -> row != 78).toArray();
        int[] rows = input.clone();
        Exception e =
            assertThrows(IllegalArgumentException.class, () -> DualPivot.sort(rows, order));
        assertTrue(e.getMessage().contains("row 77"), e.getMessage());
        assertArrayEquals(input, rows);
        DualPivot.sort(rows, 78, n - 1, order);
        assertArrayEquals(
            sorted(IntStream.range(79, n), Comparator.comparing(row -> data[row] & 0xFF)),
            Arrays.copyOfRange(rows, 78, n - 1));
      }
    }
  }

  @Test
  void offsetsMayHaveSpareCapacityButMayNotBeMissing() {
    byte[] data = {3, 2, 1};
    assertArrayEquals(
        new int[] {1, 0},
        KeySort.argsort(2, RowComparator.comparingBytes(data, new int[] {0, 1, 2, 0, 0})));
    RowComparator two = RowComparator.comparingBytes(data, new int[] {0, 1, 3});
    assertFalse(two.compare(0, 1) <= 0);
    Exception e = assertThrows(ArrayIndexOutOfBoundsException.class, () -> KeySort.argsort(3, two));
    assertTrue(e.getMessage().contains("row 2"), e.getMessage());
    assertThrows(NullPointerException.class, () -> two.nullsLast(null));
    assertThrows(NullPointerException.class, () -> RowComparator.comparing(row -> "", null));
  }
}
