package org.dpqs.internal.object.key;

import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.dpqs.internal.object.common.Compare;
import org.jspecify.annotations.Nullable;

/** One key of an {@link Order}: how it is read for a row, and how two rows compare by it. */
public sealed interface Key {
  /** Compares two rows by this key alone, in its direction. */
  int compare(int x, int y);

  /** The same key in the other direction. */
  Key reversed();

  /** A key that is a number. */
  record OfNumber(IntToLongFunction reader, boolean descending) implements Key {
    /** An ascending key. */
    public OfNumber(IntToLongFunction reader) {
      this(reader, false);
    }

    /** The number of a row, turned so that the least comes first in either direction. */
    public long read(int row) {
      return reader.applyAsLong(row) ^ (descending ? -1 : 0);
    }

    @Override
    public int compare(int x, int y) {
      return Long.compare(read(x), read(y));
    }

    @Override
    public Key reversed() {
      return new OfNumber(reader, !descending);
    }
  }

  /**
   * A key that is an object.
   *
   * @param order compares the objects; as throughout the library, null means natural order
   * @param stored whether all these objects exist anyway. If not, each call of the reader may make
   *     one, and the sort holds only a few at a time.
   */
  record OfObject(
      IntFunction<?> reader,
      @Nullable Comparator<@Nullable Object> order,
      boolean descending,
      boolean stored)
      implements Key {

    public @Nullable Object read(int row) {
      return reader.apply(row);
    }

    /** Compares two objects that were read. Like the JDK, it descends by swapping them. */
    public int compareValues(@Nullable Object x, @Nullable Object y) {
      return descending ? Compare.compare(order, y, x) : Compare.compare(order, x, y);
    }

    @Override
    public int compare(int x, int y) {
      return compareValues(read(x), read(y));
    }

    @Override
    public Key reversed() {
      return new OfObject(reader, order, !descending, stored);
    }
  }

  /** A null check around an order. The null rows tie at one end, and never meet that order. */
  record NullCheck(IntPredicate isNull, boolean nullsFirst, Order inner) implements Key {
    @Override
    public int compare(int x, int y) {
      boolean xIsNull = isNull.test(x);
      boolean yIsNull = isNull.test(y);
      if (xIsNull || yIsNull) {
        return nullsFirst ? Boolean.compare(yIsNull, xIsNull) : Boolean.compare(xIsNull, yIsNull);
      }
      return inner.compare(x, y);
    }

    @Override
    public Key reversed() {
      return new NullCheck(isNull, !nullsFirst, inner.reversed());
    }
  }
}
