package org.dpqs.jmh.measured;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dpqs.KeySort;
import org.dpqs.jmh.model.Generator;
import org.dpqs.jmh.model.Job;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Shape;
import org.dpqs.patterns.Text;

/** Objects that are made from the keys of a shape, and stand in the order of those. */
final class Records {
  /** The id makes a result that reorders ties differ from the rival's. */
  record Row(long key, int id) implements Comparable<Row> {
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
  record Order(String customer, long cents) {}

  static final Data<Row> COMPARABLE = new Data<>("record-comparable", Records::rows, null);
  static final Data<Row> BY_KEY = COMPARABLE.by("record", Comparator.comparingLong(Row::key));
  static final Data<Row> BY_LAMBDA =
      COMPARABLE.by("record-lambda", (x, y) -> Long.compare(x.key(), y.key()));
  static final Data<Row> BY_CHAIN =
      COMPARABLE.by("record-chain", Comparator.comparingInt(Row::high).thenComparingLong(Row::low));
  static final Data<Row> BY_FIELDS =
      COMPARABLE.by(
          "record-fields",
          (x, y) ->
              x.high() != y.high()
                  ? Integer.compare(x.high(), y.high())
                  : Long.compare(x.low(), y.low()));

  static final Data<Order> ORDERS =
      new Data<>(
          "text-number",
          Records::orders,
          Comparator.comparing(Order::customer).thenComparingLong(Order::cents));

  static final Data<Integer> INTEGERS =
      new Data<>(
          "Integer", (shape, n, seed) -> Arrays.stream(shape.ints(n, seed)).boxed().toList(), null);
  static final Data<Double> DOUBLES =
      new Data<>(
          "Double",
          (shape, n, seed) -> Arrays.stream(shape.doubles(n, seed)).boxed().toList(),
          null);

  private Records() {}

  static Job<Row[]> byLong() {
    return BY_KEY.inArray(Row[]::new).by("by-long", a -> KeySort.byLong(a, Row::key));
  }

  /** Up to 13 letters and digits, in no order whatever the shape. */
  static Job<String[]> randomStrings() {
    Generator<List<String>> strings =
        (shape, n, seed) ->
            new Random(seed)
                .longs(n)
                .mapToObj(x -> Long.toString(x >>> 1, Character.MAX_RADIX))
                .toList();
    return new Data<>("String", strings, null).inArray(String[]::new);
  }

  private static List<Row> rows(Shape shape, int size, long seed) {
    long[] keys = shape.longs(size, seed);
    return IntStream.range(0, size).mapToObj(i -> new Row(keys[i], i)).toList();
  }

  private static List<Order> orders(Shape shape, int size, long seed) {
    long[] keys = shape.longs(size, seed);
    int[] ranks = Data.ranks(keys);
    String[] customers = Text.PATHS.generate(Pattern.ASCENDING, size / 16 + 1, seed);
    return IntStream.range(0, size)
        .mapToObj(i -> new Order(customers[ranks[i] / 16], keys[i]))
        .toList();
  }
}
