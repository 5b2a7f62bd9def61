package org.dpqs.internal.object.key;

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
import org.jspecify.annotations.Nullable;

/**
 * For a class whose natural order is known: 64 bits of each value that never contradict that order.
 * Where they are not {@code exact}, values with one word go to the real comparison.
 */
record Words(Class<?> type, boolean exact, ToLongFunction<Object> word) {
  /** A decimal with more digits does not fit a long, and its word costs more than comparing. */
  private static final int MAX_PRECISION = 18;

  private static final int DIGITS = 15;
  private static final int DIGIT_BITS = 50;
  private static final int MAX_EXPONENT = 2047;

  /**
   * The words of a value's class, or null. A subclass may have another order, so it has none. Going
   * by name loads no class that is not met, and only the JDK may have these names.
   */
  @SuppressWarnings({"EnumOrdinal", "JavaUtilDate", "JavaLocalDateTimeGetNano"})
  static @Nullable Words of(Object value) {
    if (value instanceof Enum<?> constant) {
      return new Words(constant.getDeclaringClass(), true, x -> ((Enum<?>) x).ordinal());
    }
    Class<?> type = value.getClass();
    return switch (type.getName()) {
      case "java.lang.Integer" -> new Words(type, true, x -> (Integer) x);
      case "java.lang.Long" -> new Words(type, true, x -> (Long) x);
      case "java.lang.Short", "java.lang.Byte" ->
          new Words(type, true, x -> ((Number) x).intValue());
      case "java.lang.Double" -> new Words(type, true, x -> ComputedKeys.keyOf((Double) x));
      case "java.lang.Float" -> new Words(type, true, x -> ComputedKeys.keyOf((Float) x));
      case "java.lang.Character" -> new Words(type, true, x -> (Character) x);
      case "java.lang.Boolean" -> new Words(type, true, x -> (Boolean) x ? 1 : 0);
      case "java.util.UUID" -> new Words(type, false, x -> ((UUID) x).getMostSignificantBits());
      case "java.math.BigInteger" ->
          new Words(type, false, x -> ComputedKeys.keyOf(((BigInteger) x).doubleValue()));
      case "java.math.BigDecimal" ->
          isLong(value) ? null : new Words(type, false, x -> ofDecimal((BigDecimal) x));
      case "java.util.Date" -> new Words(type, true, x -> ((Date) x).getTime());
      case "java.time.LocalDate" -> new Words(type, true, x -> ofDay((LocalDate) x));
      case "java.time.LocalTime" -> new Words(type, true, x -> ((LocalTime) x).toNanoOfDay());
      case "java.time.Instant" -> new Words(type, false, x -> ofInstant((Instant) x));
      case "java.time.Duration" ->
          new Words(
              type, false, x -> ofTime(((Duration) x).toSeconds(), ((Duration) x).toNanosPart()));
      case "java.time.LocalDateTime" ->
          new Words(
              type,
              false,
              x ->
                  ofTime(
                      ((LocalDateTime) x).toEpochSecond(ZoneOffset.UTC),
                      ((LocalDateTime) x).getNano()));
      case "java.time.OffsetDateTime" ->
          new Words(
              type,
              false,
              x -> ofTime(((OffsetDateTime) x).toEpochSecond(), ((OffsetDateTime) x).getNano()));
      case "java.time.ZonedDateTime" ->
          new Words(
              type,
              false,
              x -> ofTime(((ZonedDateTime) x).toEpochSecond(), ((ZonedDateTime) x).getNano()));
      default -> null;
    };
  }

  /** The commonest classes are spared a call that cannot be inlined, which gains 1.4. */
  long wordOf(Object value) {
    if (value instanceof Integer x) {
      return x;
    }
    if (value instanceof Long x) {
      return x;
    }
    return value instanceof Double x ? ComputedKeys.keyOf(x) : word.applyAsLong(value);
  }

  /** Whether a value is of this class. An enum constant with a body has a class of its own. */
  boolean cover(@Nullable Object value) {
    return value != null
        && (value.getClass() == type
            ? exact || !isLong(value)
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
