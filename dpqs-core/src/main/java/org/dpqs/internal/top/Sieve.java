package org.dpqs.internal.top;

import java.util.Objects;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.order.Key;
import org.jspecify.annotations.Nullable;

/**
 * Drops the rows that the first key of an order puts after a bound, which are nearly all of them.
 * It takes up to 64 rows at a time, so each loop makes one call for a row, and the bound is read
 * only before and after them. If it has moved, as an age does, no row is dropped. A set of rows is
 * a long in which bit i stands for the row {@code first + i}.
 */
final class Sieve {
  private final Key key;

  /** For the order inside a null check; else null. */
  private final @Nullable Sieve inner;

  Sieve(Key key) {
    this.key = key;
    this.inner = key.isNullCheck() ? new Sieve(key.inner().key(0)) : null;
  }

  /** Those of some rows that come before the bound by this key, or tie with it. */
  long mayPrecede(int first, long rows, int bound) {
    if (key.isNumber) {
      return byNumber(first, rows, bound);
    }
    if (key.kind == Key.Kind.ROW_OBJECT) {
      return byObject(first, rows, bound);
    }
    if (inner == null) {
      return rows;
    }
    long nulls = nulls(first, rows);
    if (key.isNull(null, bound)) {
      return key.descending ? rows : nulls;
    }
    long others = inner.mayPrecede(first, rows & ~nulls, bound);
    return key.descending ? others : nulls | others;
  }

  private long byNumber(int first, long rows, int bound) {
    long limit = key.number(null, bound);
    long kept = 0;
    for (long left = rows; left != 0; left &= left - 1) {
      if (key.number(null, first + Long.numberOfTrailingZeros(left)) <= limit) {
        kept |= Long.lowestOneBit(left);
      }
    }
    return key.number(null, bound) == limit ? kept : rows;
  }

  private long byObject(int first, long rows, int bound) {
    if (rows == 0) {
      return 0;
    }
    Object limit = key.object(null, bound);
    long kept = 0;
    for (long left = rows; left != 0; left &= left - 1) {
      Object x = key.object(null, first + Long.numberOfTrailingZeros(left));
      if (Compare.compare(key.order, key.descending ? limit : x, key.descending ? x : limit) <= 0) {
        kept |= Long.lowestOneBit(left);
      }
    }
    return Objects.deepEquals(key.object(null, bound), limit) ? kept : rows;
  }

  private long nulls(int first, long rows) {
    long nulls = 0;
    for (; rows != 0; rows &= rows - 1) {
      int i = Long.numberOfTrailingZeros(rows);
      nulls |= (key.isNull(null, first + i) ? 1L : 0L) << i;
    }
    return nulls;
  }
}
