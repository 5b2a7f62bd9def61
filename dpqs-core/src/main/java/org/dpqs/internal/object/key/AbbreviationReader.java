package org.dpqs.internal.object.key;

import org.dpqs.internal.object.letters.Abbreviation;
import org.dpqs.internal.object.letters.Reading;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.word.WordSort;

/**
 * Reads the keys of a class that has an {@link Abbreviation}. Those that it leaves undecided are
 * compared.
 */
final class AbbreviationReader extends Reader {
  private final Abbreviation abbreviation;

  static Reader of(WordSort scratch, Rows rows, Key key, Reading reading) {
    return new AbbreviationReader(scratch, rows, key, (Abbreviation) reading);
  }

  private AbbreviationReader(WordSort scratch, Rows rows, Key key, Abbreviation abbreviation) {
    super(scratch, rows, key);
    this.abbreviation = abbreviation;
  }

  @Override
  public void run(int from, int to) {
    for (int i = from; i < to; i++) {
      Object value = rows.object(key, rows.at(positions[i]));
      if (!abbreviation.covers(value)) {
        failed = true;
        return;
      }
      words[i] = abbreviation.numberOf(value) ^ flip;
    }
  }

  @Override
  boolean readsWholeKeys() {
    return abbreviation.isExact();
  }
}
