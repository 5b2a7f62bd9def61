package org.dpqs.internal.object.letters;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.UUID;
import java.util.function.ToLongFunction;
import org.dpqs.internal.primitive.element.Wide;
import org.jspecify.annotations.Nullable;

/**
 * Abbreviates the values of a class whose natural order is known, each to a number that never
 * contradicts that order. The commonest classes need no function: linking one takes a first sort
 * milliseconds, and calling it takes 1.4 times as long.
 */
public record Abbreviation(Class<?> type, boolean isExact, @Nullable ToLongFunction<Object> number)
    implements Reading {
  /**
   * A decimal with more digits does not fit a long, and its abbreviation costs more than comparing.
   */
  private static final int MAX_PRECISION = 18;

  private static final int DIGITS = 15;
  private static final int DIGIT_BITS = 50;
  private static final int MAX_EXPONENT = 2047;

  /**
   * The abbreviation for a value's class, or null. A subclass may have another order, so it has
   * none. Going by name loads no class that is not met, and only the JDK may have these names.
   */
  @SuppressWarnings({"JavaUtilDate", "JavaLocalDateTimeGetNano"})
  public static @Nullable Abbreviation of(Object value) {
    if (value instanceof Enum<?> constant) {
      return new Abbreviation(constant.getDeclaringClass(), true, null);
    }
    Class<?> type = value.getClass();
    return switch (type.getName()) {
      case "java.lang.Integer", "java.lang.Long", "java.lang.Double" ->
          new Abbreviation(type, true, null);
      case "java.lang.Short", "java.lang.Byte" ->
          new Abbreviation(type, true, x -> ((Number) x).intValue());

      case "java.lang.Float" -> new Abbreviation(type, true, x -> Wide.key((Float) x));
      case "java.lang.Character" -> new Abbreviation(type, true, x -> (Character) x);
      case "java.lang.Boolean" -> new Abbreviation(type, true, x -> (Boolean) x ? 1 : 0);
      case "java.util.UUID" ->
          new Abbreviation(type, false, x -> ((UUID) x).getMostSignificantBits());
      case "java.math.BigInteger" ->
          new Abbreviation(type, false, x -> Wide.key(((BigInteger) x).doubleValue()));
      case "java.math.BigDecimal" ->
          isLong(value) ? null : new Abbreviation(type, false, x -> ofDecimal((BigDecimal) x));
      case "java.util.Date" -> new Abbreviation(type, true, x -> ((Date) x).getTime());
      case "java.time.LocalDate" -> new Abbreviation(type, true, x -> ofDay((LocalDate) x));
      case "java.time.LocalTime" ->
          new Abbreviation(type, true, x -> ((LocalTime) x).toNanoOfDay());
      case "java.time.Instant" -> new Abbreviation(type, false, x -> ofInstant((Instant) x));
      case "java.time.Duration" ->
          new Abbreviation(
              type, false, x -> ofTime(((Duration) x).toSeconds(), ((Duration) x).toNanosPart()));
      case "java.time.LocalDateTime" ->
          new Abbreviation(
              type,
              false,
              x ->
                  ofTime(
                      ((LocalDateTime) x).toEpochSecond(ZoneOffset.UTC),
                      ((LocalDateTime) x).getNano()));
      case "java.time.OffsetDateTime" ->
          new Abbreviation(
              type,
              false,
              x -> ofTime(((OffsetDateTime) x).toEpochSecond(), ((OffsetDateTime) x).getNano()));
      case "java.time.ZonedDateTime" ->
          new Abbreviation(
              type,
              false,
              x -> ofTime(((ZonedDateTime) x).toEpochSecond(), ((ZonedDateTime) x).getNano()));
      default -> null;
    };
  }

  @SuppressWarnings("EnumOrdinal")
  public long numberOf(Object value) {
    if (number != null) {
      return number.applyAsLong(value);
    }
    if (value instanceof Integer x) {
      return x;
    }
    if (value instanceof Long x) {
      return x;
    }
    return value instanceof Double x ? Wide.key(x) : ((Enum<?>) value).ordinal();
  }

  @Override
  public int minKeys() {
    return 0;
  }

  /** An enum constant with a body has a class of its own. */
  @Override
  public boolean covers(@Nullable Object value) {
    return value != null
        && (value.getClass() == type
            ? isExact || !isLong(value)
            : value instanceof Enum<?> constant && constant.getDeclaringClass() == type);
  }

  private static boolean isLong(Object value) {
    return value instanceof BigDecimal x && x.precision() > MAX_PRECISION;
  }

  private static long ofDay(LocalDate x) {
    return (long) x.getYear() << 9 | x.getMonthValue() << 5 | x.getDayOfMonth();
  }

  private static long ofInstant(Instant x) {
    return ofTime(x.getEpochSecond(), x.getNano());
  }

  /** Nanoseconds within 136 years of zero, and seconds beyond. */
  private static long ofTime(long seconds, int nanos) {
    return -(1L << 32) < seconds && seconds < 1L << 32
        ? seconds * 1_000_000_000 + nanos
        : Long.signum(seconds) * (1L << 62) + Math.max(-(1L << 61), Math.min(1L << 61, seconds));
  }

  /**
   * The exponent and the first digits. On JDK 17, {@code doubleValue} may make a string and keep
   * it.
   */
  private static long ofDecimal(BigDecimal x) {
    long exponent = (long) x.precision() - x.scale();
    if (x.signum() == 0 || Math.abs(exponent) > MAX_EXPONENT) {
      return exponent < 0 ? x.signum() : x.signum() * (1L << 62);
    }
    long digits = Math.abs(x.scaleByPowerOfTen(DIGITS - (int) exponent).longValue());
    return x.signum() * ((exponent + MAX_EXPONENT) << DIGIT_BITS | digits);
  }
}
