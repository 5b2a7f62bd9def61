package org.dpqs.internal.object.key;

import org.dpqs.internal.object.letters.Alphabet;
import org.dpqs.internal.object.letters.KnownOrders;
import org.dpqs.internal.object.letters.Letters;

/**
 * What the key sort gains on some rows, as far as the first key of their order shows it.
 *
 * @param minRows from how many unordered rows on it is faster than comparing them
 * @param beatsMerging whether it is also faster than merging them, where they hold some order
 */
public record Gain(int minRows, boolean beatsMerging) {
  /** The first key must be compared, so the key sort would only add work. */
  public static final Gain NONE = new Gain(Integer.MAX_VALUE, false);

  /** So many rows are asked for a first key that is not null. */
  private static final int PROBES = 16;

  /** The {@code equals} of a record would keep this library from being unloaded on JDK 17. */
  public boolean isNone() {
    return minRows == NONE.minRows;
  }

  /** Reads a few keys to find the gain. */
  public static Gain of(Order order, Rows rows) {
    int[] probes = new int[Math.min(PROBES, rows.size())];
    for (int i = 0; i < probes.length; i++) {
      probes[i] = rows.at(i * (rows.size() / probes.length));
    }
    int count = probes.length;
    boolean oneKey = order.size() == 1;
    Key first = order.key(0);
    while (first instanceof Key.NullCheck check) {
      int kept = 0;
      for (int i = 0; i < count; i++) {
        probes[kept] = probes[i];
        kept += check.isNull().test(probes[i]) ? 0 : 1;
      }
      count = kept < 2 ? 0 : kept; // No comparison would read the key of a lone row.
      oneKey &= check.inner().size() == 1;
      first = check.inner().key(0);
    }
    if (!(first instanceof Key.OfObject key)) {
      return new Gain(0, oneKey);
    }
    Letters letters = KnownOrders.lettersOf(key.order(), rows.size());
    Object value = letters == null || count == 0 ? null : key.read(probes[0]);
    if (value == null) {
      return NONE;
    }
    if (letters.covers(value)) {
      boolean costly = letters.isCostlyToCompare();
      return costly || rows.size() < letters.minKeys() || isReadable(letters, value)
          ? new Gain(letters.minKeys(), costly)
          : NONE;
    }
    return key.order() == null && Abbreviation.of(value) != null ? new Gain(0, oneKey) : NONE;
  }

  private static boolean isReadable(Letters letters, Object text) {
    char[] start = new char[Alphabet.MAX_LETTERS];
    return letters.read(text, 0, start.length, start) != Letters.UNREADABLE;
  }
}
