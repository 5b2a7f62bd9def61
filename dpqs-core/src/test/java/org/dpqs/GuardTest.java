package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dpqs.internal.object.plan.RunPlan;
import org.dpqs.internal.object.plan.Sequence;
import org.dpqs.internal.object.stable.Loops;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** That a stable sort reports a broken comparator, spares a sound one, and spends little on it. */
class GuardTest {
  private static final Map<String, BiConsumer<Double[], Comparator<Double>>> SORTS =
      Map.of(
          "array", DualPivot::sort,
          "list", (a, c) -> DualPivot.sort(Arrays.asList(a), c),
          "parallel", DualPivot::parallelSort,
          "later key",
              (a, c) -> DualPivot.sort(a, Comparator.<Double>comparingInt(x -> 0).thenComparing(c)),
          "by", (a, c) -> KeySort.by(a, x -> x, c),
          "indices",
              (a, c) -> arrange(a, KeySort.argsort(a.length, (i, j) -> c.compare(a[i], a[j]))),
          "rows",
              (a, c) ->
                  arrange(a, KeySort.argsort(a.length, RowComparator.comparing(i -> a[i], c))),
          "column", (a, c) -> RowOrder.ascending(a, c).apply(a),
          "stream", (a, c) -> Sorted.stream(Stream.of(a), c).toList().toArray(a));

  private static void arrange(Double[] a, int[] order) {
    Double[] input = a.clone();
    Arrays.setAll(a, i -> input[order[i]]);
  }

  private static int silentlyWrong(
      BrokenOrder kind, int n, int tries, BiConsumer<Double[], Comparator<Double>> sort) {
    int count = 0;
    for (int seed = 0; seed < tries; seed++) {
      Double[] a = kind.input(n, new Random(7_919L * seed + n));
      Comparator<Double> c = kind.comparator(n);
      try {
        sort.accept(a, c);
        count += BrokenOrder.isMisordered(a, c) ? 1 : 0;
      } catch (IllegalArgumentException e) {
        assertTrue(e.getMessage().startsWith("Comparison method violates its general contract!"));
      }
    }
    return count;
  }

  @ParameterizedTest
  @EnumSource
  void aWrongOrderGoesUnseenLessOftenThanWithTheJdk(BrokenOrder kind) {
    SORTS.forEach(
        (name, sort) -> {
          int ours = 0;
          int theirs = 0;
          for (int n : new int[] {100, 700, 5_000}) {
            int tries = Math.min(30, 20_000 / n);
            ours += silentlyWrong(kind, n, tries, sort);
            theirs += silentlyWrong(kind, n, tries, Arrays::sort);
          }
          assertTrue(ours <= 0.7 * theirs, name + ": " + ours + " against " + theirs);
        });
  }

  @Test
  void theReportNamesTheRuleAndNoValue() {
    BrokenOrder kind = BrokenOrder.SOME_NANS_THAT_TIE;
    SORTS.forEach(
        (name, sort) -> {
          Double[] input = kind.input(1_000, new Random(1));
          Double[] a = input.clone();
          String message =
              assertThrows(
                      IllegalArgumentException.class,
                      () -> sort.accept(a, kind.comparator(1_000)),
                      name)
                  .getMessage();
          assertTrue(
              message.matches(
                  "Comparison method violates [^0-9]* transitivity[^0-9]*OrderCheck[^0-9]*"),
              message);
          assertFalse(message.contains("NaN"), message);
          assertArrayEquals(Stream.of(input).sorted().toArray(), Stream.of(a).sorted().toArray());
        });
  }

  @Test
  void aComparatorThatNeverReturnsZeroButSortsWellPasses() {
    List<Comparator<Double>> lopsided = List.of((x, y) -> x < y ? -1 : 1, (x, y) -> x > y ? 1 : -1);
    for (Pattern pattern : Pattern.values()) {
      Double[] input =
          LongStream.of(pattern.longs(1_500, 1)).mapToObj(x -> (double) x).toArray(Double[]::new);
      Object[] expected = Stream.of(input).sorted().toArray();
      for (Comparator<Double> c : lopsided) {
        SORTS.forEach(
            (name, sort) -> {
              Double[] a = input.clone();
              sort.accept(a, c);
              assertArrayEquals(expected, a, name + " " + pattern);
            });
      }
    }
  }

  @Test
  @DisabledIfSystemProperty(
      named = "dpqs.plain",
      matches = "true",
      disabledReason = "no comparator is opened")
  void anOrderOfTheJdkIsNeverAccused() {
    Random random = new Random(1);
    for (int n : new int[] {40, 200, 3_000}) {
      for (int round = 0; round < 20; round++) {
        Item[] input = Item.of(Pattern.RANDOM, n);
        Item[] a = input.clone();
        DualPivot.sort(
            a, Comparator.comparing(x -> "k" + random.nextInt(9), String.CASE_INSENSITIVE_ORDER));
        Item.assertNoneLost(input, a);
      }
    }
  }

  private static long comparisons(long[] keys, boolean guarded) {
    Item[] a = Item.of(keys);
    CountingComparator<Item> c = CountingComparator.natural();
    if (guarded) {
      DualPivot.sort(a, c);
    } else {
      Sequence items = Loops.COPIES.codeFor(Void.class).sequence(a, a.length, c);
      RunPlan.sort(items, 0, items.makeRun(0, a.length), a.length);
    }
    return c.count();
  }

  @Test
  void itAddsAtMostOneComparisonInAHundredOrThreeWithTies() {
    for (Pattern pattern : Pattern.values()) {
      for (int n : new int[] {1_000, 20_000}) {
        long[] keys = pattern.longs(n, 1);
        double limit = LongStream.of(keys).distinct().count() == n ? 1.01 : 1.03;
        double ratio = (double) comparisons(keys, true) / (double) comparisons(keys, false);
        assertTrue(ratio <= limit, pattern + " " + n + ": " + ratio);
      }
    }
  }
}
