package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Whatever the comparators and keys of a chain answer, every element is there once afterwards. */
class HostileOrderTest {
  private static final Comparator<Double> NAIVE = (x, y) -> x < y ? -1 : x > y ? 1 : 0;

  /** One key of a chain. The elements are their own row numbers. */
  private record Link(IntFunction<Object> key, Comparator<Object> order, IntToLongFunction number) {
    @SuppressWarnings("unchecked")
    static <K> Link of(IntFunction<K> key, Comparator<? super K> order) {
      return new Link(key::apply, (Comparator<Object>) order, null);
    }

    static Link ofNumber(IntToLongFunction number) {
      return new Link(number::applyAsLong, cast(Comparator.<Long>naturalOrder()), number);
    }

    @SuppressWarnings("unchecked")
    private static Comparator<Object> cast(Comparator<?> c) {
      return (Comparator<Object>) c;
    }

    Function<Integer, Object> function() {
      return key::apply;
    }

    Comparator<Integer> ofTheJdk() {
      return number != null
          ? Comparator.comparingLong(number::applyAsLong)
          : Comparator.comparing(function(), order);
    }

    KeyComparator<Integer> ofOurs() {
      return number != null
          ? KeyComparator.comparingLong(number::applyAsLong)
          : KeyComparator.comparing(function(), order);
    }

    RowComparator ofRows() {
      return number != null
          ? RowComparator.comparingLong(number)
          : RowComparator.comparing(key, order);
    }
  }

  private static Link anyLink(Random random, int n) {
    int values = 2 + random.nextInt(1 << random.nextInt(8));
    int[] small = random.ints(n, 0, values).toArray();
    int[] any = random.ints(n).toArray();
    int[] shuffled = random.ints(n, 0, n).toArray();
    int width = 3 + random.nextInt(1 << random.nextInt(8));
    return switch (random.nextInt(13)) {
      case 0 -> Link.ofNumber(row -> row / width);
      case 1 -> Link.ofNumber(row -> shuffled[row] / width);
      case 2 -> Link.ofNumber(row -> any[row] * (long) any[row]);
      case 3 -> Link.ofNumber(row -> random.nextInt(9) == 0 ? random.nextLong() : small[row]);
      case 4 -> Link.of(row -> any[row] % 5 == 0 ? Double.NaN : small[row], NAIVE);
      case 5 -> Link.of(row -> small[row] / 3.0, (x, y) -> (int) (x - y));
      case 6 -> Link.of(row -> any[row], (x, y) -> x - y);
      case 7 -> Link.of(row -> small[row], (x, y) -> x < y ? -1 : 0);
      case 8 -> Link.of(row -> small[row], (x, y) -> x < y ? -1 : 1);
      case 9 -> Link.of(row -> row, (x, y) -> random.nextInt(3) == 0 ? 0 : x - y);
      case 10 -> Link.of(row -> "k".repeat(random.nextInt(40)) + small[row], naturally());
      case 11 -> Link.of(row -> "text " + small[row], naturally());
      default ->
          Link.of(
              row -> random.nextInt(4) == 0 ? null : small[row],
              Comparator.nullsLast(Comparator.<Integer>naturalOrder()));
    };
  }

  private static Comparator<String> naturally() {
    return Comparator.naturalOrder();
  }

  @Property(seed = "1", tries = 250, shrinking = ShrinkingMode.OFF)
  void everyEntryPointKeepsEveryElement(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 32 + random.nextInt(1 << (4 + random.nextInt(8)));
    List<Link> links = new ArrayList<>();
    if (random.nextInt(4) > 0) { // Only a first key that can be read leads to the key sort.
      boolean adjacent = random.nextBoolean();
      int width = 3 + random.nextInt(60);
      links.add(Link.ofNumber(row -> adjacent ? row / width * 37 % 101 : row % (n / width + 1)));
    }
    Stream.generate(() -> anyLink(random, n)).limit(1 + random.nextInt(4)).forEach(links::add);

    checkElements(n, links.stream().map(Link::ofTheJdk).reduce(Comparator::thenComparing).get());
    checkElements(n, links.stream().map(Link::ofOurs).reduce(KeyComparator::thenComparing).get());
    checkRows(n, links.stream().map(Link::ofRows).reduce(RowComparator::thenComparing).get());
    checkResult(
        n,
        n,
        () -> {
          RowOrder order = RowOrder.ascending(new int[n]);
          for (Link link : links) {
            order = order.thenDescending(column(n, link.key), link.order);
          }
          return order.indices();
        });
  }

  private static Object[] column(int n, IntFunction<Object> key) {
    return IntStream.range(0, n).mapToObj(key).toArray();
  }

  private static Integer[] elements(int n) {
    return IntStream.range(0, n).boxed().toArray(Integer[]::new);
  }

  private static int[] ints(Stream<Integer> elements) {
    return elements.mapToInt(x -> x).toArray();
  }

  private static void checkElements(int n, Comparator<Integer> c) {
    for (Consumer<Integer[]> sort :
        List.<Consumer<Integer[]>>of(
            a -> DualPivot.sort(a, c),
            a -> DualPivot.parallelSort(a, c),
            a -> DualPivot.sort(Arrays.asList(a), c),
            a -> KeySort.by(a, x -> x, c),
            a -> RowOrder.ascending(a, c).apply(a),
            a -> CountQuicksort.sort(a, c),
            a -> Selection.partialSort(a, n / 2, c))) {
      Integer[] a = elements(n);
      allowingAReport(() -> sort.accept(a));
      assertDistinct(n, n, ints(Stream.of(a)));
    }
    checkResult(n, n, () -> KeySort.argsort(elements(n), c));
    checkResult(n, n, () -> ints(Sorted.copyOf(List.of(elements(n)), c).stream()));
    checkResult(n, n, () -> ints(Sorted.stream(Stream.of(elements(n)), c).limit(n)));
    checkResult(
        n, n / 2, () -> ints(Stream.of(elements(n)).collect(Sorted.least(n / 2, c)).stream()));
  }

  private static void checkRows(int n, RowComparator keys) {
    for (PrimitiveComparator.OfInt c :
        List.<PrimitiveComparator.OfInt>of(keys, (x, y) -> -keys.compare(y, x))) {
      int[] rows = IntStream.range(0, n).toArray();
      allowingAReport(() -> DualPivot.sort(rows, c));
      assertDistinct(n, n, rows);
      checkResult(n, n, () -> KeySort.argsort(n, c));
      checkResult(n, n / 2, () -> TopK.least(0, n, n / 2, c));
      checkResult(n, 5, () -> TopK.least(0, n, 5, c));
    }
  }

  private static void checkResult(int n, int length, Supplier<int[]> sort) {
    allowingAReport(() -> assertDistinct(n, length, sort.get()));
  }

  /** A sort may report a broken order, but may fail in no other way. */
  static void allowingAReport(Runnable sort) {
    try {
      sort.run();
    } catch (IllegalArgumentException e) {
      assertTrue(
          e.getMessage().startsWith("Comparison method violates its general contract!"),
          e.getMessage());
    }
  }

  private static void assertDistinct(int n, int length, int[] rows) {
    assertEquals(length, rows.length);
    assertEquals(length, IntStream.of(rows).filter(x -> 0 <= x && x < n).distinct().count());
  }

  @Test
  void tiesThatAreNotTransitiveLoseNoRecord() {
    double[] prices = {Double.NaN, 2, 3, 2, 1};
    Comparator<Integer> c =
        KeyComparator.comparingInt((Integer id) -> 100 <= id && id < 105 ? -1 : id * 37 % 200)
            .thenComparing(id -> prices[id - 100], NAIVE)
            .thenComparingInt(id -> id);
    Integer[] a = elements(200);
    allowingAReport(() -> DualPivot.sort(a, c));
    Arrays.sort(a);
    assertArrayEquals(elements(200), a);
  }
}
