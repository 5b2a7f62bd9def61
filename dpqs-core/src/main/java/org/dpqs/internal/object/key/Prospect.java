package org.dpqs.internal.object.key;

import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.letters.Abbreviation;
import org.dpqs.internal.object.letters.KnownOrders;
import org.dpqs.internal.object.letters.Letters;
import org.dpqs.internal.object.letters.Reading;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;
import org.jspecify.annotations.Nullable;

/** Opens an order, and reads from the first key of a few rows what the key sort would gain. */
final class Prospect implements Step {
  /** So many rows are asked for a first key that is not null. */
  private static final int PROBES = 16;

  private final Rows rows;

  /** The order, once it has run with its keys in view. */
  Order order;

  /** From how many unordered rows on the key sort is faster than comparing them. */
  int minRows = Integer.MAX_VALUE;

  boolean beatsMerging;

  /** Whether rows with equal words must still be compared. */
  boolean comparesTies;

  Prospect(Rows rows, Order order) {
    this.rows = rows;
    this.order = order;
  }

  @Override
  public void run(int from, int to) {
    order = KeySorter.opened(order, to - from);
    int[] probes = new int[Math.min(PROBES, to - from)];
    for (int i = 0; i < probes.length; i++) {
      probes[i] = rows.at(from + i * ((to - from) / probes.length));
    }
    int count = probes.length;
    Rows view = rows;
    Key key = order.key(0);
    boolean oneKey = order.size() == 1;
    while (key.order instanceof Order inner) {
      Rows inside = view.inside(key);
      count = key.isNullCheck() ? dropNulls(probes, count, view, key, inside) : count;
      view = inside;
      key = inner.key(0);
      oneKey &= inner.size() == 1;
    }
    if (key.isNumber) {
      minRows = 0;
      beatsMerging = oneKey;
    } else if (count > 0 && key.mayBeRead()) {
      weigh(key, view.object(key, probes[0]), probes[0], oneKey, to - from);
    }
  }

  /** Keeps the rows that pass a null check, and returns how many those are. */
  private static int dropNulls(int[] probes, int count, Rows rows, Key check, Rows inside) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      Object element = rows.element(probes[i]);
      if (!check.isNull(element, probes[i])) {
        inside.standIn = element;
        probes[kept++] = probes[i];
      }
    }
    return kept < 2 ? 0 : kept; // No comparison would read the key of a lone row.
  }

  private void weigh(Key key, @Nullable Object value, int row, boolean oneKey, int size) {
    Reading reading = readingOf(key, value, size);
    comparesTies = reading == null || !reading.isExact();
    if (reading instanceof Letters letters) {
      beatsMerging = letters.isCostlyToCompare();
      char[] start = new char[TextReader.FIRST_LOOK];
      if (beatsMerging
          || (size >= letters.minKeys()
              && letters.read(value, row, 0, start.length, start) != Letters.UNREADABLE)) {
        minRows = letters.minKeys();
      }
    } else if (reading != null) {
      minRows = reading.minKeys();
      beatsMerging = oneKey;
    }
  }

  /** How so many objects like this one can be read; or null if they must be compared. */
  static @Nullable Reading readingOf(Key key, @Nullable Object value, int count) {
    if (key.comparer() == null && !(value instanceof String)) {
      return value == null ? null : Abbreviation.of(value);
    }
    Letters letters = KnownOrders.lettersOf(key.comparer(), count);
    return letters != null && letters.covers(value) ? letters : null;
  }
}
