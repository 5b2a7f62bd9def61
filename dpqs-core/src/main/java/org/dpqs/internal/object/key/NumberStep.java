package org.dpqs.internal.object.key;

import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.order.Order;

/**
 * Refines by a number, at the speed of the primitive sort. Where the numbers are too far apart for
 * a prefix, the rows that share one are sorted again by their last 32 bits, which always fit.
 */
class NumberStep implements Step {
  private static final long LOW_BITS = 0xFFFF_FFFFL;

  final Ranking ranking;
  final Rows rows;
  final Key key;
  private final boolean keepsTies;

  NumberStep(Ranking ranking, Rows rows, Key key, boolean keepsTies) {
    this.ranking = ranking;
    this.rows = rows;
    this.key = key;
    this.keepsTies = keepsTies;
  }

  /** Ranks two or more numbers in their own array. */
  static Ranking rank(long[] numbers) {
    Ranking ranking = Ranking.over(numbers);
    Key key = Order.ofRows(ranking::lowBits).asKey();
    new NumberStep(ranking, Rows.range(0, numbers.length), key, false).sort(0, numbers.length);
    return ranking;
  }

  @Override
  public void run(int from, int to) {
    for (int i = from; i < to; i++) {
      int row = rows.at(ranking.position(i));
      ranking.setNumber(i, key.number(rows.element(row), row));
    }
    sort(from, to);
  }

  /** Reads the number of a row once more. */
  long readAgain(int row) {
    return key.number(rows.element(row), row);
  }

  /** Sorts a group whose rows have their numbers. */
  final void sort(int from, int to) {
    boolean whole = ranking.numbersToPrefixes(from, to);
    ranking.sortByPrefix(from, to, keepsTies || !whole);
    if (!whole) {
      refineByLowBits(from, to);
    }
  }

  private void refineByLowBits(int from, int to) {
    int start = ranking.groupStart(from, to);
    while (start < to) {
      int end = ranking.groupEnd(start, to);
      for (int i = start; i < end; i++) {
        ranking.setPrefix(i, readAgain(rows.at(ranking.position(i))) & LOW_BITS);
      }
      ranking.sortByPrefix(start, end, keepsTies);
      start = ranking.groupStart(end, to);
    }
  }
}
