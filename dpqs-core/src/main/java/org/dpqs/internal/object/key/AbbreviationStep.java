package org.dpqs.internal.object.key;

import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.order.Key;

/**
 * Refines by keys of a class that has an {@link Abbreviation}. It sorts the abbreviations as
 * numbers, and compares only the keys that those leave undecided.
 */
final class AbbreviationStep extends NumberStep {
  private final Abbreviation abbreviation;
  private final Step comparing;

  AbbreviationStep(
      Ranking ranking,
      Rows rows,
      Key key,
      Abbreviation abbreviation,
      Step comparing,
      boolean keepsTies) {
    super(ranking, rows, key, keepsTies || !abbreviation.isExact());
    this.abbreviation = abbreviation;
    this.comparing = comparing;
  }

  @Override
  public void run(int from, int to) {
    for (int i = from; i < to; i++) {
      Object value = rows.object(key, rows.at(ranking.position(i)));
      if (!abbreviation.covers(value)) {
        ranking.restorePositions(from, i);
        Step.call(comparing, from, to);
        return;
      }
      ranking.setNumber(i, numberOf(value));
    }
    sort(from, to);
    if (!abbreviation.isExact()) {
      ranking.forEachGroup(from, to, comparing);
    }
  }

  /** Only a key that has changed can be of another class by now. */
  @Override
  long readAgain(int row) {
    Object value = rows.object(key, row);
    return abbreviation.covers(value) ? numberOf(value) : 0;
  }

  /** The abbreviation, turned so that the least comes first in either direction. */
  private long numberOf(Object value) {
    return abbreviation.numberOf(value) ^ (key.descending ? -1 : 0);
  }
}
