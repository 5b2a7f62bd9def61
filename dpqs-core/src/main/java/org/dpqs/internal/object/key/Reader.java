package org.dpqs.internal.object.key;

import java.util.Comparator;
import org.dpqs.internal.object.common.Compare;
import org.dpqs.internal.object.common.Step;
import org.dpqs.internal.object.letters.KnownOrders;
import org.dpqs.internal.object.order.Key;
import org.dpqs.internal.object.word.WordSort;
import org.jspecify.annotations.Nullable;

/**
 * Gives rows their words by one key. A row with a lesser word comes first. Each kind of key has a
 * loop that fills a block, and short blocks have it compiled early.
 *
 * <p>Each kind is made by a static method, so that the verifier loads none that a sort does not
 * need.
 */
abstract class Reader implements Step, Comparator<@Nullable Object> {
  /** What {@link #depthAfter} says of rows whose keys are equal. */
  static final int ENDED = -1;

  /** What it says of rows that only a comparison can tell apart. */
  static final int COMPARE = Integer.MAX_VALUE;

  static final int BLOCK = 48;

  final long[] words;
  final int[] positions;
  final Rows rows;
  final Key key;

  /** Turns a word around if the key descends. */
  final long flip;

  /** A collator may take as long to find two strings equal as it takes to read them. */
  final boolean skipsEqualStrings;

  /** Set by a block that has met a key which it cannot read. */
  boolean failed;

  Reader(WordSort scratch, Rows rows, Key key) {
    this.words = scratch.words;
    this.positions = scratch.positions;
    this.rows = rows;
    this.key = key;
    this.skipsEqualStrings = key.order != null && KnownOrders.isCollator(key.order);
    this.flip = key.descending ? -1 : 0;
  }

  /** Reads a group whose keys agree up to a depth, or returns false if it must be compared. */
  boolean tryRead(int from, int to, int depth) {
    failed = false;
    for (int start = from, end; start < to && !failed; start = end) {
      end = start + Math.min(BLOCK, to - start);
      Step.call(this, start, end);
    }
    return !failed;
  }

  /** Compares two objects of the key. Like the JDK, it descends by swapping them. */
  @Override
  public final int compare(@Nullable Object x, @Nullable Object y) {
    if (skipsEqualStrings && x instanceof String s && s.equals(y)) {
      return 0;
    }
    return Compare.compare(key.order, key.descending ? y : x, key.descending ? x : y);
  }

  /** Whether all rows with equal words have equal keys. */
  boolean readsWholeKeys() {
    return true;
  }

  /**
   * How far the keys of the rows with a word agree, if it was read from a depth; or {@link #ENDED}
   * or {@link #COMPARE}.
   */
  int depthAfter(long word, int depth) {
    return readsWholeKeys() ? ENDED : COMPARE;
  }
}
