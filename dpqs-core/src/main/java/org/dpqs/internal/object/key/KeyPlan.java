package org.dpqs.internal.object.key;

import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.letters.Alphabet;
import org.dpqs.internal.object.letters.Letters;
import org.dpqs.internal.object.letters.Reading;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Opener;
import org.dpqs.internal.object.order.Order;
import org.dpqs.internal.object.plan.Keys;
import org.dpqs.internal.object.plan.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one sort. Once enough is out of order, it opens the comparator, and reads from the
 * first key of a few rows what the key sort would gain.
 */
public final class KeyPlan implements Keys, Step {
  /**
   * Opening takes about a microsecond for each key. For fewer elements it only ties with comparing
   * once it is compiled, and takes twice as long until then.
   */
  public static final int MIN_OPENED = 257;

  /** So many rows are asked for a first key that is not null. */
  private static final int PROBES = 16;

  private final Sequence items;
  private final Rows rows;
  private final int from;
  private final int to;
  private Order order;
  private boolean looked;

  /** From how many unordered rows on the key sort is faster than comparing them. */
  private int minRows = Integer.MAX_VALUE;

  private boolean beatsMerging;

  private KeyPlan(Sequence items, Rows rows, Order order, int from, int to) {
    this.items = items;
    this.rows = rows;
    this.order = order;
    this.from = from;
    this.to = to;
  }

  /** Gives a sequence its keys. Each item of the range stands for the row at that position. */
  public static void attach(Sequence items, Rows rows, Order order, int from, int to) {
    if (to - from >= MIN_OPENED || !order.key(0).hidesKeys()) {
      items.keys = new KeyPlan(items, rows, order, from, to);
    }
  }

  /** The same order, with the keys inside its comparators in view if so many rows repay that. */
  public static Order opened(Order order, int size) {
    return size >= MIN_OPENED && order.hidesKeys() ? Opener.open(order, size) : order;
  }

  @Override
  public void lookIfRepaidBy(int unsorted) {
    if (!looked && (unsorted >= MIN_OPENED || !order.key(0).hidesKeys())) {
      looked = true;
      Step.call(this, from, to);
    }
  }

  /** Looks for the keys. */
  @Override
  public void run(int from, int to) {
    order = opened(order, to - from);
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
    } else if (count > 0 && ObjectStep.mayBeRead(key)) {
      weigh(key, view.object(key, probes[0]), probes[0], oneKey);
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

  private void weigh(Key key, @Nullable Object value, int row, boolean oneKey) {
    Reading reading = ObjectStep.readingOf(key, value, to - from);
    if (reading instanceof Letters letters) {
      beatsMerging = letters.isCostlyToCompare();
      char[] start = new char[Alphabet.MAX_LETTERS];
      if (beatsMerging
          || (to - from >= letters.minKeys()
              && letters.read(value, row, 0, start.length, start) != Letters.UNREADABLE)) {
        minRows = letters.minKeys();
      }
    } else if (reading != null) {
      minRows = reading.minKeys();
      beatsMerging = oneKey;
    }
  }

  @Override
  public boolean beatComparing(int length) {
    return length >= minRows;
  }

  @Override
  public boolean beatMerging() {
    return beatsMerging;
  }

  @Override
  public int[] order(int from, int to) {
    return RowSort.sort(rows.part(from, to), order);
  }
}
