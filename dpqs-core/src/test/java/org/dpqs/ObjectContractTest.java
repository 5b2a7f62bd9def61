package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import org.dpqs.patterns.Pattern;
import org.dpqs.research.Experiment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What every object sort promises. */
@ParameterizedClass
@EnumSource
@Again.ObjectsOn25
@Again.Plain
class ObjectContractTest {
  enum Sort {
    STABLE,
    PARALLEL,
    IN_PLACE,
    /** The stable sort of a comparator class that has earned its copy of the loops. */
    COPIED;

    <T> void run(T[] a, int from, int to, Comparator<? super T> c) {
      switch (this) {
        case STABLE -> DualPivot.sort(a, from, to, c);
        case PARALLEL -> DualPivot.parallelSort(a, from, to, c);
        case IN_PLACE -> CountQuicksort.sort(a, from, to, c);
        case COPIED -> DualPivot.sort(a, from, to, new Busy<T>(c));
      }
    }

    <T> void run(T[] a, Comparator<? super T> c) {
      switch (this) {
        case STABLE -> DualPivot.sort(a, c);
        case PARALLEL -> DualPivot.parallelSort(a, c);
        case IN_PLACE -> CountQuicksort.sort(a, c);
        case COPIED -> DualPivot.sort(a, new Busy<T>(c));
      }
    }

    void runNaturally(Item[] a) {
      switch (this) {
        case STABLE, COPIED -> DualPivot.sort(a);
        case PARALLEL -> DualPivot.parallelSort(a);
        case IN_PLACE -> CountQuicksort.sort(a);
      }
    }
  }

  @Parameter Sort sort;

  private final Random random = new Random(1);

  @Test
  void sortsEveryPattern() {
    for (Pattern pattern : Pattern.values()) {
      for (int n : new int[] {0, 1, 2, 16, 33, 100, 1_000, 40_000}) {
        check(Item.of(pattern, n), 0, n);
        // The same shape with many ties, which tests stability in runs and merges.
        check(Item.of(coarse(pattern, n)), 0, n);
      }
    }
  }

  private static long[] coarse(Pattern pattern, int n) {
    long[] keys = pattern.longs(n, 1);
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    return Arrays.stream(keys).map(key -> Arrays.binarySearch(sorted, key) / 5).toArray();
  }

  @Test
  void sortsInNaturalOrder() {
    Item[] input = Item.of(Pattern.RANDOM, 10_000);
    Item[] byMethod = input.clone();
    Item[] byNull = input.clone();
    sort.runNaturally(byMethod);
    sort.run(byNull, null);
    assertArrayEquals(Item.stablySorted(input), byMethod);
    assertArrayEquals(byMethod, byNull);
  }

  @Test
  void staysInsideItsRange() {
    List<Pattern> patterns = List.of(Pattern.values());
    for (int n = 0; n <= 1_100; n++) {
      int from = 1 + 2 * (n % 9);
      check(Item.of(patterns.get(n % patterns.size()), from + n + 5), from, from + n);
    }
    check(Item.of(Pattern.ZIPF, 30_000), 77, 29_000);
  }

  @Test
  void mergesRunsOfEveryShape() {
    for (int trial = 0; trial < 100; trial++) {
      LongStream keys = LongStream.empty();
      for (int part = 2 + trial % 20; part > 0; part--) {
        LongStream some = random.longs(random.nextInt(1 << random.nextInt(12)), 0, 2 + trial * 9);
        int shape = random.nextInt(3);
        keys =
            LongStream.concat(
                keys, shape == 0 ? some : some.sorted().map(x -> shape == 1 ? x : 500 - x));
      }
      Item[] items = Item.of(keys.toArray());
      check(items, 0, items.length);
    }
  }

  @Test
  void losesNothingWhenTheComparatorThrows() {
    for (Pattern pattern :
        List.of(Pattern.RANDOM, Pattern.RUNS_4, Pattern.SWAPPED, Pattern.JITTER)) {
      for (int n : new int[] {32, 300, 20_000}) {
        Item[] input = Item.of(pattern, n);
        CountingComparator<Item> counter = CountingComparator.of(Item.BY_KEY);
        sort.run(input.clone(), counter);
        long step = n <= 300 ? 1 : counter.count() / 20;
        for (long failAt = 1; failAt <= counter.count(); failAt += step) {
          throwAt(failAt, input);
        }
      }
    }
  }

  private void throwAt(long call, Item[] input) {
    RuntimeException failure = new IllegalStateException();
    AtomicLong calls = new AtomicLong();
    Comparator<Item> c =
        (x, y) -> {
          if (calls.incrementAndGet() == call) {
            throw failure;
          }
          return Item.BY_KEY.compare(x, y);
        };
    Item[] a = input.clone();
    assertSame(failure, assertThrows(RuntimeException.class, () -> sort.run(a, c)));
    Item.assertNoneLost(input, a);
  }

  @SuppressWarnings("UnusedVariable") // Some do not even look.
  static List<Comparator<Item>> inconsistentComparators() {
    Random random = new Random(2);
    return List.of(
        (x, y) -> 1,
        (x, y) -> -1,
        (x, y) -> random.nextInt(3) - 1,
        (x, y) -> random.nextInt(20) == 0 ? -1 : 1,
        (x, y) -> random.nextInt(200) == 0 ? 1 : Integer.MIN_VALUE,
        (x, y) -> x.key() % 4 < y.key() % 4 ? -1 : 1,
        (x, y) -> x.key() % 4 <= y.key() % 4 ? -1 : 1,
        (x, y) -> (int) x.key() - (int) y.key());
  }

  @Test
  void survivesInconsistentComparators() {
    for (Comparator<Item> c : inconsistentComparators()) {
      for (int n : new int[] {10, 100, 1_000, 30_000}) {
        Item[] input = Item.of(Pattern.RANDOM, n + 2);
        Item[] a = input.clone();
        CountingComparator<Item> counter = CountingComparator.of(c);
        HostileOrderTest.allowingAReport(() -> sort.run(a, 1, n + 1, counter));
        assertWithinBudget(n, counter.count());
        assertSame(input[0], a[0]);
        assertSame(input[n + 1], a[n + 1]);
        Item.assertNoneLost(input, a);
      }
    }
  }

  @Test
  void withstandsTheAdversaryOnASmallStack() {
    for (int n : new int[] {1_000, 40_000}) {
      long calls =
          callsAgainstTheAdversary(n, (a, c) -> Threads.onSmallStack(() -> sort.run(a, c)));
      assertWithinBudget(n, calls);
      assertTrue(calls > 8L * n, "a scan did the job: " + calls);
    }
  }

  @Test
  void sortsOrderedInputOnASmallStack() {
    for (Pattern pattern : List.of(Pattern.ASCENDING, Pattern.DESCENDING)) {
      Item[] input = Item.of(pattern, 100_000);
      check(input, 0, input.length); // Loading classes needs stack.
      Threads.onSmallStack(() -> check(input, 0, input.length));
    }
  }

  static long callsAgainstTheAdversary(int n, BiConsumer<Integer[], Comparator<Integer>> sort) {
    long[] calls = {0};
    Experiment.of(
            (a, adversary) -> {
              CountingComparator<Integer> counter = CountingComparator.of(adversary);
              sort.accept(a, counter);
              calls[0] = Math.max(calls[0], counter.count());
            })
        .adversary(n);
    return calls[0];
  }

  @Test
  void needsLittleStack() {
    for (Pattern pattern :
        List.of(Pattern.RANDOM, Pattern.ZIPF, Pattern.RANDOM_WALK, Pattern.DESCENDING)) {
      Threads.onSmallStack(() -> check(Item.of(pattern, 100_000), 0, 100_000));
    }
  }

  static void assertWithinBudget(int n, long comparisons) {
    assertTrue(comparisons <= 6 * n * Math.log(n) / Math.log(2), comparisons + " for n = " + n);
  }

  @Test
  void treatsNullsAndStrangersAsArraysDoes() {
    Object[] lonely = {null};
    sort.run(lonely, null);
    assertNull(lonely[0]);
    for (int n : new int[] {2, 40, 500, 20_000}) {
      for (int index : new int[] {0, n / 2, n - 1}) {
        Object[] a = random.ints(n).boxed().toArray();
        Object[] b = a.clone();
        a[index] = null;
        b[index] = 7L;
        assertThrows(NullPointerException.class, () -> sort.run(a, null));
        assertThrows(ClassCastException.class, () -> sort.run(b, null));
        sort.run(a, Comparator.nullsFirst(Comparator.comparing(x -> (Integer) x)));
        assertNull(a[0]);
      }
    }
  }

  @Test
  void aComparatorWithTwoAnswersSortsUpTo31Elements() {
    for (int n = 2; n < 32 && sort != Sort.IN_PLACE; n++) {
      for (Pattern pattern : Pattern.values()) {
        Item[] a = Item.of(pattern, n);
        Item[] expected = Item.stablySorted(a);
        sort.run(a, (x, y) -> x.key() < y.key() ? -1 : 0);
        assertArrayEquals(expected, a);
      }
    }
  }

  @Test
  void rejectsBadRanges() {
    Item[] a = Item.of(Pattern.RANDOM, 3);
    assertThrows(IllegalArgumentException.class, () -> sort.run(a, 5, 4, null));
    assertThrows(ArrayIndexOutOfBoundsException.class, () -> sort.run(a, -1, 2, null));
    assertThrows(ArrayIndexOutOfBoundsException.class, () -> sort.run(a, 0, 4, Item.BY_KEY));
    assertThrows(NullPointerException.class, () -> sort.run(null, Item.BY_KEY));
  }

  @Test
  void keepsNoReference() {
    List<WeakReference<?>> references = sortAndForget();
    for (int i = 0; i < 10 && references.stream().anyMatch(r -> r.get() != null); i++) {
      System.gc();
    }
    references.forEach(reference -> assertNull(reference.get()));
  }

  private List<WeakReference<?>> sortAndForget() {
    Item[] a = Item.of(Pattern.RANDOM, 150_000);
    Item captured = a[0];
    Comparator<Item> c = Comparator.comparingLong(x -> x.key() ^ captured.key());
    sort.run(a, c);
    return List.of(new WeakReference<>(a[7]), new WeakReference<>(captured));
  }

  private void check(Item[] input, int from, int to) {
    Item[] expected = input.clone();
    Arrays.sort(expected, from, to, Item.BY_KEY);
    Item[] actual = input.clone();
    sort.run(actual, from, to, Item.BY_KEY);
    if (sort == Sort.IN_PLACE) {
      Item.assertNoneLost(input, actual);
      for (int i = 0; i < actual.length; i++) {
        assertEquals(expected[i].key(), actual[i].key());
        assertTrue((from <= i && i < to) || actual[i].id() == i);
      }
    } else {
      assertArrayEquals(expected, actual);
    }
  }
}
