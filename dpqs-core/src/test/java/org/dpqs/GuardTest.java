package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dpqs.internal.object.plan.RunPlan;
import org.dpqs.internal.object.plan.Sequence;
import org.dpqs.internal.object.stable.Loops;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** That a stable sort reports a broken comparator, spares a sound one, and spends little on it. */
class GuardTest {
  /** In how many sorts something was thrown, and in how many the order was wrong without that. */
  private record Outcome(int sorts, int thrown, int wrong) {}

  private static Outcome outcome(
      List<BrokenOrder> kinds, BiConsumer<Double[], Comparator<Double>> sort) {
    int sorts = 0;
    int thrown = 0;
    int wrong = 0;
    for (BrokenOrder kind : kinds) {
      for (int n : new int[] {150, 700, 3_000}) {
        for (int seed = 0; seed < Math.min(20, 9_000 / n); seed++, sorts++) {
          Double[] a = kind.input(n, new Random(7_919L * seed + n));
          Comparator<Double> c = kind.comparator(n);
          try {
            sort.accept(a, c);
            wrong += BrokenOrder.isMisordered(a, c) ? 1 : 0;
          } catch (IllegalArgumentException e) {
            assertTrue(e.getMessage().startsWith("Comparison method violates its general"));
            thrown++;
          }
        }
      }
    }
    return new Outcome(sorts, thrown, wrong);
  }

  @ParameterizedTest
  @EnumSource
  void aWrongOrderGoesUnseenAtMostHalfAsOftenAsWithTheJdk(StableSort sort) {
    List<BrokenOrder> kinds = List.of(BrokenOrder.values());
    Outcome ours = outcome(kinds, sort::sort);
    Outcome theirs = outcome(kinds, Arrays::sort);
    assertTrue(2 * ours.wrong <= theirs.wrong, ours + " against " + theirs);
  }

  @ParameterizedTest
  @EnumSource
  void overflowIsReportedNearlyAlwaysAndNansAsOftenAsByTheJdk(StableSort sort) {
    Outcome overflow = outcome(List.of(BrokenOrder.OVERFLOW), sort::sort);
    assertTrue(overflow.thrown >= 0.9 * overflow.sorts, overflow.toString());
    List<BrokenOrder> nans =
        Stream.of(BrokenOrder.values()).filter(kind -> kind.name().contains("NAN")).toList();
    Outcome ours = outcome(nans, sort::sort);
    Outcome theirs = outcome(nans, Arrays::sort);
    assertTrue(ours.thrown >= theirs.thrown, ours + " against " + theirs);
  }

  @ParameterizedTest
  @EnumSource
  void theReportNamesTheRuleAndNoValue(StableSort sort) {
    BrokenOrder kind = BrokenOrder.SOME_NANS_THAT_TIE;
    Double[] input = kind.input(1_000, new Random(1));
    Double[] a = input.clone();
    String message =
        assertThrows(IllegalArgumentException.class, () -> sort.sort(a, kind.comparator(1_000)))
            .getMessage();
    assertTrue(
        message.matches("Comparison method violates [^0-9]* transitivity[^0-9]*OrderCheck[^0-9]*"),
        message);
    assertFalse(message.contains("NaN"), message);
    assertArrayEquals(Stream.of(input).sorted().toArray(), Stream.of(a).sorted().toArray());
  }

  @ParameterizedTest
  @EnumSource
  void aComparatorThatNeverReturnsZeroButSortsWellPasses(StableSort sort) {
    List<Comparator<Double>> lopsided = List.of((x, y) -> x < y ? -1 : 1, (x, y) -> x > y ? 1 : -1);
    for (Pattern pattern : Pattern.values()) {
      Double[] input =
          LongStream.of(pattern.longs(1_500, 1)).mapToObj(x -> (double) x).toArray(Double[]::new);
      Object[] expected = Stream.of(input).sorted().toArray();
      for (Comparator<Double> c : lopsided) {
        Double[] a = input.clone();
        sort.sort(a, c);
        assertArrayEquals(expected, a, pattern.label());
      }
    }
  }

  @Test
  @SuppressWarnings({"JavaUtilDate", "BadComparable"})
  void anElementOfTheJdkDoesNotSpeakForThoseAfterIt() {
    final class Overflowing extends Date {
      private static final long serialVersionUID = 1;

      Overflowing(long time) {
        super(time);
      }

      @Override
      public int compareTo(Date other) {
        return (int) (getTime() - other.getTime());
      }
    }
    Date[] dates = new Random(1).longs(2_000).mapToObj(Overflowing::new).toArray(Date[]::new);
    dates[0] = new Date(0);
    assertThrows(IllegalArgumentException.class, () -> DualPivot.sort(dates.clone()));
    assertThrows(IllegalArgumentException.class, () -> KeySort.argsort(dates));
  }

  private static long comparisons(long[] keys, boolean guarded) throws Exception {
    Item[] a = Item.of(keys);
    CountingComparator<Item> c = CountingComparator.natural();
    if (guarded) {
      DualPivot.sort(a, c);
    } else {
      Sequence items = Loops.COPIES.codeFor(Void.class).sequence(a, a.length, c);
      Field guard = Sequence.class.getDeclaredField("guard");
      guard.setAccessible(true);
      guard.set(items, null);
      RunPlan.sort(items, 0, items.makeRun(0, a.length), a.length);
    }
    return c.count();
  }

  @Test
  void itAddsAtMostOneComparisonInAHundredOrThreeWithTies() throws Exception {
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
