package org.dpqs.internal.object.key;

import java.util.Comparator;
import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.word.WordSort;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a group by comparing, which is right for any key, and gives each row its rank as its word.
 * The group is an {@link OffsetSequence} of its own, with the plan and the guard of any other.
 */
final class CompareReader extends Reader {
  /** The objects of a group this small are read once and held, even if reading makes them. */
  private static final int MAX_HELD = 32;

  private final boolean findsTies;

  /** The most rows whose objects are read once and held. */
  private final int maxHeld;

  /** It serves all small groups, so that together they pay for a guard. */
  private @Nullable OffsetSequence small;

  /** Unless it {@code readsAhead}, it reads the keys of each pair back to back, as the JDK does. */
  static Reader of(WordSort scratch, Rows rows, Key key, boolean findsTies, boolean readsAhead) {
    return new CompareReader(scratch, rows, key, findsTies, readsAhead);
  }

  private CompareReader(
      WordSort scratch, Rows rows, Key key, boolean findsTies, boolean readsAhead) {
    super(scratch, rows, key);
    this.findsTies = findsTies;
    this.maxHeld =
        !key.takesObjects() || !readsAhead ? 0 : rows.isStored(key) ? Integer.MAX_VALUE : MAX_HELD;
  }

  @Override
  boolean tryRead(int from, int to, int depth) {
    Step.call(this, from, to);
    return true;
  }

  @Override
  public void run(int from, int to) {
    int size = to - from;
    if (size <= MAX_HELD && small == null) {
      small = newSequence(MAX_HELD);
    }
    OffsetSequence items = size <= MAX_HELD ? small : newSequence(size);
    for (int i = 0; i < size; i++) {
      int position = positions[from + i];
      items.set(i, position, items.holdsObjects() ? rows.object(key, rows.at(position)) : null);
    }
    // Most groups are of equal keys, and then take one comparison for each.
    int sortedEnd = rankWhileAscending(items, from, size, true);
    if (sortedEnd < size) {
      rearrange(from, to, items.sort(sortedEnd, size));
      if (findsTies) {
        rankWhileAscending(items, from, size, false);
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
    items.maxSlice /= 4; // The words take most of the share.
    return items;
  }

  /** Ranks a group, up to its first fall if it {@code stops}. It returns how far. */
  private int rankWhileAscending(OffsetSequence items, int from, int size, boolean stops) {
    words[from] = 0;
    for (int i = 1; i < size; i++) {
      int sign = items.compare(i, i - 1);
      if (sign < 0 && stops) {
        return i;
      }
      // Only a contradiction turns ties around, and the sort of words counts on their order.
      boolean ties = sign == 0 && positions[from + i] > positions[from + i - 1];
      words[from + i] = words[from + i - 1] + (ties ? 0 : 1);
    }
    return size;
  }

  /** Moves the row at {@code from + offsets[i]} to {@code from + i}, and leaves none tied. */
  private void rearrange(int from, int to, int[] offsets) {
    for (int i = from; i < to; i++) {
      words[i] = positions[from + offsets[i - from]];
    }
    for (int i = from; i < to; i++) {
      positions[i] = (int) words[i];
      words[i] = i;
    }
  }
}
