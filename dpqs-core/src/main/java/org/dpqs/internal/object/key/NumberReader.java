package org.dpqs.internal.object.key;

import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.word.WordSort;

/** A number is its own word. */
final class NumberReader extends Reader {
  static Reader of(WordSort scratch, Rows rows, Key key) {
    return new NumberReader(scratch, rows, key);
  }

  private NumberReader(WordSort scratch, Rows rows, Key key) {
    super(scratch, rows, key);
  }

  @Override
  public void run(int from, int to) {
    for (int i = from; i < to; i++) {
      int row = rows.at(positions[i]);
      words[i] = key.number(rows.element(row), row);
    }
  }
}
