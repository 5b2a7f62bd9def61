package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

@Again.Plain
@Again.Vectors
class PrimitiveComparatorTest {
  @Property(seed = "1", tries = 300)
  void sortsStablyAsTheJdkDoesBoxed(@ForAll Pattern pattern, @ForAll long seed) {
    Random random = new Random(seed);
    int from = random.nextInt(5);
    int to = from + random.nextInt(1 << random.nextInt(15));
    int shift = random.nextInt(64); // Dropping bits makes ties that can be told apart.

    long[] longs = pattern.longs(to + 3, seed);
    Long[] boxedLongs = LongStream.of(longs).boxed().toArray(Long[]::new);
    DualPivot.sort(longs, from, to, (x, y) -> Long.compare(y >> shift, x >> shift));
    Arrays.sort(boxedLongs, from, to, (x, y) -> Long.compare(y >> shift, x >> shift));
    assertArrayEquals(Stream.of(boxedLongs).mapToLong(x -> x).toArray(), longs);

    int[] ints = pattern.ints(to, seed);
    Comparator<Integer> coarse = Comparator.comparingInt(x -> x >> shift);
    int[] indices =
        IntStream.range(0, to)
            .boxed()
            .sorted(Comparator.comparing(i -> ints[i], coarse))
            .mapToInt(i -> i)
            .toArray();
    assertArrayEquals(indices, KeySort.argsort(to, (i, j) -> coarse.compare(ints[i], ints[j])));
    int[] expected = IntStream.of(indices).map(i -> ints[i]).toArray();
    DualPivot.sort(ints, coarse::compare);
    assertArrayEquals(expected, ints);

    double[] specials = (double[]) PrimitiveType.DOUBLE.extremes();
    double[] doubles = random.ints(to, 0, specials.length).mapToDouble(i -> specials[i]).toArray();
    Comparator<Double> magnitude = Comparator.comparingDouble(Math::abs);
    long[] bits =
        DoubleStream.of(doubles)
            .boxed()
            .sorted(magnitude)
            .mapToLong(Double::doubleToRawLongBits)
            .toArray();
    DualPivot.sort(doubles, magnitude::compare);
    assertArrayEquals(
        bits, DoubleStream.of(doubles).mapToLong(Double::doubleToRawLongBits).toArray());
  }

  @Test
  void anInconsistentComparatorLosesNothing() {
    int n = 30_000;
    Item[] items = Item.of(Pattern.RANDOM, n);
    for (Comparator<Item> c : ObjectContractTest.inconsistentComparators()) {
      CountingComparator<Item> counter = CountingComparator.of(c);
      int[] a = IntStream.range(0, n).toArray();
      HostileOrderTest.allowingAReport(
          () -> DualPivot.sort(a, (i, j) -> counter.compare(items[i], items[j])));
      assertEquals(n, IntStream.of(a).distinct().count());
      ObjectContractTest.assertWithinBudget(n, counter.count());
    }
  }

  @Test
  void withstandsTheAdversary() {
    long calls =
        ObjectContractTest.callsAgainstTheAdversary(
            50_000,
            (a, c) -> {
              int[] order = KeySort.argsort(a.length, c::compare);
              Arrays.setAll(a, i -> order[i]);
            });
    ObjectContractTest.assertWithinBudget(50_000, calls);
    assertTrue(calls > 10L * 50_000, "a scan did the job");
  }

  @Test
  void aComparatorThatThrowsLeavesTheArrayAsItWas() {
    long[] a = Pattern.PERMUTATION.longs(1_000, 1);
    assertThrows(
        ArithmeticException.class,
        () -> DualPivot.sort(a, (x, y) -> Long.compare(1_000 / (x - 500), 1_000 / (y - 500))));
    assertArrayEquals(Pattern.PERMUTATION.longs(1_000, 1), a);
  }

  @Test
  void nullMeansAscendingAndBadArgumentsAreNamed() {
    double[] a = {2, 1, 3};
    DualPivot.sort(a, null);
    assertArrayEquals(new double[] {1, 2, 3}, a);
    assertThrows(IllegalArgumentException.class, () -> DualPivot.sort(a, 2, 1, Double::compare));
    assertThrows(
        ArrayIndexOutOfBoundsException.class, () -> DualPivot.sort(a, 0, 4, Double::compare));
    assertThrows(NullPointerException.class, () -> KeySort.argsort(0, null));
    assertEquals(
        "size = -1 is negative",
        assertThrows(IllegalArgumentException.class, () -> KeySort.argsort(-1, (i, j) -> 0))
            .getMessage());
  }
}
