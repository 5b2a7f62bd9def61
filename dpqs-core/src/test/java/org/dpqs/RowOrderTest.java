package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

@Again.Vectors
class RowOrderTest {
  private static Object column(Random random, int n) {
    Pattern pattern = List.of(Pattern.values()).get(random.nextInt(Pattern.values().length));
    PrimitiveType type = PrimitiveType.WIDE.get(random.nextInt(4));
    return switch (random.nextInt(5)) {
      case 0 ->
          type.pick(type.extremes(), random.ints(n, 0, Array.getLength(type.extremes())).toArray());
      case 1 ->
          LongStream.of(pattern.longs(n, 1)).mapToObj(Long::toHexString).toArray(String[]::new);
      case 2 -> random.ints(n, 0, 9).mapToObj(i -> i == 0 ? null : i).toArray(Integer[]::new);
      default -> type.generate(pattern, n, 1);
    };
  }

  /** Calls the overload for a column's type, on no order for the first step. */
  private static RowOrder step(RowOrder order, boolean descending, Object column, Comparator<?> c)
      throws Exception {
    String name =
        order == null
            ? (descending ? "descending" : "ascending")
            : (descending ? "thenDescending" : "thenAscending");
    return (RowOrder)
        (column instanceof Object[]
            ? RowOrder.class
                .getMethod(name, Object[].class, Comparator.class)
                .invoke(order, column, c)
            : RowOrder.class.getMethod(name, column.getClass()).invoke(order, column));
  }

  @Property(seed = "1", tries = 300)
  @SuppressWarnings("unchecked")
  void anyColumnsOrderAsTheirBoxedRowsDo(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    int n = random.nextInt(1 << random.nextInt(14));
    Comparator<Comparable<Object>> values = Comparator.nullsFirst(Comparator.naturalOrder());
    List<Comparator<Integer>> keys = new ArrayList<>();
    RowOrder order = null;
    for (int steps = 1 + random.nextInt(4); steps > 0; steps--) {
      Object column = column(random, n);
      boolean descending = random.nextBoolean();
      Comparator<Integer> key =
          Comparator.comparing(i -> (Comparable<Object>) Array.get(column, i), values);
      keys.add(descending ? key.reversed() : key);
      order = step(order, descending, column, column instanceof Integer[] ? values : null);
      Comparator<Integer> rows = keys.stream().reduce(Comparator::thenComparing).orElseThrow();
      assertArrayEquals(
          IntStream.range(0, n).boxed().sorted(rows).mapToInt(i -> i).toArray(), order.indices());
    }
  }

  @Test
  void appliesToAColumnOfAnyType() throws Exception {
    RowOrder order = RowOrder.descending(Pattern.DISTINCT_16.ints(1_000, 1));
    int[] indices = order.indices();
    for (PrimitiveType type : PrimitiveType.values()) {
      Object column = type.generate(Pattern.RANDOM, 1_000, 1);
      Object expected = type.pick(column, indices);
      assertSame(order, RowOrder.class.getMethod("apply", column.getClass()).invoke(order, column));
      assertTrue(Objects.deepEquals(expected, column), type.toString());
    }
    boolean[] flags = new boolean[1_000];
    flags[indices[7]] = true;
    Item[] items = Item.of(Pattern.RANDOM, 1_000);
    order.apply(flags).apply(items);
    assertArrayEquals(new int[] {7}, IntStream.range(0, 1_000).filter(i -> flags[i]).toArray());
    assertArrayEquals(indices, Stream.of(items).mapToInt(Item::id).toArray());
  }

  @Test
  void isImmutableAndKeepsNoColumn() {
    int[] day = {2, 1, 2};
    RowOrder byDay = RowOrder.ascending(day);
    day[0] = 0;
    byDay.indices()[0] = 9;
    assertArrayEquals(new int[] {1, 2, 0}, byDay.thenAscending(new long[] {5, 5, 4}).indices());
    assertArrayEquals(new int[] {1, 0, 2}, byDay.thenAscending(new long[] {4, 5, 5}).indices());
    assertArrayEquals(new int[] {1, 0, 2}, byDay.indices());
  }

  @Test
  void aColumnOfAnotherLengthIsRefusedWithBothLengths() {
    RowOrder order = RowOrder.ascending(new int[] {3, 2, 1});
    int[] column = {1, 2, 3, 4};
    for (Runnable call :
        List.<Runnable>of(
            () -> order.apply(column),
            () -> order.thenDescending(column),
            () -> order.apply(new String[4]),
            () -> order.thenAscending(new String[4], null))) {
      assertEquals(
          "the column has length 4, but the order has 3 rows",
          assertThrows(IllegalArgumentException.class, call::run).getMessage());
    }
    assertArrayEquals(new int[] {1, 2, 3, 4}, column);
  }

  @Test
  void aStepAfterApplyIsRefused() {
    int[] a = {2, 1, 1};
    long[] b = {7, 8, 9};
    RowOrder order = RowOrder.ascending(a);
    RowOrder before = order.thenDescending(b);
    order.apply(b);
    assertThrows(IllegalStateException.class, () -> order.thenDescending(b));
    assertThrows(IllegalStateException.class, () -> order.thenAscending(new String[3]));
    assertArrayEquals(new int[] {1, 2, 0}, order.apply(a).indices());
    assertArrayEquals(new int[] {2, 1, 0}, before.indices());
  }
}
