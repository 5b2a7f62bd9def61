package org.dpqs.internal.object.key;

import java.util.Objects;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.plan.Doubt;
import org.jspecify.annotations.Nullable;

/**
 * Notices a key that moves, such as an age. The JDK reads both keys of a pair back to back, so a
 * clock in them cancels out; the key sort reads them over milliseconds. So a few rows are read
 * before their group is sorted, and again when the whole sort is done.
 *
 * <p>One row would not do, since a key may stand still for most, as does a delay that has run out.
 */
final class Witnesses {
  /** By so much each gap between two witnesses exceeds the last: 100,000 rows have about 80. */
  private static final int GAP_GROWTH = 32;

  private record Witness(int row, @Nullable Object value, @Nullable Witness earlier) {}

  private final Rows rows;
  private final Key key;

  private @Nullable Witness latest;
  private int gap;

  /** How many more rows pass before the next witness. */
  private long ahead;

  Witnesses(Rows rows, Key key) {
    this.rows = rows;
    this.key = key;
  }

  /**
   * Reads the witnesses of a group that is about to be sorted. It returns false if an object is not
   * even equal to itself read again at once. Then it moves or has no {@code equals}, and nothing
   * could tell later which; so it takes no more witnesses.
   */
  boolean tryRead(int[] positions, int from, int to) {
    for (; ahead < to - from; ahead += gap) {
      int row = rows.at(positions[from + (int) ahead]);
      Object value = read(row);
      if (!key.isNumber && !Objects.deepEquals(value, read(row))) {
        ahead = Long.MAX_VALUE;
        return false;
      }
      latest = new Witness(row, value, latest);
      gap += GAP_GROWTH;
    }
    ahead -= to - from;
    return true;
  }

  /** Throws a {@link Doubt} if any witness has changed. */
  void check() {
    for (Witness witness = latest; witness != null; witness = witness.earlier) {
      if (!Objects.deepEquals(witness.value, read(witness.row))) {
        throw new Doubt("A key has changed during the sort.");
      }
    }
  }

  private @Nullable Object read(int row) {
    return key.isNumber ? (Object) key.number(rows.element(row), row) : rows.object(key, row);
  }
}
