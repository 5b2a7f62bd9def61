package org.dpqs;

/** The argument checks of the public classes. */
final class Arguments {
  private Arguments() {}

  /** Throws what {@code Arrays.sort} throws, in the same order. */
  static void checkRange(int length, int fromIndex, int toIndex) {
    if (fromIndex > toIndex) {
      throw new IllegalArgumentException("fromIndex(" + fromIndex + ") > toIndex(" + toIndex + ")");
    }
    if (fromIndex < 0) {
      throw new ArrayIndexOutOfBoundsException(fromIndex);
    }
    if (toIndex > length) {
      throw new ArrayIndexOutOfBoundsException(toIndex);
    }
  }

  static void checkRank(int k, int length) {
    if (k < 0 || k >= length) {
      throw outOfRange(k, length);
    }
  }

  static void checkCount(int k, int length) {
    if (k < 0 || k > length) {
      throw outOfRange(k, length);
    }
  }

  private static IndexOutOfBoundsException outOfRange(int k, int length) {
    return new IndexOutOfBoundsException("k = " + k + " is out of range for length " + length);
  }
}
