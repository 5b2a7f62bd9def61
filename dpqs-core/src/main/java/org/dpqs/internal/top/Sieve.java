package org.dpqs.internal.top;

import org.dpqs.internal.object.key.Key;

/**
 * Drops the rows that the first key of an order puts after a bound, which are nearly all of them.
 * It takes 64 rows at a time, so each loop makes one call for a row, and the bound is read once. A
 * set of rows is a long in which bit i stands for the row {@code first + i}.
 */
final class Sieve {
  private Sieve() {}

  /** Those of some rows that come before the bound by this key, or tie with it. */
  static long mayPrecede(Key key, int first, long rows, int bound) {
    if (key instanceof Key.OfNumber number) {
      return byNumber(number, first, rows, number.read(bound));
    }
    if (key instanceof Key.OfObject object) {
      return byObject(object, first, rows, bound);
    }
    Key.NullCheck check = (Key.NullCheck) key;
    long nulls = nulls(check, first, rows);
    if (check.isNull().test(bound)) {
      return check.nullsFirst() ? nulls : rows;
    }
    long others = mayPrecede(check.inner().key(0), first, rows & ~nulls, bound);
    return check.nullsFirst() ? nulls | others : others;
  }

  private static long byNumber(Key.OfNumber key, int first, long rows, long limit) {
    long kept = 0;
    for (; rows != 0; rows &= rows - 1) {
      if (key.read(first + Long.numberOfTrailingZeros(rows)) <= limit) {
        kept |= Long.lowestOneBit(rows);
      }
    }
    return kept;
  }

  private static long byObject(Key.OfObject key, int first, long rows, int bound) {
    Object limit = rows == 0 ? null : key.read(bound);
    long kept = 0;
    for (; rows != 0; rows &= rows - 1) {
      if (key.compareValues(key.read(first + Long.numberOfTrailingZeros(rows)), limit) <= 0) {
        kept |= Long.lowestOneBit(rows);
      }
    }
    return kept;
  }

  private static long nulls(Key.NullCheck key, int first, long rows) {
    long nulls = 0;
    for (; rows != 0; rows &= rows - 1) {
      int i = Long.numberOfTrailingZeros(rows);
      nulls |= (key.isNull().test(first + i) ? 1L : 0L) << i;
    }
    return nulls;
  }
}
