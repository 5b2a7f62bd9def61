package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dpqs.internal.object.ObjectSort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** That an order which works with the JDK's sort works with ours. */
@Again.ObjectsOn25
@Again.Plain
class SecondOpinionTest {
  private static final int[] SIZES = {60, 300, 3_000};

  private static int tries(LooseOrder kind, int n) {
    return kind == LooseOrder.FRENCH ? (n > 300 ? 0 : 600 / n) : Math.min(25, 6_000 / n);
  }

  /** Whether a sort throws. Either way it must keep every element. */
  private static boolean refuses(
      BiConsumer<Item[], Comparator<Item>> sort, LooseOrder kind, int n, int seed) {
    Item[] input = LooseOrder.input(n, seed);
    Item[] a = input.clone();
    try {
      sort.accept(a, kind.comparator(n, seed));
      return false;
    } catch (IllegalArgumentException e) {
      assertTrue(e.getMessage().startsWith("Comparison method violates its general contract!"));
      return true;
    } finally {
      Item.assertNoneLost(input, a);
    }
  }

  private static void sortByTheJdk(Item[] a, Comparator<Item> c) {
    Arrays.sort(a.clone(), c); // It may lose elements.
  }

  @ParameterizedTest
  @EnumSource
  void weThrowNoMoreOftenThanTheJdk(LooseOrder kind) {
    for (StableSort sort : StableSort.values()) {
      int ours = 0;
      int theirs = 0;
      for (int n : SIZES) {
        for (int seed = 0; seed < tries(kind, n); seed++) {
          boolean we = refuses(sort::sort, kind, n, seed);
          boolean they = refuses(SecondOpinionTest::sortByTheJdk, kind, n, seed);
          assertTrue(they || !we || !kind.isRepeatable(), sort + " " + n + " " + seed);
          ours += we ? 1 : 0;
          theirs += they ? 1 : 0;
        }
      }
      double chance = 3 * Math.sqrt(ours + theirs);
      assertTrue(ours <= theirs + chance, sort + ": " + ours + " against " + theirs);
    }
  }

  /** Turns to an order with ties once it has been called so often, which no guard can miss. */
  private static final class Turning implements Comparator<Item> {
    private int callsLeft;

    Turning(int calls) {
      callsLeft = calls;
    }

    @Override
    public int compare(Item x, Item y) {
      return callsLeft-- > 0 ? x.compareTo(y) : Long.compare(y.key() / 9_000, x.key() / 9_000);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theJdkGetsTheInputInItsFirstOrder(StableSort sort) {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      long[] keys = random.longs(2_000, 0, 1_000_000).toArray();
      for (int i = 1; i < round; i++) { // A first run that falls, with ties, and is reversed.
        keys[i] = keys[i - 1] - random.nextInt(2);
      }
      Item[] a = Item.of(keys);
      Item[] expected = a.clone();
      Arrays.sort(expected, new Turning(0));
      sort.sort(a, new Turning(14_000));
      assertArrayEquals(expected, a);
    }
  }

  @Test
  void aLongFirstRunIsNotCopiedAndYetGetsItsPlaceBack() {
    for (int appended : new int[] {1, 2, 40, 250}) {
      long[] keys = new Random(appended).longs(2_000, 0, 1_000_000).toArray();
      Arrays.sort(keys, 0, keys.length - appended);
      Item[] input = Item.of(keys);
      Item[] expected = input.clone();
      Arrays.sort(expected, new Turning(0));
      CountingComparator<Item> counter = CountingComparator.of(Item.BY_KEY);
      DualPivot.sort(input.clone(), counter);
      DualPivot.sort(input, new Turning((int) counter.count() - 14)); // Amid the guard's pairs.
      assertArrayEquals(expected, input);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theComparatorsOwnExceptionPassesThroughTheJdk(StableSort sort) {
    Item[] input = LooseOrder.input(2_000, 1);
    CountingComparator<Item> counter = CountingComparator.of(new Turning(14_000));
    sort.sort(input.clone(), counter);
    long[] callsLeft = {counter.count() - 4_000}; // Amid the JDK's last merges.
    Comparator<Item> turning = new Turning(14_000);
    RuntimeException own = new NumberFormatException();
    Comparator<Item> c =
        (x, y) -> {
          if (callsLeft[0]-- == 0) {
            throw own;
          }
          return turning.compare(x, y);
        };
    Item[] a = input.clone();
    assertSame(own, assertThrows(RuntimeException.class, () -> sort.sort(a, c)));
    Item.assertNoneLost(input, a);
  }

  @Test
  void slicesThatAreMergedAreRefusedForGarbageAndNotForATolerance() {
    int n = 20_000;
    Item[] input = Item.of(LongStream.range(0, n).map(i -> (2 * i % n + 2 * i / n) * 50).toArray());
    Item[] a = input.clone();
    assertThrows(
        IllegalArgumentException.class, () -> ObjectSort.merge(a, 0, n / 2, n, new Turning(n), 2));
    Item.assertNoneLost(input, a);
    Item[] b = input.clone();
    ObjectSort.merge(b, 0, n / 2, n, LooseOrder.TOLERANCE.comparator(n, 1), 2);
    assertTrue(IntStream.range(0, n).allMatch(i -> Math.abs(b[i].key() - 50L * i) < 10_000));
  }

  /** Prints how many sorts by the loose orders have thrown. */
  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      int thrown = 0;
      for (LooseOrder kind : LooseOrder.values()) {
        for (StableSort sort : StableSort.values()) {
          thrown += refuses(sort::sort, kind, 400, sort.name().length()) ? 1 : 0;
        }
      }
      System.out.println(thrown);
    }
  }

  @Test
  void theLegacySwitchOfTheJdkWorks() throws Exception {
    assertEquals(
        "0", ChildJvm.run(Child.class, "", "-Djava.util.Arrays.useLegacyMergeSort=true").strip());
  }
}
