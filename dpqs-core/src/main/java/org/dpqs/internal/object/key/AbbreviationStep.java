package org.dpqs.internal.object.key;

import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Refines by keys of a class that has an {@link Abbreviation}. It sorts the abbreviations as
 * numbers, and compares only the keys that those leave undecided.
 */
final class AbbreviationStep implements Step, IntToLongFunction {
  private final Ranking ranking;
  private final Key.OfObject key;
  private final Abbreviation abbreviation;
  private final Ranking.Numbers numbers;
  private final NumberStep sorting;
  private final Step comparing;

  AbbreviationStep(
      Ranking ranking,
      Key.OfObject key,
      Abbreviation abbreviation,
      Step comparing,
      boolean keepsTies) {
    this.ranking = ranking;
    this.key = key;
    this.abbreviation = abbreviation;
    this.comparing = comparing;
    this.numbers = ranking.new Numbers();
    this.sorting =
        new NumberStep(ranking, new Key.OfNumber(this), keepsTies || !abbreviation.exact());
  }

  boolean covers(@Nullable Object value) {
    return abbreviation.covers(value);
  }

  @Override
  public void refine(int from, int to) {
    numbers.begin(from, to);
    for (int i = from; i < to; i++) {
      Object value = key.read(numbers.row(i));
      if (!abbreviation.covers(value)) {
        numbers.end(); // It puts the positions back.
        comparing.refine(from, to);
        return;
      }
      numbers.set(i, numberOf(value));
    }
    sorting.sort(from, to, numbers.end());
    if (!abbreviation.exact()) {
      ranking.forEachGroup(from, to, comparing);
    }
  }

  /** Reads a row's number again. Only a key that has changed can be of another class by now. */
  @Override
  public long applyAsLong(int row) {
    Object value = key.read(row);
    return abbreviation.covers(value) ? numberOf(value) : 0;
  }

  /** The abbreviation, turned so that the least comes first in either direction. */
  private long numberOf(Object value) {
    return abbreviation.numberOf(value) ^ (key.descending() ? -1 : 0);
  }
}
