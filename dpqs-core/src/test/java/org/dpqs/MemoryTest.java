package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Comparators;
import java.nio.ByteBuffer;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryTest {
  private static final int SCRATCH = 512 * 1024;
  private static final Collator COLLATOR = Collator.getInstance(Locale.US);
  private static final String COLD = "forced vector code boxes its vectors until it is compiled";

  /**
   * The least of up to three runs, since the first loads classes and any may meet a deoptimization.
   */
  private static <A> long allocation(A input, long limit, Consumer<A> sort) {
    long least = Long.MAX_VALUE;
    for (int run = 0; run < 3 && least > limit; run++) {
      @SuppressWarnings("unchecked")
      A a = (A) PrimitiveType.copy(input);
      long[] bytes = new long[1];
      // A new thread has no scratch left from an earlier sort.
      Threads.inPool(1, () -> bytes[0] = Threads.bytesAllocatedBy(() -> sort.accept(a)));
      least = Math.min(least, bytes[0]);
    }
    return least;
  }

  @Test
  @DisabledIfSystemProperty(named = "dpqs.engine", matches = "vector", disabledReason = COLD)
  @Again.JvmOn25
  void primitiveScratchIsBounded() {
    for (PrimitiveType type : PrimitiveType.values()) {
      Consumer<Object> sort = a -> type.call(DualPivot.class, "sort", a);
      for (Pattern pattern : Pattern.values()) {
        for (int n : new int[] {100, 32_767, 140_000}) {
          long bytes = allocation(type.generate(pattern, n, 1), Math.min(SCRATCH, 40L * n), sort);
          assertTrue(
              bytes <= Math.min(SCRATCH, 40L * n), type + " " + pattern + " " + n + ": " + bytes);
        }
      }
    }
  }

  @Test
  @DisabledIfSystemProperty(named = "dpqs.engine", matches = "vector", disabledReason = COLD)
  @Again.JvmOn25
  void unsignedAndDistinctNeedNoMoreThanASort() {
    long[] keys = Pattern.RANDOM.longs(200_000, 1);
    assertTrue(allocation(keys, SCRATCH, DualPivot::sortUnsigned) <= SCRATCH);
    assertTrue(allocation(keys, SCRATCH, DualPivot::sortDistinct) <= SCRATCH);
  }

  @Test
  @DisabledIfSystemProperty(named = "dpqs.engine", matches = "vector", disabledReason = COLD)
  @Again.JvmOn25
  void countQuicksortAllocatesNothing() {
    int n = 50_000;
    assertEquals(0, allocation(Pattern.RANDOM.ints(n, 1), 0, CountQuicksort::sort));
    assertEquals(0, allocation(Pattern.ZIPF.longs(n, 1), 0, CountQuicksort::sort));
    assertEquals(0, allocation(Pattern.RANDOM_BITS.floats(n, 1), 0, CountQuicksort::sort));
    assertEquals(0, allocation(Pattern.RANDOM_BITS.doubles(n, 1), 0, CountQuicksort::sort));
    assertEquals(
        0, allocation(Item.of(Pattern.ZIPF, n), 0, a -> CountQuicksort.sort(a, Item.BY_KEY)));
  }

  /**
   * A row of the table in docs/methods.md: bytes per element, and whether keys need scratch too.
   */
  private record Row<A>(
      String name, int bytes, boolean byKeys, Function<long[], A> input, Consumer<A> sort) {
    void check(Pattern pattern, int n) {
      long limit = (long) bytes * n + (bytes == 0 ? 0 : 8_192) + (byKeys ? SCRATCH : 0);
      long used = allocation(input.apply(pattern.longs(n, 1)), limit, sort);
      assertTrue(used <= limit, name + " " + pattern + ": " + used);
    }
  }

  private static byte[] asBytes(long[] keys) {
    ByteBuffer bytes = ByteBuffer.allocate(keys.length * Long.BYTES);
    bytes.asLongBuffer().put(keys);
    return bytes.array();
  }

  private static Object[] boxed(long[] keys, LongFunction<Object> box) {
    return LongStream.of(keys).mapToObj(box).toArray();
  }

  @Test
  @DisabledIfSystemProperty(named = "dpqs.engine", matches = "vector", disabledReason = COLD)
  @Tag("thorough")
  void everyOtherMethodKeepsToItsRow() {
    Comparator<Item> chain =
        KeyComparator.comparingLong((Item x) -> x.key() >> 4).thenComparingLong(Item::key);
    List<Row<?>> rows =
        List.of(
            new Row<>("sort", 16, false, Item::of, a -> DualPivot.sort(a, Item.BY_KEY)),
            new Row<>(
                "list", 16, false, Item::of, a -> DualPivot.sort(Arrays.asList(a), Item.BY_KEY)),
            new Row<>("Long", 37, true, keys -> boxed(keys, x -> x), a -> DualPivot.sort(a)),
            new Row<>(
                "String", 37, true, keys -> boxed(keys, Long::toHexString), a -> DualPivot.sort(a)),
            new Row<>("chain", 33, true, Item::of, a -> DualPivot.sort(a, chain)),
            new Row<>("comparator", 16, false, keys -> keys, a -> DualPivot.sort(a, Long::compare)),
            new Row<>("byLong", 28, true, Item::of, a -> KeySort.byLong(a, Item::key)),
            new Row<>("argsort", 24, true, keys -> keys, a -> KeySort.argsort(a)),
            new Row<>("argsort objects", 16, false, Item::of, a -> KeySort.argsort(a, Item.BY_KEY)),
            new Row<>("rows", 40, true, keys -> keys, a -> RowOrder.ascending(a).thenDescending(a)),
            new Row<>(
                "row keys",
                33,
                true,
                keys -> keys,
                a ->
                    KeySort.argsort(
                        a.length,
                        RowComparator.comparingLong(i -> a[i] >> 4).thenComparingLong(i -> a[i]))),
            new Row<>(
                "byte keys",
                37,
                true,
                MemoryTest::asBytes,
                a ->
                    KeySort.argsort(
                        a.length / 8,
                        RowComparator.comparingBytes(
                            row -> a, row -> 8 * row, row -> 8 * row + 8))),
            new Row<>("descending", 0, true, keys -> keys, a -> DualPivot.sortDescending(a)),
            new Row<>("select", 0, true, keys -> keys, a -> Selection.partialSort(a, a.length / 2)),
            new Row<>(
                "select objects", 0, false, Item::of, a -> Selection.partialSort(a, 999, null)));
    for (Pattern pattern : Pattern.values()) {
      rows.forEach(row -> row.check(pattern, 120_000));
    }
    new Row<>(
            "collator",
            33,
            true,
            keys -> boxed(keys, Long::toHexString),
            a -> DualPivot.sort(a, COLLATOR))
        .check(Pattern.RANDOM, 120_000);
    for (Pattern pattern : List.of(Pattern.RANDOM, Pattern.DISTINCT_16, Pattern.RUNS_4)) {
      new Row<>(
              "by",
              36,
              true,
              keys -> boxed(keys, Long::toHexString),
              a -> KeySort.by(a, Object::toString))
          .check(pattern, 120_000);
    }
  }

  /**
   * Sorts by keys that are all held at once, in a heap that has no room for a second copy of them.
   */
  static final class AllKeys {
    private AllKeys() {}

    public static void main(String[] args) {
      int n = 2_000_000;
      Item[] values = Item.of(Pattern.RANDOM, 50_000);
      if (args[0].equals("byLong")) {
        Item[] a = new Item[n];
        Arrays.setAll(a, i -> values[i % values.length]);
        KeySort.byLong(a, x -> x.key() >> 54);
        assertTrue(IntStream.range(1, n).allMatch(i -> a[i - 1].key() >> 54 <= a[i].key() >> 54));
      } else {
        int[] column = new Random(1).ints(n, 0, 20).toArray();
        int[] rows = RowOrder.ascending(column).indices();
        LongUnaryOperator rank = i -> (long) column[rows[(int) i]] * n + rows[(int) i];
        assertTrue(
            LongStream.range(1, n).allMatch(i -> rank.applyAsLong(i - 1) < rank.applyAsLong(i)));
      }
      System.out.println("done");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"byLong", "RowOrder"})
  void keysThatFillTheHeapAreSortedInPlace(String method) throws Exception {
    assertEquals("done", ChildJvm.run(AllKeys.class, method, "-Xmx48m", "-XX:+UseG1GC").strip());
  }

  @Test
  @Again.JvmOn25
  void sortedObjectsNeedNothing() {
    assertEquals(
        0, allocation(Item.of(Pattern.ASCENDING, 100_000), 0, a -> DualPivot.sort(a, Item.BY_KEY)));
    assertEquals(
        0,
        allocation(boxed(Pattern.ASCENDING.longs(100_000, 1), x -> x), 0, a -> DualPivot.sort(a)));
  }

  @Test
  @Again.JvmOn25
  void aListOfNoneOrOneNeedsNothing() {
    List<List<Item>> lists = List.of(new ArrayList<>(), new ArrayList<>(List.of(new Item(1, 0))));
    Runnable sorts =
        () -> {
          for (int i = 0; i < 100_000; i++) {
            DualPivot.sort(lists.get(i & 1), Item.BY_KEY);
          }
        };
    assertEquals(0, allocation(new int[0], 0, a -> sorts.run()));
  }

  /** Sorts a list of records that fills most of its heap. */
  static final class Child {
    private static final int SIZE = 2_400_000;

    private record Entry(int id, int key, String text) {}

    private Child() {}

    public static void main(String[] args) {
      Random random = new Random(1);
      String[] texts = random.ints(5_000).mapToObj(Integer::toString).toArray(String[]::new);
      List<Entry> list = new ArrayList<>(SIZE);
      for (int id = 0; id < SIZE; id++) {
        list.add(new Entry(id, random.nextInt(), texts[random.nextInt(texts.length)]));
      }
      Comparator<Entry> c = order(args[0]);
      DualPivot.sort(list, c);
      System.out.println(Comparators.isInStrictOrder(list, c.thenComparingInt(Entry::id)));
    }

    private static Comparator<Entry> order(String name) {
      Comparator<Entry> flags = Comparator.comparingInt(x -> x.key() & 1);
      for (int i = 0; i < 10; i++) {
        int shift = i;
        flags =
            flags.thenComparing(
                x -> (x.key() >>> shift) % 61 == 0 ? true : null,
                Comparator.nullsLast(Comparator.<Boolean>naturalOrder()));
      }
      return switch (name) {
        case "lambda" -> (x, y) -> Integer.compare(x.key(), y.key());
        case "key" -> Comparator.comparingInt(Entry::key);
        case "text" -> Comparator.comparing(Entry::text);
        default -> flags.thenComparing((x, y) -> Integer.compare(x.key(), y.key()));
      };
    }
  }

  /** Sorts arrays of which no second one fits the heap, and has a comparator throw in one. */
  static final class NoCopy {
    private NoCopy() {}

    public static void main(String[] args) {
      Random random = new Random(1);
      if (args[0].equals("longs")) {
        long[] a = new long[2_000_000];
        Arrays.setAll(a, i -> (long) random.nextInt(50_000) << 32 | i);
        PrimitiveComparator.OfLong c = (x, y) -> Long.compare(x >> 32, y >> 32);
        DualPivot.sort(a, c);
        assertTrue(IntStream.range(1, a.length).allMatch(i -> a[i - 1] < a[i]));
        Arrays.setAll(a, i -> (i % (a.length / 2) * 2L + i / (a.length / 2)) << 32);
        long sumOfRuns = LongStream.of(a).sum();
        long[] callsLeft = {3_000_000}; // In the last merge.
        assertThrows(
            ArithmeticException.class,
            () -> DualPivot.sort(a, (x, y) -> c.compare(x, y) + (int) (0 / callsLeft[0]--)));
        assertEquals(sumOfRuns, LongStream.of(a).sum());
      } else {
        Item[] values = Item.of(random.longs(50_000, 0, 1_000).toArray());
        Item[] a = new Item[4_000_000];
        Arrays.setAll(a, i -> values[i / 80]);
        DualPivot.sort(a, Item.BY_KEY);
        Item[] expected = Item.stablySorted(values);
        assertTrue(IntStream.range(0, a.length).allMatch(i -> a[i].equals(expected[i / 80])));
      }
      System.out.println("done");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"longs", "objects"})
  void anArrayThatFillsHalfTheHeapSorts(String type) throws Exception {
    assertEquals("done", ChildJvm.run(NoCopy.class, type, "-Xmx32m", "-XX:+UseG1GC").strip());
  }

  @ParameterizedTest
  @ValueSource(strings = {"lambda", "key", "text", "flags"})
  @Tag("thorough")
  void aListSortsInAFifthMoreHeapThanTheJdkNeeds(String order) throws Exception {
    assertEquals("true", ChildJvm.run(Child.class, order, "-Xmx96m", "-XX:+UseG1GC").strip());
  }
}
