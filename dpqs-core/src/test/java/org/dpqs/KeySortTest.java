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
import java.util.function.ToDoubleFunction;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

class KeySortTest {
  private static final int[] SIZES = {0, 1, 2, 3, 64, 1_000, 40_000};

  private static int[] ids(Item[] items) {
    return Arrays.stream(items).mapToInt(Item::id).toArray();
  }

  private static void checkArgsort(PrimitiveType type, Object a) {
    Object before = PrimitiveType.copy(a);
    int[] expected = ids(Item.stablySorted(Item.of(PrimitiveType.ranks(a))));
    assertArrayEquals(expected, (int[]) type.call(KeySort.class, "argsort", a));
    assertTrue(Objects.deepEquals(before, a));
  }

  @Test
  void argsortOfPrimitivesIsStable() {
    for (PrimitiveType type : PrimitiveType.WIDE) {
      for (int n : SIZES) {
        for (Pattern pattern : Pattern.values()) {
          checkArgsort(type, type.generate(pattern, n, 1));
        }
        int[] picks = new Random(n).ints(n, 0, Array.getLength(type.extremes())).toArray();
        checkArgsort(type, type.pick(type.extremes(), picks));
      }
    }
  }

  @Test
  void objectsSortStablyByEveryKindOfKey() {
    ToDoubleFunction<Item> asBits = item -> Double.longBitsToDouble(item.key());
    for (Pattern pattern : Pattern.values()) {
      for (int n : SIZES) {
        Item[] input = Item.of(pattern, n);
        Item[] expected = Item.stablySorted(input);
        assertArrayEquals(ids(expected), KeySort.argsort(input, Item.BY_KEY));
        assertArrayEquals(ids(expected), KeySort.argsort(input, null));

        Item[] a = input.clone();
        KeySort.byLong(a, Item::key);
        assertArrayEquals(expected, a);

        List<Item> list = new ArrayList<>(List.of(input));
        List<Item> expectedList = new ArrayList<>(list);
        KeySort.byInt(list, item -> (int) item.key() / 3);
        expectedList.sort(Comparator.comparingInt(item -> (int) item.key() / 3));
        assertEquals(expectedList, list);
        KeySort.byDouble(list, asBits);
        expectedList.sort(Comparator.comparingDouble(asBits));
        assertEquals(expectedList, list);
      }
    }
  }

  @Test
  void farKeysAmongCloseOnesKeepTheirOrder() {
    Random random = new Random(1);
    long[] far = {Long.MAX_VALUE, Long.MAX_VALUE - 1, Long.MIN_VALUE, 1L << 55, -1L << 55, 0};
    for (long centre : new long[] {0, Long.MIN_VALUE, Long.MAX_VALUE - 1_000_000}) {
      for (int count : new int[] {1, 100, 1_000}) {
        long[] keys = random.longs(10_000, centre, centre + 1_000_000).toArray();
        random.ints(count, 0, keys.length).forEach(i -> keys[i] = far[i % far.length]);
        checkArgsort(PrimitiveType.LONG, keys);
        Item[] items = Item.of(keys);
        KeySort.byLong(items, Item::key);
        assertArrayEquals(Item.stablySorted(Item.of(keys)), items);
      }
    }
  }

  @Test
  void eachKeyIsComputedOnce() {
    Item[] a = Item.of(new Random(1).longs(10_000).map(x -> x & 0xC000_0000_0000_00FFL).toArray());
    int[] calls = new int[a.length];
    KeySort.byLong(a, item -> item.key() + calls[item.id()]++);
    assertTrue(Arrays.stream(calls).allMatch(count -> count == 1));
  }

  @Test
  void aFailureLeavesTheInputAsItWas() {
    Item[] input = Item.of(Pattern.RANDOM, 1_000);
    Item[] a = input.clone();
    assertThrows(ArithmeticException.class, () -> KeySort.byInt(a, item -> 1 / (item.id() - 999)));
    assertThrows(
        ArithmeticException.class,
        () -> KeySort.argsort(a, (x, y) -> Long.compare(x.key() / (x.id() - 999), y.key())));
    assertArrayEquals(input, a);
    assertThrows(NullPointerException.class, () -> KeySort.byDouble(new Item[0], null));
  }

  @Test
  void argsortWithstandsBadComparators() {
    int n = 20_000;
    Item[] a = Item.of(Pattern.RANDOM, n);
    for (Comparator<Item> c : ObjectContractTest.inconsistentComparators()) {
      CountingComparator<Item> counter = CountingComparator.of(c);
      HostileOrderTest.allowingAReport(
          () -> assertEquals(n, Arrays.stream(KeySort.argsort(a, counter)).distinct().count()));
      ObjectContractTest.assertWithinBudget(n, counter.count());
    }
  }
}
