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
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;

/** Records with everyday keys, and the comparators of the JDK that people write for them. */
final class Chains {
  private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
  private static final long SPAN_MILLIS = Duration.ofDays(2_000).toMillis();
  private static final ZoneId ZONE = ZoneId.of("Europe/Paris");

  /** The rank rises with the key. */
  private record Row<K>(K key, int rank, int id) {}

  private record Place(String country, String name) {}

  static final Data<?> BY_INTEGER =
      rows("by-Integer", (r, n) -> (int) r * 1_000, comparing(Row::key));
  static final Data<?> BY_UUID =
      rows(
          "by-UUID",
          (r, n) -> new UUID(Long.MIN_VALUE + Long.divideUnsigned(-1, n) * r, r),
          comparing(Row::key));
  static final Data<?> BY_NAME =
      rows("by-name", (r, n) -> Names.at(Names.LATIN, r, n), comparing(Row::key));
  static final Data<?> NEWEST_FIRST =
      rows(
          "by-Instant-reversed",
          (r, n) -> time(n - r, n),
          Comparator.<Row<Instant>, Instant>comparing(Row::key).reversed());
  static final Data<?> BY_THREE_KEYS =
      rows(
          "by-three-keys",
          (r, n) -> Names.at(Names.LATIN, r / 4, n),
          Comparator.<Row<String>>comparingInt(row -> row.rank() / 64)
              .thenComparing(Row::key)
              .thenComparingDouble(Row::rank));

  static final List<Data<?>> ALL =
      List.of(
          BY_INTEGER,
          rows("by-Double", (r, n) -> Math.sqrt((double) r), comparing(Row::key)),
          BY_UUID,
          rows("by-BigDecimal", (r, n) -> BigDecimal.valueOf(r * 37, 2), comparing(Row::key)),
          rows("by-BigInteger", (r, n) -> BigInteger.valueOf(r * 37).pow(4), comparing(Row::key)),
          rows("by-Date", (r, n) -> Date.from(time(r, n)), comparing(Row::key)),
          NEWEST_FIRST,
          rows("by-Duration", (r, n) -> Duration.ofMillis(r * 37), comparing(Row::key)),
          rows("by-LocalDate", Chains::day, comparing(Row::key)),
          rows(
              "by-LocalDateTime",
              (r, n) -> LocalDateTime.ofInstant(time(r, n), ZoneOffset.UTC),
              comparing(Row::key)),
          rows("by-ZonedDateTime", (r, n) -> time(r, n).atZone(ZONE), comparing(Row::key)),
          BY_NAME,
          rows(
              "by-name-any-case",
              (r, n) -> Names.at(Names.IN_ANY_CASE, r, n),
              comparing(Row::key, String.CASE_INSENSITIVE_ORDER)),
          rows(
              "by-nullable-date",
              (r, n) -> r > n * 0.8 ? null : day(r, n),
              comparing(Row::key, nullsLast(naturalOrder()))),
          rows(
              "by-enum-then-time",
              (r, n) -> DayOfWeek.of(1 + (int) (7 * r / n)),
              Comparator.<Row<DayOfWeek>, DayOfWeek>comparing(Row::key)
                  .thenComparingLong(Row::rank)),
          BY_THREE_KEYS,
          Data.ranked(
              "by-entry-value", (r, n) -> Map.entry("key", r), Map.Entry.comparingByValue()),
          rows(
              "by-lower-case",
              (r, n) -> Names.at(Names.IN_ANY_CASE, r, n),
              comparing(row -> row.key().toLowerCase(Locale.ROOT))));

  private Chains() {}

  /** Places by their country and name, which stand in the order of their country already. */
  static Data<?> grouped() {
    return new Data<>(
        "grouped",
        (shape, n, seed) -> {
          List<String> names = Texts.NAMES.elements().make(shape, n, seed);
          return IntStream.range(0, n)
              .mapToObj(i -> new Place(Names.at(Names.LATIN, 250L * i / n, 250), names.get(i)))
              .toList();
        },
        comparing(Place::country).thenComparing(Place::name));
  }

  private static Instant time(long rank, int n) {
    return START.plusMillis(rank * SPAN_MILLIS / n);
  }

  private static LocalDate day(long rank, int n) {
    return LocalDate.ofInstant(time(rank, n), ZoneOffset.UTC);
  }

  private static <K> Data<Row<K>> rows(String name, Data.Maker<K> key, Comparator<Row<K>> order) {
    int[] ids = {0};
    return Data.ranked(
        name, (rank, n) -> new Row<>(key.make(rank, n), (int) rank, ids[0]++), order);
  }
}
