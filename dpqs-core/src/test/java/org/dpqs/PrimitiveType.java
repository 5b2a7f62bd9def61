package org.dpqs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dpqs.patterns.Primitive;
import org.dpqs.patterns.Shape;

/** Lets one test serve all primitive types, by handling their arrays as plain objects. */
enum PrimitiveType {
  INT(int.class),
  LONG(long.class),
  FLOAT(float.class),
  DOUBLE(double.class),
  SHORT(short.class),
  CHAR(char.class),
  BYTE(byte.class);

  static final List<PrimitiveType> WIDE = List.of(INT, LONG, FLOAT, DOUBLE);

  final Class<?> element;

  PrimitiveType(Class<?> element) {
    this.element = element;
  }

  Object generate(Shape pattern, int n, long seed) {
    return Primitive.valueOf(name()).generate(pattern, n, seed);
  }

  /** An array of these values, each cast to the type. */
  Object of(long... values) {
    Object a = Array.newInstance(element, values.length);
    for (int i = 0; i < values.length; i++) {
      switch (this) {
        case INT -> ((int[]) a)[i] = (int) values[i];
        case LONG -> ((long[]) a)[i] = values[i];
        case FLOAT -> ((float[]) a)[i] = (float) values[i];
        case DOUBLE -> ((double[]) a)[i] = (double) values[i];
        case SHORT -> ((short[]) a)[i] = (short) values[i];
        case CHAR -> ((char[]) a)[i] = (char) values[i];
        case BYTE -> ((byte[]) a)[i] = (byte) values[i];
      }
    }
    return a;
  }

  /** The least and greatest values and their neighbours, and the special ones of floating point. */
  Object extremes() {
    return switch (this) {
      case INT -> of(Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE + 1, -1, 0, 1);
      case LONG -> of(Long.MIN_VALUE, Long.MAX_VALUE, Long.MAX_VALUE - 1, -1, 0, 1);
      case SHORT, CHAR, BYTE -> of(-32768, 32767, -128, 127, -1, 0);
      case FLOAT ->
          new float[] {
            Float.POSITIVE_INFINITY,
            Float.NEGATIVE_INFINITY,
            Float.MAX_VALUE,
            -Float.MAX_VALUE,
            Float.MIN_VALUE,
            -Float.MIN_VALUE,
            0f,
            -0f,
            Float.NaN,
            Float.MIN_NORMAL,
            Float.intBitsToFloat(0xFFC01234),
            Float.intBitsToFloat(0x7F800001)
          };
      case DOUBLE ->
          new double[] {
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.MAX_VALUE,
            -Double.MAX_VALUE,
            Double.MIN_VALUE,
            -Double.MIN_VALUE,
            0d,
            -0d,
            Double.NaN,
            Double.MIN_NORMAL,
            Double.longBitsToDouble(0xFFF8000000001234L),
            Double.longBitsToDouble(0x7FF0000000000001L)
          };
    };
  }

  /** An array of the elements of {@code values} at these indices. */
  Object pick(Object values, int[] indices) {
    Object a = Array.newInstance(element, indices.length);
    for (int i = 0; i < indices.length; i++) {
      System.arraycopy(values, indices[i], a, i, 1);
    }
    return a;
  }

  static Object copy(Object a) {
    Object copy = Array.newInstance(a.getClass().getComponentType(), Array.getLength(a));
    System.arraycopy(a, 0, copy, 0, Array.getLength(a));
    return copy;
  }

  /** Calls the overload of a static method that takes this type's array and then ints. */
  Object call(Class<?> owner, String method, Object a, int... ints) {
    Class<?>[] types = new Class<?>[1 + ints.length];
    Object[] arguments = new Object[types.length];
    Arrays.setAll(types, i -> i == 0 ? element.arrayType() : int.class);
    Arrays.setAll(arguments, i -> i == 0 ? a : ints[i - 1]);
    try {
      return owner.getMethod(method, types).invoke(null, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw new AssertionError(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(method, e);
    }
  }

  /** Numbers that order as the elements do, with all NaNs alike. */
  static long[] ranks(Object a) {
    if (!(a instanceof float[] || a instanceof double[])) {
      return bits(a);
    }
    return IntStream.range(0, Array.getLength(a))
        .mapToLong(i -> Double.doubleToLongBits(a instanceof float[] f ? f[i] : ((double[]) a)[i]))
        .map(bits -> bits < 0 ? bits ^ Long.MAX_VALUE : bits)
        .toArray();
  }

  private static long[] bits(Object a) {
    long[] bits = new long[Array.getLength(a)];
    if (a instanceof float[] floats) {
      Arrays.setAll(bits, i -> Float.floatToRawIntBits(floats[i]));
    } else if (a instanceof double[] doubles) {
      Arrays.setAll(bits, i -> Double.doubleToRawLongBits(doubles[i]));
    } else if (a instanceof long[] longs) {
      Arrays.setAll(bits, i -> longs[i]);
    } else if (a instanceof int[] ints) {
      Arrays.setAll(bits, i -> ints[i]);
    } else if (a instanceof short[] shorts) {
      Arrays.setAll(bits, i -> shorts[i]);
    } else {
      Arrays.setAll(bits, i -> a instanceof char[] chars ? chars[i] : ((byte[]) a)[i]);
    }
    return bits;
  }

  /** Asserts that two arrays hold the same bit patterns, in any order. */
  static void assertSameElements(Object expected, Object actual, String what) {
    long[] x = bits(expected);
    long[] y = bits(actual);
    if (!Arrays.equals(x, y)) {
      Arrays.sort(x);
      Arrays.sort(y);
      assertArrayEquals(x, y, what);
    }
  }
}
