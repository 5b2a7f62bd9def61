package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Keys that are measured from now. The clock goes on with each reading, by far less than lies
 * between two items, so that any sort is right which reads both keys of a pair back to back.
 */
@Again.ObjectsOn25
@Again.Plain
class MovingKeyTest {
  private static final int APART = 4;

  /** Has no {@code equals}. */
  private static final class Age implements Comparable<Age> {
    final long ticks;

    Age(long ticks) {
      this.ticks = ticks;
    }

    @Override
    public int compareTo(Age other) {
      return Long.compare(ticks, other.ticks);
    }
  }

  private long readings;

  /** The time from an item until now, which grows with its key. */
  private long age(Item x) {
    return x.key() + readings++;
  }

  /** The same by a clock that stands still for a while, as one of milliseconds does. */
  private long coarseAge(Item x) {
    return x.key() + readings++ / 16;
  }

  private static Item[] shuffled(int n) {
    return Item.of(LongStream.of(Pattern.PERMUTATION.longs(n, 1)).map(k -> k * APART).toArray());
  }

  private Map<String, Comparator<Item>> byAge() {
    return Map.of(
        "long", Comparator.comparingLong(this::age),
        "double", Comparator.<Item>comparingDouble(x -> -age(x)).reversed(),
        "duration", Comparator.comparing(x -> Duration.ofMillis(age(x))),
        "coarse", Comparator.comparing(x -> Duration.ofMillis(coarseAge(x))),
        "text", Comparator.comparing(x -> Long.toString(1_000_000_000 + coarseAge(x))),
        "nullable", Comparator.comparing(this::coarseAge, Comparator.nullsLast(Long::compare)),
        "no equals", Comparator.comparing(x -> new Age(age(x))),
        "ours", KeyComparator.comparingLong(this::age));
  }

  private static void check(
      StableSort sort, int n, Comparator<Item> moving, Comparator<Item> still, String name) {
    Item[] a = shuffled(n);
    Item[] expected = a.clone();
    Arrays.sort(expected, still);
    sort.sort(a, moving);
    assertArrayEquals(expected, a, name + " " + n);
  }

  @ParameterizedTest
  @EnumSource
  void sortsAtAnyPlaceInAChain(StableSort sort) {
    byAge()
        .forEach(
            (name, c) -> {
              check(sort, 40, c, Item.BY_KEY, name);
              check(sort, 1_000, c.thenComparingInt(Item::id), Item.BY_KEY, name);
              for (int group : new int[] {4, 30, 250}) {
                Comparator<Item> first = Comparator.comparingLong(x -> x.key() / APART / group);
                check(sort, 1_000, first.thenComparing(c), Item.BY_KEY, name + " " + group);
              }
            });
  }

  @Test
  void aKeyThatStandsStillForMostRowsIsSeenToMove() {
    long running = 1L << 40;
    LongUnaryOperator still = key -> key % (5 * APART) == 0 ? running + key : key;
    Comparator<Item> c =
        Comparator.comparingLong(x -> x.key() % (5 * APART) == 0 ? running + age(x) : x.key());
    for (int n = 5_000; n < 5_010; n++) {
      check(StableSort.ARRAY, n, c, Comparator.comparingLong(x -> still.applyAsLong(x.key())), "");
    }
  }

  @Test
  void rowsSortAndTheirBestAreFound() {
    for (int n : new int[] {10, 3_000}) {
      Item[] items = shuffled(n);
      int[] expected = KeySort.argsort(items);
      for (RowComparator c :
          List.of(
              RowComparator.comparingLong(row -> age(items[row])),
              RowComparator.comparingDouble(row -> age(items[row])).nullsLast(row -> false),
              RowComparator.comparing(row -> Duration.ofMillis(age(items[row]))),
              RowComparator.comparingLong(row -> items[row].key() / 100)
                  .thenComparingLong(row -> age(items[row])))) {
        assertArrayEquals(expected, KeySort.argsort(n, c));
        int[] rows = IntStream.range(0, n).toArray();
        DualPivot.sort(rows, c);
        assertArrayEquals(expected, rows);
        for (int k : new int[] {5, n / 10, n / 2}) {
          assertArrayEquals(Arrays.copyOf(expected, k), TopK.least(0, n, k, c));
        }
      }
    }
  }

  @Test
  void aColumnKeepsItsTiesForTheNextOne() {
    Item[] items = shuffled(2_000);
    int[] parity = IntStream.range(0, items.length).map(i -> i & 1).toArray();
    int[] ids = IntStream.range(0, items.length).toArray();
    // Rows of one parity tie unless they run, and those that run all differ.
    Comparator<Item> moving = Comparator.comparingLong(x -> x.id() % 3 == 0 ? -1 : age(x));
    Comparator<Item> still = Comparator.comparingLong(x -> x.id() % 3 == 0 ? -1 : x.key());
    Item[] expected = items.clone();
    Arrays.sort(
        expected,
        Comparator.<Item>comparingInt(x -> x.id() & 1)
            .thenComparing(still)
            .thenComparingInt(x -> -x.id()));
    RowOrder.ascending(parity).thenAscending(items, moving).thenDescending(ids).apply(items);
    assertArrayEquals(expected, items);
  }
}
