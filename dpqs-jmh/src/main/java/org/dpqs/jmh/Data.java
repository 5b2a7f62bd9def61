package org.dpqs.jmh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.dpqs.DualPivot;
import org.dpqs.patterns.ClassFiles;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Primitive;
import org.jspecify.annotations.Nullable;

/** A kind of array: how to make one, and how the two main contestants sort it. */
record Data(Generator generator, Consumer<Object> dualPivot, Consumer<Object> arrays) {
  interface Generator {
    Object generate(Pattern pattern, int size, long seed);
  }

  /** The id makes a result that reorders ties differ from the expected one. */
  record Row(long key, int id) {}

  private static final String PREFIX = "https://example.org/catalog/items/";

  static Data of(String name) {
    return switch (name) {
      case "record" -> objects(Data::rows, Row[].class, Comparator.comparingLong(Row::key));
      case "class-names" ->
          objects(
              (pattern, size, seed) -> Arrays.copyOf(ClassFiles.shuffledNames(seed), size),
              String[].class,
              (x, y) -> x.compareTo(y));
      case "Integer" ->
          objects(
              (pattern, size, seed) ->
                  Arrays.stream(pattern.ints(size, seed)).boxed().toArray(Integer[]::new),
              Integer[].class,
              null);
      case "String" -> strings(Data::digits);
      case "prefixed-String" -> strings(key -> PREFIX + digits(key));
      default -> {
        Primitive type = Primitive.valueOf(name.toUpperCase(Locale.ROOT));
        yield new Data(type::generate, type::sortWithDualPivot, type::sortWithArrays);
      }
    };
  }

  private static <T> Data objects(Generator generator, Class<T[]> type, @Nullable Comparator<T> c) {
    return new Data(
        generator, a -> DualPivot.sort(type.cast(a), c), a -> Arrays.sort(type.cast(a), c));
  }

  private static Data strings(LongFunction<String> text) {
    return objects(
        (pattern, size, seed) ->
            Arrays.stream(pattern.longs(size, seed)).mapToObj(text).toArray(String[]::new),
        String[].class,
        null);
  }

  /** Thirteen letters and digits that order as the key does. */
  private static String digits(long key) {
    String digits = Long.toUnsignedString(key - Long.MIN_VALUE, 36);
    return "0".repeat(13 - digits.length()) + digits;
  }

  private static Row[] rows(Pattern pattern, int size, long seed) {
    long[] keys = pattern.longs(size, seed);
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
        dualPivot.accept(generator.generate(pattern, 100_000, seed));
        arrays.accept(generator.generate(pattern, 100_000, seed));
      }
    }
  }
}
