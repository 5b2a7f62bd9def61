package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dpqs.patterns.Pattern;
import org.dpqs.research.Experiment;
import org.junit.jupiter.api.Test;

@Again.Vectors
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
    Object elements = PrimitiveType.copy(input);
    type.call(Arrays.class, "sort", elements); // Which makes each check of the elements quick.
    for (int k : ranks(sorted.length)) {
      Object a = PrimitiveType.copy(input);
      Object result = type.call(Selection.class, "select", a, k);
      assertEquals(Array.get(a, k), result);
      assertSelected(sorted, PrimitiveType.ranks(a), k);
      PrimitiveType.assertSameElements(elements, a, "select");

      a = PrimitiveType.copy(input);
      type.call(Selection.class, "partialSort", a, k + 1);
      assertFrontSorted(sorted, PrimitiveType.ranks(a), k + 1);
      PrimitiveType.assertSameElements(elements, a, "partialSort");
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

  /** The range must hold the sorted element at each rank, between lesser and greater ones. */
  private static void assertSelectedIn(
      long[] input, long[] actual, int from, int to, int... ranks) {
    long[] expected = input.clone();
    Arrays.sort(expected, from, to);
    long[] pieces = actual.clone();
    int start = from;
    for (int rank : IntStream.of(ranks).sorted().distinct().toArray()) {
      Arrays.sort(pieces, start, from + rank);
      start = from + rank + 1;
    }
    Arrays.sort(pieces, start, to);
    assertArrayEquals(expected, pieces);
  }

  @Property(seed = "1", tries = 300)
  void severalRanksInARange(@ForAll Pattern pattern, @ForAll long seed) {
    Random random = new Random(seed);
    int size =
        1 + random.nextInt(1 << (pattern.label().length() % 2 == 0 ? 17 : random.nextInt(12)));
    int from = random.nextInt(9);
    int to = from + size;
    int[] ranks = random.ints(random.nextInt(1 << random.nextInt(8)), 0, size).toArray();
    int[] asked = ranks.clone();

    double[] input = pattern.doubles(to + 5, seed);
    double[] specials = (double[]) PrimitiveType.DOUBLE.extremes();
    random.ints(size / 9, from, to).forEach(i -> input[i] = specials[i % specials.length]);
    double[] a = input.clone();
    double[] values = Selection.select(a, from, to, ranks);
    assertSelectedIn(PrimitiveType.ranks(input), PrimitiveType.ranks(a), from, to, ranks);
    assertArrayEquals(IntStream.of(ranks).mapToDouble(rank -> a[from + rank]).toArray(), values);

    Item[] items = Item.of(pattern.longs(to + 5, seed));
    long[] keys = keys(items);
    List<Item> found = Selection.select(items, from, to, ranks, null);
    assertSelectedIn(keys, keys(items), from, to, ranks);
    assertEquals(IntStream.of(ranks).mapToObj(rank -> items[from + rank]).toList(), found);
    assertArrayEquals(asked, ranks);
  }

  @Test
  void everyMethodTakesARange() {
    int[] front = IntStream.range(0, 70).toArray();
    for (PrimitiveType type : PrimitiveType.WIDE) {
      Object input = type.generate(Pattern.RANDOM_BITS, 3_000, 1);
      Object a = PrimitiveType.copy(input);
      Object element = type.call(Selection.class, "select", a, 9, 2_900, 70);
      assertEquals(Array.get(a, 79), element);
      assertSelectedIn(PrimitiveType.ranks(input), PrimitiveType.ranks(a), 9, 2_900, 70);
      type.call(Selection.class, "partialSort", a, 9, 2_900, 70);
      assertSelectedIn(PrimitiveType.ranks(input), PrimitiveType.ranks(a), 9, 2_900, front);
    }
    Item[] items = Item.of(Pattern.RANDOM, 3_000);
    long[] keys = keys(items);
    assertSame(Selection.select(items, 9, 2_900, 70, null), items[79]);
    assertSelectedIn(keys, keys(items), 9, 2_900, 70);
    Selection.partialSort(items, 9, 2_900, 70, Item.BY_KEY);
    assertSelectedIn(keys, keys(items), 9, 2_900, front);
    assertArrayEquals(
        new int[] {7, 1, 7}, Selection.select(new int[] {7, 1, 4}, new int[] {2, 0, 2}));
    assertArrayEquals(new long[] {4}, Selection.select(new long[] {7, 1, 4}, new int[] {1}));
    assertArrayEquals(new float[0], Selection.select(new float[0], new int[0]));
  }

  @Test
  void aBadRankAmongSeveralIsNamedBeforeAnythingMoves() {
    int[] a = {9, 3, 1, 2};
    assertBadRank(3, () -> Selection.select(a, 1, 4, new int[] {0, 3}));
    assertBadRank(4, () -> Selection.partialSort(a, 1, 4, 4));
    assertThrows(IllegalArgumentException.class, () -> Selection.select(a, 3, 2, 0));
    assertThrows(ArrayIndexOutOfBoundsException.class, () -> Selection.select(a, 0, 5, new int[0]));
    assertArrayEquals(new int[] {9, 3, 1, 2}, a);
  }

  @Test
  void isLinearOnAverageAndBoundedAtWorst() {
    int n = 100_000;
    CountingComparator<Item> counter = CountingComparator.natural();
    Selection.select(Item.of(Pattern.RANDOM, n), n / 2, counter);
    assertTrue(counter.count() < 4L * n, "made " + counter.count());

    for (int[] ranks :
        new int[][] {{n / 2}, IntStream.range(1, 100).map(i -> i * n / 100).toArray()}) {
      Experiment.of(
              (a, adversary) -> {
                CountingComparator<Integer> calls = CountingComparator.of(adversary);
                Selection.select(a, ranks, calls);
                ObjectContractTest.assertWithinBudget(n, calls.count());
                Arrays.sort(a, adversary); // The experiment expects a whole sort.
              })
          .adversary(n);
    }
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
