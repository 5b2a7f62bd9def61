package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Comparators;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

@Again.ObjectsOn25
class SortedTest {
  private static final int[] LENGTHS = {0, 1, 2, 3, 17, 128, 129, 600, 3_000, 40_000};
  private static final Comparator<Item> CHAIN =
      Comparator.comparingLong((Item x) -> x.key() >> 3).thenComparing(Item::key);

  private static <T> List<T> oneByOne(Stream<T> stream) {
    List<T> list = new ArrayList<>();
    stream.iterator().forEachRemaining(list::add);
    return list;
  }

  private static <T> List<T> pulled(Stream<T> stream) {
    return stream.takeWhile(x -> true).toList();
  }

  @Test
  void givesWhatSortedGivesHoweverItIsRead() {
    for (Pattern pattern : Pattern.values()) {
      for (int n : LENGTHS) {
        List<Item> items = List.of(Item.of(pattern, n));
        List<Item> expected = items.stream().sorted().toList();
        for (Comparator<Item> c : List.of(Item.BY_KEY, CHAIN)) {
          assertEquals(expected, Sorted.stream(items.stream(), c).toList());
          assertEquals(expected, pulled(Sorted.stream(items.stream(), c)));
          assertEquals(expected, Sorted.stream(items.parallelStream(), c).toList());
        }
        assertEquals(expected, oneByOne(Sorted.stream(items.stream())));
        assertEquals(
            expected.stream().skip(20).limit(10).toList(),
            Sorted.stream(items.parallelStream()).skip(20).limit(10).toList());
        assertEquals(
            expected.stream().findFirst(), Sorted.stream(items.parallelStream()).findFirst());
      }
    }
  }

  @Test
  void primitivesToo() {
    for (Pattern pattern : Pattern.values()) {
      for (int n : LENGTHS) {
        int[] ints = pattern.ints(n, 1);
        long[] longs = pattern.longs(n, 1);
        double[] doubles = pattern.doubles(n, 1);
        for (int i = 0; i < n / 9; i++) {
          doubles[9 * i] = i % 3 == 0 ? Double.NaN : i % 3 == 1 ? -0.0 : Double.NEGATIVE_INFINITY;
        }
        assertArrayEquals(
            IntStream.of(ints).sorted().toArray(), Sorted.stream(IntStream.of(ints)).toArray());
        assertArrayEquals(
            LongStream.of(longs).sorted().toArray(),
            Sorted.stream(LongStream.of(longs).parallel()).toArray());
        assertArrayEquals(
            DoubleStream.of(doubles).sorted().toArray(),
            Sorted.stream(DoubleStream.of(doubles)).takeWhile(x -> true).toArray());
        assertArrayEquals(pattern.ints(n, 1), ints);
      }
    }
  }

  @Property(seed = "1", tries = 300)
  void aSpliteratorMayBeUsedInAnyWay(@ForAll long seed) {
    Random random = new Random(seed);
    List<Long> values =
        random
            .longs(random.nextInt(1 << random.nextInt(14)), 0, 50)
            .mapToObj(x -> x == 7 ? null : x)
            .toList();
    Comparator<Long> c = Comparator.nullsLast(Comparator.reverseOrder());
    Spliterator<Long> rest = Sorted.stream(values.stream(), c).spliterator();
    List<Long> seen = new ArrayList<>();
    for (int steps = random.nextInt(200); steps > 0; steps--) {
      Spliterator<Long> front = random.nextInt(30) == 0 ? rest.trySplit() : null;
      if (front != null) {
        front.forEachRemaining(seen::add);
      } else {
        rest.tryAdvance(seen::add);
      }
      assertEquals(values.size() - seen.size(), rest.getExactSizeIfKnown());
    }
    rest.forEachRemaining(seen::add);
    assertEquals(values.stream().sorted(c).toList(), seen);
  }

  @Test
  void readsNothingEarlyAndStandsForItsSource() {
    List<Integer> list = new ArrayList<>(List.of(3, 2));
    List<String> events = new ArrayList<>();
    try (Stream<Integer> sorted =
        Sorted.stream(list.stream().onClose(() -> events.add("closed")))) {
      Stream<Integer> first = sorted.limit(2);
      list.add(1);
      assertFalse(first.isParallel());
      assertEquals(List.of(1, 2), first.toList());
      assertEquals(List.of(), events);
    }
    Sorted.stream(IntStream.of(1).onClose(() -> events.add("ints"))).close();
    assertEquals(List.of("closed", "ints"), events);
    assertTrue(Sorted.stream(list.parallelStream()).isParallel());
    assertTrue(Sorted.stream(DoubleStream.of(1).parallel()).isParallel());

    Thread caller = Thread.currentThread();
    assertTrue(
        Sorted.stream(
                IntStream.range(0, 50_000)
                    .parallel()
                    .map(x -> caller.equals(Thread.currentThread()) ? 1 : 0))
            .sequential()
            .allMatch(x -> x == 1));
  }

  @Test
  void reportsTrueCharacteristics() {
    Spliterator<String> natural = Sorted.stream(Stream.of("b", "a").unordered()).spliterator();
    assertTrue(
        natural.hasCharacteristics(Spliterator.SORTED | Spliterator.ORDERED | Spliterator.SIZED));
    assertNull(natural.getComparator());
    assertNull(Sorted.stream(LongStream.of(2, 1)).spliterator().getComparator());
    Supplier<Stream<String>> backwards =
        () -> Sorted.stream(new TreeSet<>(List.of("a", "b")).stream(), Comparator.reverseOrder());
    assertFalse(backwards.get().spliterator().hasCharacteristics(Spliterator.SORTED));
    assertThrows(IllegalStateException.class, backwards.get().spliterator()::getComparator);
    assertEquals(List.of("a", "b"), backwards.get().sorted().toList());
  }

  @Test
  void copiesAndCollectorsAreStableAndModifiable() {
    for (Pattern pattern : Pattern.values()) {
      for (int n : new int[] {0, 1, 9, 100, 5_000}) {
        List<Item> items = List.of(Item.of(pattern, n));
        List<Item> expected = items.stream().sorted().toList();
        Iterable<Item> plain = () -> items.stream().iterator();
        List<List<Item>> results =
            List.of(
                Sorted.copyOf(items),
                Sorted.copyOf(plain, CHAIN),
                items.stream().collect(Sorted.toList()),
                items.parallelStream().collect(Sorted.toList(CHAIN)),
                items.parallelStream().collect(Sorted.least(Integer.MAX_VALUE)));
        for (List<Item> result : results) {
          assertEquals(expected, result);
          assertTrue(result.add(null));
        }
        for (int k : new int[] {0, 1, 2, 10, 40, 700}) {
          List<Item> least = expected.subList(0, Math.min(k, n));
          assertEquals(least, items.stream().collect(Sorted.least(k)));
          assertEquals(least, items.parallelStream().collect(Sorted.least(k, CHAIN)));
          assertEquals(
              items.stream().map(Item::key).collect(Comparators.least(k, Long::compare)),
              items.stream().map(Item::key).collect(Sorted.least(k)));
        }
      }
    }
    assertEquals(
        Arrays.asList(null, null, 1),
        Stream.of(2, null, 1, null, 3, 4, 5, 6)
            .collect(Sorted.least(3, Comparator.nullsFirst(Integer::compare))));
  }

  @Test
  void leastHoldsNoMoreThanTwiceK() {
    for (Pattern pattern : List.of(Pattern.RANDOM, Pattern.DESCENDING, Pattern.DESCENDING_TIES)) {
      List<WeakReference<Item>> all = new ArrayList<>();
      long[] keys = pattern.longs(5_000, 1);
      long[] alive = {0};
      List<Item> least =
          IntStream.range(0, keys.length)
              .mapToObj(
                  i -> {
                    if (i == keys.length - 1) {
                      System.gc();
                      alive[0] = all.stream().filter(item -> item.get() != null).count();
                    }
                    Item item = new Item(keys[i], i);
                    all.add(new WeakReference<>(item));
                    return item;
                  })
              .collect(Sorted.least(10));
      assertEquals(10, least.size());
      assertTrue(alive[0] <= 21, alive[0] + " alive");
    }
  }

  @Test
  @SuppressWarnings("UnusedVariable")
  void aComparatorThatContradictsItselfLosesNothing() {
    Item[] items = Item.of(Pattern.RANDOM, 5_000);
    Random random = new Random(1);
    for (Comparator<Item> c :
        List.<Comparator<Item>>of(
            (x, y) -> 1,
            (x, y) -> -1,
            (x, y) -> random.nextInt(3) - 1,
            (x, y) -> (int) (x.key() - y.key()))) {
      HostileOrderTest.allowingAReport(
          () ->
              Item.assertNoneLost(
                  items, pulled(Sorted.stream(Stream.of(items), c)).toArray(Item[]::new)));
      assertEquals(10, Set.copyOf(Stream.of(items).collect(Sorted.least(10, c))).size());
    }
  }

  @Test
  void badArgumentsFailAtTheCall() {
    for (Runnable call :
        List.<Runnable>of(
            () -> Sorted.stream((Stream<String>) null),
            () -> Sorted.stream(Stream.of(1), null),
            () -> Sorted.stream((IntStream) null),
            () -> Sorted.copyOf((List<String>) null),
            () -> Sorted.copyOf(List.of(), null),
            () -> Sorted.toList(null),
            () -> Sorted.least(1, null))) {
      assertThrows(NullPointerException.class, call::run);
    }
    assertEquals(
        "k = -1 is negative",
        assertThrows(IllegalArgumentException.class, () -> Sorted.<String>least(-1)).getMessage());
    Stream<String> withNull = Sorted.stream(Stream.of("a", null));
    assertThrows(NullPointerException.class, withNull::findFirst);
  }
}
