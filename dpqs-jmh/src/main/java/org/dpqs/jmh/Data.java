package org.dpqs.jmh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import org.dpqs.DualPivot;
import org.dpqs.patterns.ClassFiles;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Primitive;
import org.dpqs.patterns.Shape;
import org.dpqs.patterns.Text;
import org.jspecify.annotations.Nullable;

/** A kind of array: how to make one, and the order to sort it in, null if natural. */
record Data(Generator generator, @Nullable Comparator<Object> order) {
  interface Generator {
    Object generate(Shape shape, int size, long seed);
  }

  /** The id makes a result that reorders ties differ from the expected one. */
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

  private static final String PREFIX = "https://example.org/catalog/items/";

  static Data of(String name) {
    return switch (name) {
      case "record" -> by(Data::rows, Comparator.comparingLong(Row::key));
      case "record-lambda" -> by(Data::rows, (Row x, Row y) -> Long.compare(x.key(), y.key()));
      case "record-chain" ->
          by(Data::rows, Comparator.comparingInt(Row::high).thenComparingLong(Row::low));
      case "record-comparable" -> new Data(Data::rows, null);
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
      default -> new Data(Primitive.valueOf(name.toUpperCase(Locale.ROOT))::generate, null);
    };
  }

  @SuppressWarnings("unchecked") // The order only ever meets what the generator made.
  private static Data by(Generator generator, Comparator<?> order) {
    return new Data(generator, (Comparator<Object>) order);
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

  /** Has both sorts meet eight other comparators, three of them from {@code comparingLong}. */
  static void useOtherComparators() {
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
        Row[] rows = rows(Pattern.RANDOM, 1_000, seed);
        DualPivot.sort(rows.clone(), c);
        Arrays.sort(rows, c);
      }
    }
  }

  /** Has both sorts compiled on input whose branches are all lopsided. */
  void sortOtherPatterns() {
    for (int seed = 0; seed < 12; seed++) {
      for (Pattern pattern :
          List.of(Pattern.ASCENDING, Pattern.JITTER, Pattern.DISTINCT_2, Pattern.SWAPPED)) {
        new DropIn().accept(new Object[] {generator.generate(pattern, 100_000, seed)}, order);
        DropIn.jdk(new Object[] {generator.generate(pattern, 100_000, seed)}, order);
      }
    }
  }
}
