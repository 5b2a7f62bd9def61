package org.dpqs.examples;

import java.lang.reflect.Array;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dpqs.CountingComparator;
import org.dpqs.DualPivot;
import org.dpqs.patterns.Pattern;
import org.dpqs.patterns.Primitive;
import org.dpqs.patterns.Text;
import org.jspecify.annotations.Nullable;

/** What a race can sort. */
enum ElementType {
  INT,
  LONG,
  FLOAT,
  DOUBLE,
  SHORT,
  CHAR,
  BYTE,
  /** In natural order. */
  STRING,
  /** Strings by the {@code Collator} of a locale. */
  COLLATOR,
  /** By a comparator. */
  RECORD,
  /** Records by a {@code Comparator.comparing} chain. */
  CHAIN,
  /** The same, in an {@code ArrayList}. */
  LIST;

  /** The id makes a result that reorders ties differ from the expected one. */
  record Row(long key, int id) {
    long group() {
      return key >> 4;
    }
  }

  private static final Comparator<Object> BY_KEY =
      Comparator.comparingLong(row -> ((Row) row).key());

  private static final Comparator<Object> BY_CHAIN =
      Comparator.comparing(row -> ((Row) row).group()).thenComparingLong(row -> ((Row) row).key());

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isPrimitive() {
    return compareTo(STRING) < 0;
  }

  boolean isText() {
    return this == STRING || this == COLLATOR;
  }

  boolean isRecord() {
    return compareTo(RECORD) >= 0;
  }

  /** What the sorts are given in place of some arrays. */
  Object[] contain(Object[] arrays) {
    return this != LIST
        ? arrays
        : Arrays.stream(arrays).map(a -> new ArrayList<>(Arrays.asList((Object[]) a))).toArray();
  }

  Primitive primitive() {
    return Primitive.valueOf(name());
  }

  /** How long a race's arrays are unless the user says. The JDK is very slow with a collator. */
  int defaultSize() {
    return isPrimitive() ? 1_000_000 : this == COLLATOR ? 20_000 : 200_000;
  }

  Object generate(Pattern pattern, int size, long seed, Locale locale) {
    return switch (this) {
      case COLLATOR -> words(pattern, size, seed, locale);
      case STRING -> Text.PATHS.generate(pattern, size, seed);
      case RECORD, CHAIN, LIST -> rows(pattern.longs(size, seed));
      default -> primitive().generate(pattern, size, seed);
    };
  }

  /** Words that stand in the locale's order as the pattern's keys do. */
  private static String[] words(Pattern pattern, int size, long seed, Locale locale) {
    String[] sorted = Text.WORDS.generate(Pattern.PERMUTATION, size, seed);
    DualPivot.sort(sorted, Collator.getInstance(locale));
    return Arrays.stream(rowsLike(pattern.longs(size, seed)))
        .map(row -> sorted[(int) row.key()])
        .toArray(String[]::new);
  }

  /** Records in the order of some numbers or strings, keyed by their ranks. */
  static Row[] rowsLike(Object values) {
    Object[] boxed =
        IntStream.range(0, Array.getLength(values)).mapToObj(i -> Array.get(values, i)).toArray();
    Object[] sorted = boxed.clone();
    Arrays.sort(sorted);
    return rows(
        Arrays.stream(boxed).mapToLong(value -> Arrays.binarySearch(sorted, value)).toArray());
  }

  private static Row[] rows(long[] keys) {
    Row[] rows = new Row[keys.length];
    Arrays.setAll(rows, i -> new Row(keys[i], i));
    return rows;
  }

  Consumer<Object> dualPivotSort(Locale locale) {
    Comparator<Object> order = order(locale);
    return isPrimitive()
        ? primitive()::sortWithDualPivot
        : this == LIST
            ? list -> DualPivot.sort((List<?>) list, order)
            : a -> DualPivot.sort((Object[]) a, order);
  }

  Consumer<Object> jdkSort(Locale locale) {
    Comparator<Object> order = order(locale);
    return isPrimitive()
        ? primitive()::sortWithArrays
        : this == LIST
            ? list -> ((List<?>) list).sort(order)
            : a -> Arrays.sort((Object[]) a, order);
  }

  private @Nullable Comparator<Object> order(Locale locale) {
    return switch (this) {
      case COLLATOR -> Collator.getInstance(locale);
      case RECORD -> BY_KEY;
      case CHAIN, LIST -> BY_CHAIN;
      default -> null;
    };
  }

  /** Of a type that is not primitive: the order, as a comparator that counts its calls. */
  CountingComparator<Object> counter(Locale locale) {
    return CountingComparator.of(
        this == STRING ? Comparator.comparing(String.class::cast) : order(locale));
  }
}
