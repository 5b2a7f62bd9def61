package org.dpqs.jmh.measured;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.dpqs.KeyComparator;
import org.dpqs.Orderings;
import org.dpqs.patterns.ClassFiles;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Primitive;
import org.dpqs.patterns.Shape;
import org.dpqs.patterns.Text;
import org.jspecify.annotations.Nullable;

/**
 * A kind of array: how to make one, and the order to sort it in, null if natural. {@code keys} is
 * that order as a {@link KeyComparator}, where it has such a twin.
 */
public record Data(
    Generator generator, @Nullable Comparator<Object> order, @Nullable Comparator<Object> keys) {
  Data(Generator generator, @Nullable Comparator<Object> order) {
    this(generator, order, order);
  }

  public interface Generator {
    Object generate(Shape shape, int size, long seed);
  }

  /** The id makes a result that reorders ties differ from the expected one. */
  public record Row(long key, int id) implements Comparable<Row> {
    int high() {
      return (int) (key >> Integer.SIZE);
    }

    long low() {
      return key & 0xFFFF_FFFFL;
    }

    @Override
    public int compareTo(Row other) {
      return Long.compare(key, other.key);
    }
  }

  /** A record for several keys, of which the first has about 16 rows to a value. */
  record Order(int day, String customer, long cents) {}

  private static final String PREFIX = "https://example.org/catalog/items/";

  // Twins share these. With two sets, the JDK's comparators would be compiled for the first one.
  private static final ToIntFunction<Order> DAY = Order::day;
  private static final ToLongFunction<Order> CENTS = Order::cents;
  private static final Function<Order, String> CUSTOMER = Order::customer;
  private static final Comparator<Order> BY_CENTS = Comparator.comparingLong(CENTS);

  public static Data of(String name) {
    return switch (name) {
      case "record" -> by(Data::rows, Comparator.comparingLong(Row::key));
      case "record-lambda" -> by(Data::rows, (Row x, Row y) -> Long.compare(x.key(), y.key()));
      case "record-fields" ->
          by(
              Data::rows,
              (Row x, Row y) ->
                  x.high() != y.high()
                      ? Integer.compare(x.high(), y.high())
                      : Long.compare(x.low(), y.low()));
      case "record-chain" ->
          by(Data::rows, Comparator.comparingInt(Row::high).thenComparingLong(Row::low));
      case "record-comparable" -> new Data(Data::rows, null);
      case "two-numbers" ->
          twins(
              Comparator.comparingInt(DAY).thenComparingLong(CENTS),
              KeyComparator.comparingInt(DAY).thenComparingLong(CENTS));
      case "text-number" ->
          twins(
              Comparator.comparing(CUSTOMER).thenComparingLong(CENTS),
              KeyComparator.comparing(CUSTOMER).thenComparingLong(CENTS));
      case "number-foreign" ->
          twins(
              Comparator.comparingInt(DAY).thenComparing(BY_CENTS),
              KeyComparator.comparingInt(DAY).thenComparing(BY_CENTS));
      case "class-names" ->
          by(
              (shape, size, seed) -> Arrays.copyOf(ClassFiles.shuffledNames(seed), size),
              (String x, String y) -> x.compareTo(y));
      case "paths" -> new Data(Text.PATHS::generate, null);
      case "words" -> new Data(Text.WORDS::generate, null);
      case "cyrillic" -> new Data(Text.CYRILLIC::generate, null);
      case "paths-reversed" -> by(Text.PATHS::generate, Comparator.<String>reverseOrder());
      case "words-any-case" -> by(Text.WORDS::generate, String.CASE_INSENSITIVE_ORDER);
      case "cyrillic-lambda" -> by(Text.CYRILLIC::generate, (String x, String y) -> x.compareTo(y));
      case "Integer" ->
          new Data(
              (shape, size, seed) ->
                  Arrays.stream(shape.ints(size, seed)).boxed().toArray(Integer[]::new),
              null);
      case "Double" ->
          new Data(
              (shape, size, seed) ->
                  Arrays.stream(shape.doubles(size, seed)).boxed().toArray(Double[]::new),
              null);
      case "String" -> strings(Data::digits);
      case "prefixed-String" -> strings(key -> PREFIX + digits(key));
      default ->
          Objects.requireNonNullElseGet(
              Chains.of(name),
              () -> new Data(Primitive.valueOf(name.toUpperCase(Locale.ROOT))::generate, null));
    };
  }

  boolean hasOrderOfOurs() {
    return order != null && order.getClass().getName().startsWith(Orderings.class.getName());
  }

  @SuppressWarnings("unchecked") // The order only ever meets what the generator made.
  private static Data by(Generator generator, Comparator<?> order) {
    return new Data(generator, (Comparator<Object>) order);
  }

  @SuppressWarnings("unchecked")
  private static Data twins(Comparator<?> plain, Comparator<?> keys) {
    return new Data(Data::orders, (Comparator<Object>) plain, (Comparator<Object>) keys);
  }

  /** In the order of the shape's keys, by any of the twins. */
  private static Order[] orders(Shape shape, int size, long seed) {
    long[] keys = shape.longs(size, seed);
    long[] ranked = keys.clone();
    Arrays.sort(ranked);
    String[] customers = Text.PATHS.generate(Pattern.ASCENDING, size / 16 + 1, seed);
    Order[] orders = new Order[size];
    for (int i = 0; i < size; i++) {
      int day = Arrays.binarySearch(ranked, keys[i]) / 16;
      orders[i] = new Order(day, customers[day], keys[i]);
    }
    return orders;
  }

  private static Data strings(LongFunction<String> text) {
    return new Data(
        (shape, size, seed) ->
            Arrays.stream(shape.longs(size, seed)).mapToObj(text).toArray(String[]::new),
        null);
  }

  /** Thirteen letters and digits that order as the key does. */
  private static String digits(long key) {
    String digits = Long.toUnsignedString(key - Long.MIN_VALUE, 36);
    return "0".repeat(13 - digits.length()) + digits;
  }

  private static Row[] rows(Shape shape, int size, long seed) {
    long[] keys = shape.longs(size, seed);
    Row[] rows = new Row[size];
    Arrays.setAll(rows, i -> new Row(keys[i], i));
    return rows;
  }

  /** Has some sorts meet eight other comparators, three of them from {@code comparingLong}. */
  public static void useOtherComparators(List<String> sorts) {
    List<Comparator<Row>> others =
        List.of(
            Comparator.comparingLong(Row::id),
            Comparator.comparingLong(row -> ~row.key()),
            Comparator.comparingLong(row -> row.key() >> 60),
            Comparator.comparingInt(row -> (int) row.key()),
            Comparator.comparingDouble(row -> (double) row.key()),
            Comparator.comparing(Row::key),
            Comparator.comparingInt(Row::id).reversed(),
            (x, y) -> Long.compare(y.key(), x.key()));
    for (int seed = 0; seed < 6; seed++) {
      for (Comparator<Row> c : others) {
        for (String sort : sorts) {
          Contestant.of(sort, by(Data::rows, c))
              .work()
              .accept(new Object[] {rows(Pattern.RANDOM, 5_000, seed)});
        }
      }
    }
  }

  /** Has the sorts compiled on input whose branches are mostly lopsided. */
  public void sortOtherPatterns(boolean alsoReleased) {
    List<String> sorts = Cell.names(alsoReleased ? "dpqs+arrays+released" : "dpqs+arrays");
    for (int seed = 0; seed < 4; seed++) {
      for (Pattern pattern :
          List.of(
              Pattern.ASCENDING,
              Pattern.JITTER,
              Pattern.ZIPF,
              Pattern.DISTINCT_2,
              Pattern.SWAPPED)) {
        for (String sort : sorts) {
          Contestant.of(sort, this)
              .work()
              .accept(new Object[] {generator.generate(pattern, 50_000, seed)});
        }
      }
    }
  }
}
