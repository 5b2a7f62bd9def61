package org.dpqs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dpqs.internal.engine.IntDispatch;
import org.jspecify.annotations.Nullable;

/** The argument checks of the public classes. */
final class Arguments {
  private static final String CHECK = readCheck();

  /**
   * Whether {@code -Ddpqs.check} is set, to true or to a value that {@link #checkOrder} refuses.
   */
  static final boolean CHECKS_ORDER = !CHECK.equals("false");

  private Arguments() {}

  private static String readCheck() {
    try {
      return System.getProperty("dpqs.check", "false");
    } catch (SecurityException e) {
      return "false";
    }
  }

  /** Checks a range, and under {@code -Ddpqs.check} the order of its elements. */
  static <T extends @Nullable Object> void checkSort(
      T[] a, int fromIndex, int toIndex, @Nullable Comparator<? super T> c) {
    checkRange(a.length, fromIndex, toIndex);
    if (CHECKS_ORDER) {
      Arguments.<T>checkOrder(Arrays.asList(a).subList(fromIndex, toIndex), c);
    }
  }

  /** Under {@code -Ddpqs.check}, checks the order of a range of rows. */
  static void checkRows(int from, int to, PrimitiveComparator.OfInt c) {
    if (CHECKS_ORDER) {
      checkOrder(IntStream.range(from, to).boxed().toList(), c::compare);
    }
  }

  /** Under {@code -Ddpqs.check}, throws if the order contradicts itself on some elements. */
  static <T extends @Nullable Object> void checkOrder(
      List<T> elements, @Nullable Comparator<? super T> c) {
    if (CHECKS_ORDER && !CHECK.equals("true")) {
      throw new IllegalStateException("-Ddpqs.check=" + CHECK + " is unknown: use true or false");
    }
    if (CHECKS_ORDER && elements.size() > 1) {
      Optional<OrderCheck.Violation<T>> found = OrderCheck.<T>find(elements, c);
      if (found.isPresent()) {
        throw new IllegalArgumentException(
            "Comparison method violates its general contract! " + found.get());
      }
    }
  }

  /**
   * A new list, which is a snapshot if the elements are in a collection that is safe for threads.
   */
  static <T extends @Nullable Object> List<T> copy(Iterable<? extends T> elements) {
    if (elements instanceof Collection<? extends T> collection) {
      return new ArrayList<>(collection);
    }
    List<T> list = new ArrayList<>();
    elements.forEach(list::add);
    return list;
  }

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

  /** The comparator as the sorts take it: null for natural order, and with its keys in view. */
  static <T extends @Nullable Object> @Nullable Comparator<? super T> order(
      @Nullable Comparator<? super T> c) {
    if (c == Comparator.naturalOrder()) {
      return null;
    }
    return c instanceof KeyComparator<? super T> keys ? keys.order() : c;
  }

  /** Checks a range and a rank in it, and returns the rank's index. */
  static int index(int length, int fromIndex, int toIndex, int k) {
    checkRange(length, fromIndex, toIndex);
    if (k < 0 || k >= toIndex - fromIndex) {
      throw outOfRange(k, toIndex - fromIndex);
    }
    return fromIndex + k;
  }

  /** Checks a range and ranks in it, and returns their indices in ascending order. */
  static int[] indices(int length, int fromIndex, int toIndex, int[] ranks) {
    checkRange(length, fromIndex, toIndex);
    int[] indices = new int[ranks.length];
    for (int i = 0; i < ranks.length; i++) {
      indices[i] = index(length, fromIndex, toIndex, ranks[i]);
    }
    IntDispatch.sortInPlace(indices, 0, indices.length);
    return indices;
  }

  /** Checks a range and a count of its elements, and returns the index after that many. */
  static int end(int length, int fromIndex, int toIndex, int k) {
    checkRange(length, fromIndex, toIndex);
    if (k < 0 || k > toIndex - fromIndex) {
      throw outOfRange(k, toIndex - fromIndex);
    }
    return fromIndex + k;
  }

  /** Checks how many elements are wanted at most. */
  static int count(int k) {
    if (k < 0) {
      throw new IllegalArgumentException("k = " + k + " is negative");
    }
    return k;
  }

  /** Checks that there are values, and returns a checked copy of the fractions. */
  static double[] fractions(int length, double[] fractions) {
    if (length == 0) {
      throw new IllegalArgumentException("an empty array has no quantiles");
    }
    double[] copy = fractions.clone();
    for (double fraction : copy) {
      if (!(0 <= fraction && fraction <= 1)) {
        throw new IllegalArgumentException("the fraction " + fraction + " is not from 0 to 1");
      }
    }
    return copy;
  }

  private static IndexOutOfBoundsException outOfRange(int k, int length) {
    return new IndexOutOfBoundsException("k = " + k + " is out of range for length " + length);
  }
}
