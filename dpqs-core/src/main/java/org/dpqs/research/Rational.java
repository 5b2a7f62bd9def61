package org.dpqs.research;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction, in lowest terms. Two are equal if their values are.
 *
 * @since 0.1.0
 */
@SuppressWarnings("exports")
public final class Rational implements Comparable<Rational> {
  static final Rational ZERO = of(0, 1);

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /**
   * Makes a fraction.
   *
   * @param numerator the part above the line
   * @param denominator the part below it
   * @return the fraction, in lowest terms
   * @throws ArithmeticException if the denominator is 0
   * @since 0.4.0
   */
  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /**
   * Makes a fraction.
   *
   * @param numerator the part above the line
   * @param denominator the part below it
   * @return the fraction, in lowest terms
   * @throws ArithmeticException if the denominator is 0
   * @since 0.4.0
   */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("the denominator of " + numerator + "/0 is zero");
    }
    BigInteger gcd = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    return new Rational(numerator.divide(gcd), denominator.divide(gcd));
  }

  /**
   * Adds a fraction.
   *
   * @param other the fraction to add
   * @return the sum
   * @since 0.4.0
   */
  public Rational plus(Rational other) {
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  Rational plus(long numerator, long denominator) {
    return plus(of(numerator, denominator));
  }

  /**
   * Subtracts a fraction.
   *
   * @param other the fraction to subtract
   * @return the difference
   * @since 0.4.0
   */
  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  /**
   * Changes the sign.
   *
   * @return the negative of this fraction
   * @since 0.4.0
   */
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  /**
   * Divides by a fraction.
   *
   * @param other the divisor
   * @return the quotient
   * @throws ArithmeticException if the divisor is 0
   * @since 0.4.0
   */
  public Rational dividedBy(Rational other) {
    return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /**
   * Multiplies by a fraction.
   *
   * @param other the factor
   * @return the product
   * @since 0.4.0
   */
  public Rational times(Rational other) {
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  Rational times(long numerator, long denominator) {
    return times(of(numerator, denominator));
  }

  /**
   * The part above the line.
   *
   * @return the numerator, which carries the sign
   * @since 0.1.0
   */
  public BigInteger numerator() {
    return numerator;
  }

  /**
   * The part below the line.
   *
   * @return the denominator, which is positive
   * @since 0.1.0
   */
  public BigInteger denominator() {
    return denominator;
  }

  /**
   * Rounds the fraction, however long its two parts are.
   *
   * @return the value as a double
   * @since 0.1.0
   */
  public double doubleValue() {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
        .doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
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

  /**
   * Returns the fraction as in {@code 8/3}, or just the numerator of a whole number.
   *
   * @since 0.1.0
   */
  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }
}
