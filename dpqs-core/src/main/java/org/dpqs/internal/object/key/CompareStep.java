package org.dpqs.internal.object.key;

import java.util.Comparator;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.letters.KnownOrders;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;
import org.jspecify.annotations.Nullable;

/**
 * Refines by comparing, which is right for any key. Each group is a {@link OffsetSequence} of its
 * own, with the plan and the guard of any other.
 */
final class CompareStep implements Step, Comparator<@Nullable Object> {
  /** The objects of a group this small are read once and held, even if reading makes them. */
  private static final int MAX_HELD = 32;

  private final Ranking ranking;
  private final Rows rows;
  private final Key key;
  private final boolean keepsTies;

  /** The most rows whose objects are read once and held. */
  private final int maxHeld;

  /** A collator may take as long to find two strings equal as it takes to read them. */
  private final boolean skipsEqualStrings;

  /** It serves all small groups, so that together they pay for a guard. */
  private @Nullable OffsetSequence small;

  CompareStep(Ranking ranking, Rows rows, Key key, boolean keepsTies) {
    this(ranking, rows, key, keepsTies, true);
  }

  /** Unless it {@code readsAhead}, it reads the keys of each pair back to back, as the JDK does. */
  CompareStep(Ranking ranking, Rows rows, Key key, boolean keepsTies, boolean readsAhead) {
    this.ranking = ranking;
    this.rows = rows;
    this.key = key;
    this.keepsTies = keepsTies;
    this.maxHeld =
        !key.takesObjects() || !readsAhead ? 0 : rows.store(key) ? Integer.MAX_VALUE : MAX_HELD;
    this.skipsEqualStrings = KnownOrders.isCollator(key.order);
  }

  @Override
  public void run(int from, int to) {
    int size = to - from;
    if (size <= MAX_HELD && small == null) {
      small = newSequence(MAX_HELD);
    }
    OffsetSequence items = size <= MAX_HELD ? small : newSequence(size);
    for (int i = 0; i < size; i++) {
      int position = ranking.position(from + i);
      items.set(i, position, items.holdsObjects() ? rows.object(key, rows.at(position)) : null);
    }
    // Most groups are of equal keys, and then take one comparison for each.
    int sortedEnd = tieWhileAscending(items, from, size, true);
    if (sortedEnd < size) {
      ranking.rearrange(from, to, items.sort(sortedEnd, size));
      if (keepsTies) {
        tieWhileAscending(items, from, size, false);
      }
    }
  }

  private OffsetSequence newSequence(int size) {
    Comparator<@Nullable Object> c =
        skipsEqualStrings ? this : key.descending ? Order.of(key.order).reversed() : key.order;
    OffsetSequence items =
        size <= maxHeld
            ? new OffsetSequence(new Object[size], c, rows.size())
            : new OffsetSequence(rows, new int[size], key);
    items.maxSlice /= 4; // The ranking takes most of the share.
    return items;
  }

  /** Marks the ties of a group, up to its first fall if it {@code stops}. It returns how far. */
  private int tieWhileAscending(OffsetSequence items, int from, int size, boolean stops) {
    for (int i = 1; i < size; i++) {
      int sign = items.compare(i, i - 1);
      if (sign < 0 && stops) {
        return i;
      }
      ranking.setTie(from + i, sign == 0);
    }
    return size;
  }

  /** Compares a row with another, whose object has been read. */
  int compare(int row, @Nullable Object other, int otherRow) {
    return key.takesObjects()
        ? compare(rows.object(key, row), other)
        : key.compare(null, row, null, otherRow);
  }

  /** Compares two objects of the key. Like the JDK, it descends by swapping them. */
  @Override
  public int compare(@Nullable Object x, @Nullable Object y) {
    if (skipsEqualStrings && x instanceof String s && s.equals(y)) {
      return 0;
    }
    return Compare.compare(key.order, key.descending ? y : x, key.descending ? x : y);
  }
}
