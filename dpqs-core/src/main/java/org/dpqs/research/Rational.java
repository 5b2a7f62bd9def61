package org.dpqs.research;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** An exact fraction, in lowest terms. Two are equal if their values are. */
@SuppressWarnings("exports")
public final class Rational {
  static final Rational ZERO = of(0, 1);

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() <= 0) {
      throw new ArithmeticException("denominator " + denominator + " is not positive");
    }
    BigInteger gcd = numerator.gcd(denominator);
    return new Rational(numerator.divide(gcd), denominator.divide(gcd));
  }

  Rational plus(Rational other) {
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  Rational plus(long numerator, long denominator) {
    return plus(of(numerator, denominator));
  }

  Rational times(Rational other) {
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  Rational times(long numerator, long denominator) {
    return times(of(numerator, denominator));
  }

  /**
   * The part above the line.
   *
   * @return the numerator, which carries the sign
   */
  public BigInteger numerator() {
    return numerator;
  }

  /**
   * The part below the line.
   *
   * @return the denominator, which is positive
   */
  public BigInteger denominator() {
    return denominator;
  }

  /**
   * Rounds the fraction, however long its two parts are.
   *
   * @return the value as a double
   */
  public double doubleValue() {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
        .doubleValue();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** Returns the fraction as in {@code 8/3}, or just the numerator of a whole number. */
  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }
}
