package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Ordering;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dpqs.internal.object.key.KeySorter;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

/** Sorting by the keys of the JDK's comparators must show on the clock alone. */
@SuppressWarnings({"unchecked", "rawtypes"}) // Chains of any types are built at random.
@Again.ObjectsOn25
@Again.KeysOn21
@Again.Plain
class KeysOfTheJdkTest {
  private static final String PLAIN = "no comparator is opened";

  /** A comparator and elements for it, built together. */
  private static final class Case {
    final Comparator<Object> c;
    final Object[] elements;

    Case(Comparator c, Object[] elements) {
      this.c = c;
      this.elements = elements;
    }

    Case wrapped(Comparator outer, Function<Object, Object> wrap) {
      return new Case(outer, Stream.of(elements).map(wrap).toArray());
    }
  }

  private record Box(Object first, Object second) {}

  private static Case leaf(Random random, int n) {
    Object[] numbers = random.longs(n, -9, 1L << random.nextInt(40)).boxed().toArray();
    return switch (random.nextInt(12)) {
      case 0 -> new Case(Comparator.comparingInt(Long::intValue), numbers);
      case 1 -> new Case(Comparator.comparingLong((Long x) -> x * x * x), numbers);
      case 2 -> new Case(Comparator.comparingDouble((Long x) -> Math.log(x) * (x % 2)), numbers);
      case 3, 4 -> new Case(String.CASE_INSENSITIVE_ORDER, AwkwardKeys.strings(random, n));
      case 5, 6 -> new Case(Comparator.naturalOrder(), AwkwardKeys.strings(random, n));
      case 7 -> new Case(Comparator.reverseOrder(), AwkwardKeys.of(random, n));
      default -> new Case(Comparator.naturalOrder(), AwkwardKeys.of(random, n));
    };
  }

  private static Case any(Random random, int n, int depth) {
    if (depth == 0) {
      return leaf(random, n);
    }
    Case in = any(random, n, random.nextInt(depth));
    boolean natural = in.c == (Object) Comparator.naturalOrder();
    Function first = x -> ((Box) x).first();
    int nullOdds = 1 << random.nextInt(8);
    Function<Object, Object> someNull = x -> random.nextInt(nullOdds) == 0 ? null : x;
    return switch (random.nextInt(9)) {
      case 0 ->
          new Case(
              random.nextBoolean() ? in.c.reversed() : Collections.reverseOrder(in.c), in.elements);
      case 1 -> in.wrapped(Comparator.nullsFirst(in.c), someNull);
      case 2 -> in.wrapped(Comparator.nullsLast(in.c), someNull);
      case 3 ->
          in.wrapped(
              natural ? Comparator.comparing(first) : Comparator.comparing(first, in.c),
              x -> new Box(x, null));
      case 4 ->
          in.wrapped(
              natural ? Map.Entry.comparingByKey() : Map.Entry.comparingByKey(in.c),
              x -> new SimpleEntry<>(x, 0));
      case 5 ->
          in.wrapped(
              natural ? Map.Entry.comparingByValue() : Map.Entry.comparingByValue(in.c),
              x -> new SimpleEntry<>(0, x));
      default -> {
        Case next = any(random, n, depth - 1);
        Object[] pairs =
            IntStream.range(0, n)
                .mapToObj(i -> new Box(in.elements[i], next.elements[i]))
                .toArray();
        boolean twin = random.nextInt(3) == 0;
        Comparator head =
            twin ? KeyComparator.comparing(first, in.c) : Comparator.comparing(first, in.c);
        Comparator<Object> users = (x, y) -> next.c.compare(x, y);
        yield new Case(
            head.thenComparing(x -> ((Box) x).second(), random.nextInt(4) == 0 ? users : next.c),
            pairs);
      }
    };
  }

  private static Class<?> thrownBy(Runnable sort) {
    try {
      sort.run();
      return null;
    } catch (RuntimeException e) {
      return e.getClass();
    }
  }

  private static void assertIdentical(Object[] expected, Object[] actual) {
    for (int i = 0; i < expected.length; i++) {
      assertSame(expected[i], actual[i]);
    }
  }

  private static void assertSortsAsTheJdk(Object[] elements, Comparator<Object> c) {
    List<Object> expected = new ArrayList<>(Arrays.asList(elements));
    List<Object> list = new ArrayList<>(expected);
    Class<?> thrown = thrownBy(() -> expected.sort(c));
    assertEquals(thrown, thrownBy(() -> DualPivot.sort(list, c)));
    if (thrown != null) {
      assertIdentical(elements, list.toArray());
      return;
    }
    assertIdentical(expected.toArray(), list.toArray());
    Object[] a = elements.clone();
    DualPivot.parallelSort(a, c);
    assertIdentical(expected.toArray(), a);
    assertIdentical(
        a, IntStream.of(KeySort.argsort(elements, c)).mapToObj(i -> elements[i]).toArray());
    // A further key makes the first show which rows tie.
    int[] backwards = IntStream.range(0, a.length).map(i -> -i).toArray();
    Object[] rows = elements.clone();
    RowOrder.descending(elements, c).thenAscending(backwards).apply(rows);
    Collections.reverse(Arrays.asList(rows));
    assertIdentical(a, rows);
  }

  @Property(seed = "1", tries = 1_500)
  void anyComparatorOverAwkwardKeys(@ForAll long seed) {
    Random random = new Random(seed);
    Case test =
        any(
            random,
            KeySorter.MIN_OPENED - 5 + random.nextInt(1 << random.nextInt(13)),
            random.nextInt(5));
    assertSortsAsTheJdk(test.elements, test.c);
  }

  @Property(seed = "2", tries = 500)
  void oneBadKeyThrowsOnlyIfTheJdkReadsIt(@ForAll long seed) {
    Random random = new Random(seed);
    int n = KeySorter.MIN_OPENED - 5 + random.nextInt(500);
    Case head = any(random, n, 2);
    Object[] later =
        random.nextBoolean() ? AwkwardKeys.of(random, n) : AwkwardKeys.strings(random, n);
    later[random.nextInt(n)] = random.nextBoolean() ? null : DayOfWeek.MONDAY;
    Object[] pairs =
        IntStream.range(0, n).mapToObj(i -> new Box(head.elements[i], later[i])).toArray();
    Function second = x -> ((Box) x).second();
    assertSortsAsTheJdk(
        pairs, Comparator.comparing(x -> ((Box) x).first(), head.c).thenComparing(second));
    assertSortsAsTheJdk(pairs, Comparator.comparing(second));
  }

  @Test
  void everyCharacterIgnoringCase() {
    for (int from = 0; from <= Character.MAX_VALUE; from += 0x1000) {
      List<String> strings = new ArrayList<>();
      IntStream.concat(IntStream.range(0, 0x250), IntStream.range(from, from + 0x1000))
          .filter(c -> !Character.isSurrogate((char) c))
          .forEach(c -> strings.add(Character.toString(c) + c % 2));
      Collections.shuffle(strings, new Random(1));
      assertSortsAsTheJdk(strings.toArray(), (Comparator) String.CASE_INSENSITIVE_ORDER);
    }
  }

  @Test
  @DisabledIfSystemProperty(named = "dpqs.plain", matches = "true", disabledReason = PLAIN)
  void everyFactoryIsOpened() {
    int[] reads = {0};
    Function<Item, Long> key = x -> x.key() + reads[0]++ / Integer.MAX_VALUE;
    Comparator<Item> byKey = Comparator.comparing(key);
    Item[] items = Item.of(Pattern.PERMUTATION, 5_000);
    List<Comparator> all =
        List.of(
            byKey,
            byKey.reversed(),
            Comparator.nullsFirst(byKey),
            Comparator.nullsLast(byKey).reversed(),
            Comparator.comparingInt((Item x) -> key.apply(x).intValue()),
            Comparator.comparingLong(key::apply),
            Comparator.comparingDouble(key::apply),
            Comparator.comparing(key.andThen(x -> "" + x), String.CASE_INSENSITIVE_ORDER),
            Comparator.comparingInt((Item x) -> x.id() % 2)
                .thenComparing(key, Comparator.reverseOrder()),
            KeyComparator.comparing(key, Comparator.nullsLast(Comparator.naturalOrder())),
            Map.Entry.comparingByKey(byKey),
            Map.Entry.comparingByValue(byKey));
    for (int i = 0; i < all.size(); i++) {
      reads[0] = 0;
      DualPivot.sort(
          i < all.size() - 2 ? items.clone() : Stream.of(items).map(x -> Map.entry(x, x)).toArray(),
          all.get(i));
      assertTrue(reads[0] < 2.5 * items.length, "comparator " + i + " read " + reads[0]);
    }
  }

  @Test
  void aChainOfAThousandKeys() {
    Comparator<Item> plain = Comparator.comparingInt(x -> 0);
    KeyComparator<Item> keys = KeyComparator.comparingInt(x -> 0);
    for (int i = 1_000; i >= 0; i--) {
      int bit = i;
      ToLongFunction<Item> key = x -> bit < 12 ? x.key() >> bit & 1 : 0;
      plain = plain.thenComparingLong(key);
      keys = keys.thenComparingLong(key);
    }
    for (Comparator c : List.of(plain, keys)) {
      assertSortsAsTheJdk(Item.of(Pattern.RANDOM, 300), c);
    }
  }

  /** Answers every question but {@code compare} with the opposite order. */
  @SuppressWarnings("serial")
  private static final class Misleading implements Comparator<Long>, Serializable {
    int calls;

    @Override
    public int compare(Long x, Long y) {
      calls++;
      return Long.compare(y, x);
    }

    @Override
    public Comparator<Long> reversed() {
      throw new AssertionError("nobody asked for this");
    }

    private Object writeReplace() {
      throw new AssertionError("nor for this");
    }
  }

  /** A builder that adds to itself would be changed by a further key. */
  private static final class Building implements Comparator<Long> {
    int furtherKeys;

    @Override
    public int compare(Long x, Long y) {
      return Long.compare(y, x);
    }

    @Override
    public Comparator<Long> thenComparing(Comparator<? super Long> other) {
      furtherKeys++;
      return this;
    }
  }

  /** Is written as an order that it does not have. */
  @SuppressWarnings("serial")
  private record Disguised(Object disguise) implements Comparator<Long>, Serializable {
    @Override
    public int compare(Long x, Long y) {
      return Long.compare(y, x);
    }

    private Object writeReplace() {
      return disguise;
    }
  }

  @Test
  void aComparatorOfTheUsersIsOnlyEverAskedToCompare() {
    Object[] a = LongStream.of(Pattern.RANDOM.longs(3_000, 1)).boxed().toArray();
    Misleading users = new Misleading();
    assertSortsAsTheJdk(a, (Comparator) Comparator.nullsLast(users));
    assertSortsAsTheJdk(
        a, (Comparator) Collections.reverseOrder(Comparator.comparing((Long x) -> x, users)));
    Building building = new Building();
    assertSortsAsTheJdk(a, (Comparator) Comparator.nullsLast(building));
    assertEquals(0, building.furtherKeys);
    for (Object disguise :
        List.of(Comparator.naturalOrder(), Comparator.comparing((Long x) -> x), "text")) {
      assertSortsAsTheJdk(a, (Comparator) Comparator.nullsLast(new Disguised(disguise)));
    }
    assertSortsAsTheJdk(a, Comparator.nullsFirst(null));
    users.calls = 0;
    DualPivot.sort(a, (Comparator) Comparator.nullsLast(users));
    assertTrue(users.calls > 9 * a.length);
  }

  /** Sorts texts by keys that do not fit the heap beside them. */
  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      DualPivot.warmUp();
      Function<String, String> lower = s -> s.toLowerCase(Locale.ROOT);
      List<String> texts = new ArrayList<>();
      new Random(1).longs(24_000).forEach(x -> texts.add("X".repeat(1_000) + x));
      for (Comparator<String> c :
          List.of(Comparator.comparing(lower), KeyComparator.comparing(lower))) {
        Collections.shuffle(texts, new Random(1));
        DualPivot.sort(texts, c);
        assertTrue(Ordering.natural().isOrdered(texts));
      }
      System.out.println("done");
    }
  }

  @Test
  @Tag("thorough")
  void keysThatAreMadeOnEachCallDoNotPileUp() throws Exception {
    assertEquals("done", ChildJvm.run(Child.class, "", "-Xmx44m", "-XX:+UseSerialGC").strip());
  }
}
