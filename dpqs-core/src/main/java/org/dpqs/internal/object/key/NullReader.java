package org.dpqs.internal.object.key;

import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.word.WordSort;

/** Puts the null rows at their end. The others go on to the order inside the check. */
final class NullReader extends Reader {
  static final long NOT_NULL = 0;

  /** The rows as the order inside sees them. */
  private final Rows inside;

  static Reader of(WordSort scratch, Rows rows, Key key, Rows inside) {
    return new NullReader(scratch, rows, key, inside);
  }

  private NullReader(WordSort scratch, Rows rows, Key key, Rows inside) {
    super(scratch, rows, key);
    this.inside = inside;
  }

  @Override
  public void run(int from, int to) {
    long ofNull = key.descending ? NOT_NULL + 1 : NOT_NULL - 1;
    for (int i = from; i < to; i++) {
      int row = rows.at(positions[i]);
      Object element = rows.element(row);
      if (inside.standIn == null && element != null) {
        inside.standIn = element;
      }
      words[i] = key.isNull(element, row) ? ofNull : NOT_NULL;
    }
  }

  @Override
  boolean readsWholeKeys() {
    return false;
  }

  @Override
  int depthAfter(long word, int depth) {
    return ENDED;
  }
}
