package org.dpqs.patterns;

import java.util.Arrays;
import java.util.Locale;
import org.dpqs.DualPivot;

/** A primitive type, for code that makes and sorts arrays of a type chosen at run time. */
public enum Primitive {
  INT,
  LONG,
  FLOAT,
  DOUBLE,
  SHORT,
  CHAR,
  BYTE;

  /** The name of the type in Java. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The type of an array's elements. */
  public static Primitive of(Object array) {
    return valueOf(array.getClass().getComponentType().getName().toUpperCase(Locale.ROOT));
  }

  public Object generate(Shape shape, int n, long seed) {
    return switch (this) {
      case INT -> shape.ints(n, seed);
      case LONG -> shape.longs(n, seed);
      case FLOAT -> shape.floats(n, seed);
      case DOUBLE -> shape.doubles(n, seed);
      case SHORT -> shape.shorts(n, seed);
      case CHAR -> shape.chars(n, seed);
      case BYTE -> shape.bytes(n, seed);
    };
  }

  public void sortWithDualPivot(Object a) {
    switch (this) {
      case INT -> DualPivot.sort((int[]) a);
      case LONG -> DualPivot.sort((long[]) a);
      case FLOAT -> DualPivot.sort((float[]) a);
      case DOUBLE -> DualPivot.sort((double[]) a);
      case SHORT -> DualPivot.sort((short[]) a);
      case CHAR -> DualPivot.sort((char[]) a);
      case BYTE -> DualPivot.sort((byte[]) a);
    }
  }

  public void sortWithArrays(Object a) {
    switch (this) {
      case INT -> Arrays.sort((int[]) a);
      case LONG -> Arrays.sort((long[]) a);
      case FLOAT -> Arrays.sort((float[]) a);
      case DOUBLE -> Arrays.sort((double[]) a);
      case SHORT -> Arrays.sort((short[]) a);
      case CHAR -> Arrays.sort((char[]) a);
      case BYTE -> Arrays.sort((byte[]) a);
    }
  }

  /** The line of {@code engineInfo} for this type, without the type. Narrow types use int's. */
  public String engine() {
    String prefix = (compareTo(DOUBLE) <= 0 ? this : INT).label() + ": ";
    return DualPivot.engineInfo()
        .lines()
        .filter(line -> line.startsWith(prefix))
        .findFirst()
        .orElseThrow()
        .substring(prefix.length());
  }
}
