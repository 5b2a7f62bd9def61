package org.dpqs.internal.object.key;

import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.word.WordSort;
import org.jspecify.annotations.Nullable;

/**
 * Compares each key with the middle one of its group, and takes the sign as its word. That ends a
 * key which repeats in one pass, however long it is. Lists with one key in nearly all, or a few
 * long texts, sort two to ten times as fast as by their other readers.
 */
final class PivotReader extends Reader {
  private @Nullable Object pivot;

  static Reader of(WordSort scratch, Rows rows, Key key) {
    return new PivotReader(scratch, rows, key);
  }

  private PivotReader(WordSort scratch, Rows rows, Key key) {
    super(scratch, rows, key);
  }

  @Override
  boolean tryRead(int from, int to, int depth) {
    int middle = (from + to) >>> 1;
    pivot = rows.object(key, rows.at(positions[middle]));
    words[middle] = 0;
    return super.tryRead(from, middle, depth) && super.tryRead(middle + 1, to, depth);
  }

  @Override
  public void run(int from, int to) {
    for (int i = from; i < to; i++) {
      words[i] = Integer.signum(compare(rows.object(key, rows.at(positions[i])), pivot));
    }
  }

  @Override
  boolean readsWholeKeys() {
    return false;
  }

  @Override
  int depthAfter(long word, int depth) {
    return word == 0 ? ENDED : depth;
  }
}
