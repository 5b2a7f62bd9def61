package org.dpqs.jmh.measured;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Records with everyday keys, and the comparators of the JDK that people write for them. */
final class Chains {
  /** Each names a kind of {@link Data}. */
  static final List<String> ALL =
      List.of(
          "by-Integer",
          "by-Double",
          "by-UUID",
          "by-BigDecimal",
          "by-BigInteger",
          "by-Date",
          "by-Instant-reversed",
          "by-Duration",
          "by-LocalDate",
          "by-LocalDateTime",
          "by-ZonedDateTime",
          "by-name",
          "by-name-any-case",
          "by-nullable-date",
          "by-enum-then-time",
          "by-three-keys",
          "by-entry-value",
          "by-lower-case");

  private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
  private static final long SPAN_MILLIS = Duration.ofDays(2_000).toMillis();
  private static final ZoneId ZONE = ZoneId.of("Europe/Paris");

  /** The rank rises with the key. */
  private record Row<K>(K key, int rank, int id) {}

  /** Makes a key that rises with a rank among n. */
  interface Maker<K> {
    K make(long rank, int n);
  }

  private Chains() {}

  static @Nullable Data of(String name) {
    return switch (name) {
      case "by-Integer" -> rows((r, n) -> (int) r * 1_000, comparing(Row::key));
      case "by-Double" -> rows((r, n) -> Math.sqrt((double) r), comparing(Row::key));
      case "by-UUID" ->
          rows(
              (r, n) -> new UUID(Long.MIN_VALUE + Long.divideUnsigned(-1, n) * r, r),
              comparing(Row::key));
      case "by-BigDecimal" -> rows((r, n) -> BigDecimal.valueOf(r * 37, 2), comparing(Row::key));
      case "by-BigInteger" ->
          rows((r, n) -> BigInteger.valueOf(r * 37).pow(4), comparing(Row::key));
      case "by-Date" -> rows((r, n) -> Date.from(time(r, n)), comparing(Row::key));
      case "by-Instant-reversed" ->
          rows(
              (r, n) -> time(n - r, n),
              Comparator.<Row<Instant>, Instant>comparing(Row::key).reversed());
      case "by-Duration" -> rows((r, n) -> Duration.ofMillis(r * 37), comparing(Row::key));
      case "by-LocalDate" -> rows(Chains::day, comparing(Row::key));
      case "by-LocalDateTime" ->
          rows((r, n) -> LocalDateTime.ofInstant(time(r, n), ZoneOffset.UTC), comparing(Row::key));
      case "by-ZonedDateTime" -> rows((r, n) -> time(r, n).atZone(ZONE), comparing(Row::key));
      case "by-name" -> rows((r, n) -> Names.at(Names.LATIN, r, n), comparing(Row::key));
      case "by-name-any-case" ->
          rows(
              (r, n) -> Names.at(Names.IN_ANY_CASE, r, n),
              comparing(Row::key, String.CASE_INSENSITIVE_ORDER));
      case "by-nullable-date" ->
          rows(
              (r, n) -> r > n * 0.8 ? null : day(r, n),
              comparing(Row::key, nullsLast(naturalOrder())));
      case "by-enum-then-time" ->
          rows(
              (r, n) -> DayOfWeek.of(1 + (int) (7 * r / n)),
              Comparator.<Row<DayOfWeek>, DayOfWeek>comparing(Row::key)
                  .thenComparingLong(Row::rank));
      case "by-three-keys" ->
          rows(
              (r, n) -> Names.at(Names.LATIN, r / 4, n),
              Comparator.<Row<String>>comparingInt(row -> row.rank() / 64)
                  .thenComparing(Row::key)
                  .thenComparingDouble(Row::rank));
      case "by-entry-value" -> data((r, n) -> Map.entry("key", r), Map.Entry.comparingByValue());
      case "by-lower-case" ->
          rows(
              (r, n) -> Names.at(Names.IN_ANY_CASE, r, n),
              comparing(row -> row.key().toLowerCase(Locale.ROOT)));
      case "grouped" -> grouped();
      case "names" -> data((r, n) -> Names.at(Names.LATIN, r, n), null);
      case "other-scripts" -> data((r, n) -> Names.at(Names.OTHER, r, n), null);
      case "names-any-case" ->
          data((r, n) -> Names.at(Names.IN_ANY_CASE, r, n), String.CASE_INSENSITIVE_ORDER);
      case "long-prefix" -> data((r, n) -> "/folder".repeat(150) + (1_000_000 + r), null);
      default -> Optional.ofNullable(Texts.data(name)).orElseGet(() -> Awkward.data(name));
    };
  }

  /** Places by their country and name, which stand in the order of their country already. */
  private static Data grouped() {
    record Place(String country, String name) {}
    Comparator<Object> order =
        Comparator.comparing((Object x) -> ((Place) x).country())
            .thenComparing(x -> ((Place) x).name());
    Data names = of("names");
    return new Data(
        (shape, n, seed) -> {
          Object[] a = (Object[]) names.generator().generate(shape, n, seed);
          Arrays.setAll(a, i -> new Place(Names.at(Names.LATIN, 250L * i / n, 250), (String) a[i]));
          return a;
        },
        order);
  }

  private static Instant time(long rank, int n) {
    return START.plusMillis(rank * SPAN_MILLIS / n);
  }

  private static LocalDate day(long rank, int n) {
    return LocalDate.ofInstant(time(rank, n), ZoneOffset.UTC);
  }

  private static <K> Data rows(Maker<K> key, Comparator<Row<K>> order) {
    int[] ids = {0};
    return data((rank, n) -> new Row<>(key.make(rank, n), (int) rank, ids[0]++), order);
  }

  @SuppressWarnings("unchecked") // The order only ever meets what the maker made.
  static <T> Data data(Maker<T> element, @Nullable Comparator<? super T> order) {
    return new Data(
        (shape, n, seed) -> {
          long[] keys = shape.longs(n, seed);
          long[] ranked = keys.clone();
          Arrays.sort(ranked);
          return Arrays.stream(keys)
              .mapToObj(key -> element.make(Arrays.binarySearch(ranked, key), n))
              .toArray();
        },
        (Comparator<Object>) order);
  }
}
