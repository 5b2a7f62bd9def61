package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

class SelectionTest {
  private static final int[] SIZES = {1, 2, 30, 100, 2_000, 20_000};

  private final Random random = new Random(1);

  private static void assertSelected(long[] sorted, long[] actual, int k) {
    assertEquals(sorted[k], actual[k]);
    for (int i = 0; i < actual.length; i++) {
      assertTrue(i < k ? actual[i] <= actual[k] : actual[i] >= actual[k]);
    }
  }

  private static void assertFrontSorted(long[] sorted, long[] actual, int k) {
    assertArrayEquals(Arrays.copyOf(sorted, k), Arrays.copyOf(actual, k));
  }

  private int[] ranks(int n) {
    return new int[] {0, n / 2, random.nextInt(n), random.nextInt(n), n - 1};
  }

  private void check(PrimitiveType type, Object input) {
    long[] sorted = PrimitiveType.ranks(input);
    Arrays.sort(sorted);
    for (int k : ranks(sorted.length)) {
      Object a = PrimitiveType.copy(input);
      Object result = type.call(Selection.class, "select", a, k);
      assertEquals(Array.get(a, k), result);
      assertSelected(sorted, PrimitiveType.ranks(a), k);
      PrimitiveType.assertSameElements(input, a, "select");

      a = PrimitiveType.copy(input);
      type.call(Selection.class, "partialSort", a, k + 1);
      assertFrontSorted(sorted, PrimitiveType.ranks(a), k + 1);
      PrimitiveType.assertSameElements(input, a, "partialSort");
    }
  }

  @Test
  void primitives() {
    for (PrimitiveType type : PrimitiveType.WIDE) {
      for (int n : SIZES) {
        for (Pattern pattern : Pattern.values()) {
          check(type, type.generate(pattern, n, 1));
        }
        for (int trial = 0; trial < 5; trial++) {
          int[] picks = random.ints(n, 0, Array.getLength(type.extremes())).toArray();
          check(type, type.pick(type.extremes(), picks));
        }
      }
    }
  }

  private static long[] keys(Item[] items) {
    return Arrays.stream(items).mapToLong(Item::key).toArray();
  }

  @Test
  void objects() {
    for (Pattern pattern : Pattern.values()) {
      for (int n : SIZES) {
        Item[] input = Item.of(pattern, n);
        long[] sorted = keys(Item.stablySorted(input));
        for (int k : ranks(n)) {
          Item[] a = input.clone();
          Item result = Selection.select(a, k, Item.BY_KEY);
          assertSame(a[k], result);
          assertSelected(sorted, keys(a), k);
          Item.assertNoneLost(input, a);

          a = input.clone();
          Selection.partialSort(a, k, null);
          assertFrontSorted(sorted, keys(a), k);
          Item.assertNoneLost(input, a);
        }
      }
    }
  }

  @Test
  void isLinearOnAverageAndBoundedAtWorst() {
    int n = 100_000;
    CountingComparator<Item> counter = CountingComparator.natural();
    Selection.select(Item.of(Pattern.RANDOM, n), n / 2, counter);
    assertTrue(counter.count() < 4L * n, "made " + counter.count());

    Adversary adversary = new Adversary(n);
    Selection.select(adversary.indices(), n / 2, adversary);
    ObjectContractTest.assertWithinBudget(n, adversary.calls());

    Item[] input = Item.of(Pattern.RANDOM, n);
    for (Comparator<Item> c : ObjectContractTest.inconsistentComparators()) {
      Item[] a = input.clone();
      CountingComparator<Item> inconsistent = CountingComparator.of(c);
      Selection.partialSort(a, n / 2, inconsistent);
      ObjectContractTest.assertWithinBudget(n, inconsistent.count());
      Item.assertNoneLost(input, a);
    }
  }

  @Test
  void aBadRankIsNamed() {
    for (PrimitiveType type : PrimitiveType.WIDE) {
      Object a = type.of(3, 1, 2);
      assertBadRank(3, () -> type.call(Selection.class, "select", a, 3));
      assertBadRank(-1, () -> type.call(Selection.class, "select", a, -1));
      assertBadRank(4, () -> type.call(Selection.class, "partialSort", a, 4));
      type.call(Selection.class, "partialSort", a, 0);
    }
    assertBadRank(3, () -> Selection.select(new String[3], 3, null));
    assertBadRank(-1, () -> Selection.partialSort(new String[3], -1, null));
  }

  private static void assertBadRank(int k, Runnable call) {
    String message = assertThrows(IndexOutOfBoundsException.class, call::run).getMessage();
    assertEquals("k = " + k + " is out of range for length 3", message);
  }
}
