package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dpqs.patterns.Pattern;
import org.junit.jupiter.api.Test;

@Again.ObjectsOn25
@Again.KeysOn21
@Again.Plain
class KeyComparatorTest {
  private static final double[] DOUBLES = {
    Double.NaN, -0.0, 0.0, -1.5, Double.NEGATIVE_INFINITY, Double.longBitsToDouble(-1)
  };

  record Row(
      int id, int small, long wide, double real, String text, Integer boxed, BigDecimal other) {}

  /** One chain, built both ways. */
  private record Twins(Comparator<Row> plain, KeyComparator<Row> keys) {}

  private static Row[] rows(Random random, int size) {
    int values = 1 + random.nextInt(1 << random.nextInt(10));
    Row[] rows = new Row[size];
    Arrays.setAll(
        rows,
        id ->
            new Row(
                id,
                random.nextInt(values) - 2,
                (long) random.nextInt(values) << 55 | random.nextInt(2),
                random.nextBoolean()
                    ? DOUBLES[random.nextInt(DOUBLES.length)]
                    : random.nextInt(values),
                "a shared prefix ".repeat(random.nextInt(2))
                    + Integer.toString(random.nextInt(values), 3),
                random.nextInt(5) == 0 ? null : random.nextInt(values),
                BigDecimal.valueOf(random.nextInt(values), random.nextInt(2))));
    return rows;
  }

  private static Twins first(Random random) {
    Comparator<Integer> nulls = Comparator.nullsLast(Comparator.naturalOrder());
    return switch (random.nextInt(7)) {
      case 0 ->
          new Twins(Comparator.comparingInt(Row::small), KeyComparator.comparingInt(Row::small));
      case 1 ->
          new Twins(Comparator.comparingLong(Row::wide), KeyComparator.comparingLong(Row::wide));
      case 2 ->
          new Twins(
              Comparator.comparingDouble(Row::real), KeyComparator.comparingDouble(Row::real));
      case 3 -> new Twins(Comparator.comparing(Row::text), KeyComparator.comparing(Row::text));
      case 4 -> new Twins(Comparator.comparing(Row::real), KeyComparator.comparing(Row::real));
      case 5 -> new Twins(Comparator.comparing(Row::other), KeyComparator.comparing(Row::other));
      default ->
          new Twins(
              Comparator.comparing(Row::boxed, nulls), KeyComparator.comparing(Row::boxed, nulls));
    };
  }

  private static Twins chain(Random random) {
    Twins twins = first(random);
    for (int steps = random.nextInt(5); steps > 0; steps--) {
      Twins next = first(random);
      List<UnaryOperator<Comparator<Row>>> choices =
          List.of(
              Comparator::reversed,
              c -> c.thenComparingInt(Row::small),
              c -> c.thenComparingLong(Row::wide),
              c -> c.thenComparingDouble(Row::real),
              c -> c.thenComparing(Row::text),
              c -> c.thenComparing(Row::wide),
              c -> c.thenComparing(Row::boxed, Comparator.nullsFirst(Comparator.reverseOrder())),
              c -> c.thenComparing(next.plain()),
              c -> c.thenComparing(next.keys().reversed()));
      UnaryOperator<Comparator<Row>> step = choices.get(random.nextInt(choices.size()));
      twins = new Twins(step.apply(twins.plain()), (KeyComparator<Row>) step.apply(twins.keys()));
    }
    return twins;
  }

  @Property(seed = "1", tries = 400)
  void anyChainSortsAsItsTwin(@ForAll long seed) {
    Random random = new Random(seed);
    Twins twins = chain(random);
    Row[] input = rows(random, 3 + random.nextInt(1 << (4 + random.nextInt(11))));
    for (int i = 1; i < Math.min(100, input.length); i++) {
      assertEquals(
          twins.plain().compare(input[i - 1], input[i]),
          twins.keys().compare(input[i - 1], input[i]));
    }
    Row[] expected = input.clone();
    Arrays.sort(expected, twins.plain());
    assertArrayEquals(
        Stream.of(expected).mapToInt(Row::id).toArray(), KeySort.argsort(input, twins.keys()));
    List<Row> list = new ArrayList<>(List.of(input));
    DualPivot.sort(list, twins.keys());
    assertArrayEquals(expected, list.toArray());
    Row[] actual = input.clone();
    DualPivot.parallelSort(actual, twins.keys());
    assertArrayEquals(expected, actual);

    actual = input.clone();
    DualPivot.sort(actual, 1, input.length - 1, twins.keys());
    Arrays.sort(input, 1, input.length - 1, twins.plain());
    assertArrayEquals(input, actual);
  }

  @Test
  void keysAreReadAboutOnceAndALaterOneOnlyForTies() {
    Item[] a = Item.of(Pattern.PERMUTATION, 10_000);
    AtomicInteger reads = new AtomicInteger();
    DualPivot.sort(
        a,
        KeyComparator.comparingLong(
                (Item x) -> Math.max(x.key(), 99) + (reads.incrementAndGet() < 0 ? 1 : 0))
            .thenComparing(x -> x.key() < 100 ? "" + (1_000 + x.key()) : null));
    assertArrayEquals(Item.stablySorted(a), a);
    assertTrue(reads.get() < 1.1 * a.length, reads + " reads");
  }

  @Test
  void aKeyThatThrowsLosesNoElement() {
    Item[] input = Item.of(Pattern.DISTINCT_16, 5_000);
    for (Comparator<Item> c :
        List.<Comparator<Item>>of(
            KeyComparator.comparingLong(x -> x.key() / (x.id() - 777)),
            KeyComparator.comparingLong(Item::key).thenComparingInt(x -> 1 / (x.id() - 777)),
            KeyComparator.comparingLong(Item::key)
                .thenComparing((x, y) -> x.id() / (y.id() - y.id() / 2 * 2)))) {
      Item[] a = input.clone();
      assertThrows(ArithmeticException.class, () -> DualPivot.sort(a, c));
      Item.assertNoneLost(input, a);
    }
  }

  @Test
  @SuppressWarnings({"unchecked", "rawtypes"})
  void throwsWhatItsTwinThrows() {
    Item[] a = Item.of(Pattern.RANDOM, 500);
    Function<Item, String> oneNull = x -> x.id() == 77 ? null : "" + x.key();
    Function<Item, Comparable> oneStranger = x -> x.id() == 77 ? "" : (Comparable) x.key();
    assertThrows(
        NullPointerException.class, () -> DualPivot.sort(a, KeyComparator.comparing(oneNull)));
    assertThrows(
        ClassCastException.class, () -> DualPivot.sort(a, KeyComparator.comparing(oneStranger)));
    KeyComparator<Item> c = KeyComparator.comparingLong(Item::key);
    for (Runnable nullPart :
        List.<Runnable>of(
            () -> KeyComparator.comparingInt(null),
            () -> KeyComparator.comparing(oneNull, null),
            () -> c.thenComparingDouble(null),
            () -> c.thenComparing((Function<Item, String>) null),
            () -> c.thenComparing((Comparator<Item>) null))) {
      assertThrows(NullPointerException.class, nullPart::run);
    }
  }

  @Test
  void aListThatSortsItselfGetsTheVeryComparator() {
    KeyComparator<String> c = KeyComparator.comparingInt(String::length);
    List<Object> seen = new ArrayList<>();
    DualPivot.sort(
        new ArrayList<String>() {
          @Override
          public void sort(Comparator<? super String> given) {
            seen.add(given);
          }
        },
        c);
    assertEquals(List.of(c), seen);
  }

  /** Unlike a lambda, it keeps its name from one build to the next. */
  enum Length implements ToIntFunction<String> {
    INSTANCE;

    @Override
    public int applyAsInt(String s) {
      return s.length();
    }
  }

  private static byte[] write(Object c) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(c);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings("unchecked")
  private static void assertLongestFirstThenInAnyCase(byte[] stored) throws Exception {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(stored))) {
      String[] words = {"B", "a", "ccc"};
      DualPivot.sort(words, (KeyComparator<String>) in.readObject());
      assertArrayEquals(new String[] {"ccc", "a", "B"}, words);
    }
  }

  @Test
  void isSerializableWhenItsPartsAre() throws Exception {
    KeyComparator<String> c =
        KeyComparator.comparingInt(Length.INSTANCE)
            .reversed()
            .thenComparing(String.CASE_INSENSITIVE_ORDER);
    assertLongestFirstThenInAnyCase(write(c));
    assertThrows(NotSerializableException.class, () -> write(c.thenComparingInt(String::length)));
  }

  @Test
  void everyKindOfStepSurvivesStoringHoweverManyThereAre() throws Exception {
    KeyComparator<String> length = KeyComparator.comparingInt(Length.INSTANCE);
    KeyComparator<String> c =
        KeyComparator.comparingLong((ToLongFunction<String> & Serializable) s -> s.length() / 9)
            .thenComparingDouble((ToDoubleFunction<String> & Serializable) s -> s.indexOf('!'))
            .thenComparing(
                (Function<String, String> & Serializable) String::trim,
                length.reversed().thenComparing(length))
            .thenComparing(
                (Function<String, String> & Serializable) s -> s.toLowerCase(Locale.ROOT))
            .thenComparing(Comparator.reverseOrder());
    for (int i = 0; i < 1_000; i++) {
      c = c.thenComparing(length).reversed();
    }
    assertLongestFirstThenInAnyCase(write(c));
  }

  @Test
  void twiceReversedIsTheSameAndTwoReversalsAreEqual() {
    KeyComparator<String> c = KeyComparator.comparingInt(String::length);
    assertSame(c, c.reversed().reversed());
    assertEquals(c.reversed(), c.reversed());
    assertEquals(c.reversed().hashCode(), c.reversed().hashCode());
    assertNotEquals(c, c.reversed());
  }

  @Test
  void opensWhatVersion020Stored() throws Exception {
    try (InputStream in = getClass().getResourceAsStream("key-comparator-0.2.0.base64")) {
      assertLongestFirstThenInAnyCase(Base64.getMimeDecoder().decode(in.readAllBytes()));
    }
  }
}
