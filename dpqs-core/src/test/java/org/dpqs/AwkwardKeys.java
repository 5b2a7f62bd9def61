package org.dpqs;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.ThaiBuddhistDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * For each class with a known order, values at its edges and a way to make any number of others.
 */
final class AwkwardKeys {
  enum Coin {
    HEADS {
      @Override
      public String toString() {
        return "a constant with a body";
      }
    },
    TAILS,
    EDGE {}
  }

  /** Has an order of its own, so it must not be taken for its superclass. */
  @SuppressWarnings("serial")
  static final class Backwards extends BigDecimal {
    Backwards(long value) {
      super(value);
    }

    @Override
    public int compareTo(BigDecimal other) {
      return -super.compareTo(other);
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Type(LongFunction<Object> any, Object... edges) {}

  private static final String LETTERS =
      "aAbB_[zZ\0 \u00ff\u0131\u0130\u00df\u00b5\u03bc\u212ak\u0416\u0436\u4e2d\uffff\ufffe";
  private static final List<String> PAIRS = List.of("\ud801\udc00", "\ud801\udc28", "\ud83d\ude00");

  @SuppressWarnings("JavaUtilDate")
  private static final List<Type> TYPES =
      List.of(
          new Type(x -> (int) x, Integer.MIN_VALUE, Integer.MAX_VALUE),
          new Type(x -> x, Long.MIN_VALUE, Long.MAX_VALUE),
          new Type(x -> (short) x, Short.MIN_VALUE),
          new Type(x -> (byte) x, Byte.MIN_VALUE),
          new Type(x -> (char) x, Character.MAX_VALUE),
          new Type(x -> x % 2 == 0, true),
          new Type(
              Double::longBitsToDouble,
              Double.NaN,
              Double.longBitsToDouble(-1),
              -0.0,
              0.0,
              Double.NEGATIVE_INFINITY),
          new Type(x -> Float.intBitsToFloat((int) x), Float.NaN, -0f, 0f, Float.POSITIVE_INFINITY),
          new Type(x -> Coin.values()[Math.floorMod(x, 3)], Coin.EDGE),
          new Type(
              x -> new UUID(x >> 2, x << 62),
              new UUID(Long.MIN_VALUE, -1),
              new UUID(Long.MAX_VALUE, 1)),
          new Type(
              x -> BigDecimal.valueOf(x >> 3, (int) (x & 7) - 2),
              BigDecimal.ONE,
              new BigDecimal("1.00"),
              new BigDecimal("0E+5000"),
              new BigDecimal("1E+5000"),
              new BigDecimal("-2E+2046"),
              new BigDecimal("-1E-5000"),
              new BigDecimal("3E-2048"),
              new BigDecimal("1.000000000000000000000001"),
              BigDecimal.valueOf(1, Integer.MAX_VALUE),
              BigDecimal.valueOf(-11, Integer.MIN_VALUE + 9)),
          new Type(Backwards::new, new Backwards(0)),
          new Type(
              x -> BigInteger.valueOf(x).pow(3).add(BigInteger.valueOf(x & 3)),
              BigInteger.TWO.pow(2000),
              BigInteger.TWO.pow(2000).not(),
              BigInteger.TWO.pow(2001)),
          new Type(Date::new, new Date(Long.MIN_VALUE), new Date(Long.MAX_VALUE)),
          new Type(x -> Timestamp.from(Instant.ofEpochSecond(0, x)), new Timestamp(0)),
          new Type(
              AwkwardKeys::instant,
              Instant.MIN,
              Instant.MAX,
              Instant.ofEpochSecond(1L << 32),
              Instant.ofEpochSecond(1L << 32, -1),
              Instant.ofEpochSecond(-(1L << 32), 1)),
          new Type(
              x -> Duration.ofSeconds(x >> 2, x & 3),
              Duration.ofSeconds(Long.MIN_VALUE),
              Duration.ofSeconds(Long.MAX_VALUE, 999_999_999)),
          new Type(x -> LocalDate.ofEpochDay(x % 1_000_000), LocalDate.MIN, LocalDate.MAX),
          new Type(
              x -> LocalDate.ofEpochDay(x % 1_000), ThaiBuddhistDate.from(LocalDate.ofEpochDay(1))),
          new Type(x -> LocalTime.MIDNIGHT.plusNanos(x), LocalTime.MAX),
          new Type(
              x -> LocalDateTime.ofInstant(instant(x), ZoneOffset.UTC),
              LocalDateTime.MIN,
              LocalDateTime.MAX),
          new Type(
              x -> instant(x >> 2).atOffset(ZoneOffset.ofHours((int) x & 3)),
              OffsetDateTime.MIN,
              OffsetDateTime.MAX),
          new Type(
              x -> instant(x >> 1).atZone(ZoneId.of(x % 2 == 0 ? "UTC" : "Europe/London")),
              OffsetDateTime.MAX.toZonedDateTime()));

  private AwkwardKeys() {}

  private static Instant instant(long x) {
    return Instant.ofEpochSecond(x >> 24, x & 3);
  }

  /** Keys of one class, many or few of them equal. */
  static Object[] of(Random random, int size) {
    Type type = TYPES.get(random.nextInt(TYPES.size()));
    long[] values = random.longs(1 + random.nextInt(1 << random.nextInt(13))).toArray();
    int shift = random.nextInt(Long.SIZE);
    int edgeOdds = 1 << random.nextInt(12);
    Object[] keys = new Object[size];
    Arrays.setAll(
        keys,
        i ->
            random.nextInt(edgeOdds) == 0
                ? type.edges[random.nextInt(type.edges.length)]
                : type.any.apply(values[random.nextInt(values.length)] >> shift));
    return keys;
  }

  /** For each class, all its edges together with values of every magnitude and their neighbours. */
  static List<Object[]> edgesAmongOthers(Random random) {
    List<Object[]> all = new ArrayList<>();
    for (Type type : TYPES) {
      List<Object> values = new ArrayList<>();
      for (int shift = 0; shift < Long.SIZE; shift++) {
        long x = random.nextLong() >> shift;
        LongStream.of(x, x + 1, -x, 1L << shift).mapToObj(type.any).forEach(values::add);
      }
      all.add(Stream.concat(values.stream(), Stream.of(type.edges)).toArray());
      for (Object edge : type.edges) { // One edge may make the whole sort compare.
        all.add(
            Stream.concat(values.stream().skip(60), Collections.nCopies(9, edge).stream())
                .toArray());
      }
    }
    return all;
  }

  /** Strings over a few letters and some rare ones, most of them with one prefix. */
  static Object[] strings(Random random, int size) {
    List<String> letters = new ArrayList<>(PAIRS);
    LETTERS.chars().forEach(c -> letters.add(Character.toString(c)));
    Collections.shuffle(letters, random);
    int common = 1 + random.nextInt(6);
    int rareOdds = 1 << random.nextInt(12);
    Supplier<String> letter =
        () -> letters.get(random.nextInt(random.nextInt(rareOdds) == 0 ? letters.size() : common));
    List<String> prefix =
        Stream.generate(letter).limit(random.nextInt(1 << random.nextInt(7))).toList();
    int maxLength = 1 << random.nextInt(6);
    Object[] keys = new Object[size];
    Arrays.setAll(
        keys,
        i ->
            Stream.concat(
                    prefix.stream()
                        .limit(
                            random.nextInt(rareOdds) == 0
                                ? random.nextInt(prefix.size() + 1)
                                : prefix.size()),
                    Stream.generate(letter).limit(random.nextInt(maxLength + 1)))
                .collect(Collectors.joining()));
    return keys;
  }
}
